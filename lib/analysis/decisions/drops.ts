import { entriesAbove, type NavigationEntry } from "@/lib/navigation/entry";
import type { Decision } from "@/lib/plan/decisions";
import { isSiteWide } from "@/lib/plan/places";
import type { Plan, Settings } from "@/lib/plan/schema";
import { PLACEHOLDERS } from "@/lib/plan/urls";
import type { Place } from "@/lib/plan/values";
import { layoutObstacle } from "@/lib/rules/moves";

export const OUTER_PLACES = {
  utility: "in the utility strip",
  footer: "in the footer",
  none: "out of the navigation",
} as const;

export type OuterPlace = keyof typeof OUTER_PLACES;
export type Side = "before" | "into" | "after";

export interface SpotAtEntry {
  item: NavigationEntry;
  side: Side;
}

/** What a planner points at while they hold an entry. */
export type Spot = SpotAtEntry | { place: OuterPlace };

/** Where an entry would stand. */
export interface Drop {
  /** The section or menu that would hold it. Home holds the places outside the menus. */
  holder: NavigationEntry;
  place: Place;
  /** The entry that would follow it. */
  next: NavigationEntry | undefined;
  /** It stays in its menu, so no page's clicks change and nothing need be solved. */
  isReorder: boolean;
  /** "in Study, before Fees" */
  words: string;
}

/** None if the entry is there already, and the reason if it cannot go there. */
export function dropAt(
  moved: NavigationEntry,
  spot: Spot,
  layout: Settings["layout"],
): Drop | string | undefined {
  if (!moved.parent || moved.group) return `${moved.label} cannot move.`;
  const [home] = entriesAbove(moved);
  const { holder, place, next } =
    "place" in spot ? { holder: home, place: spot.place, next: undefined } : positionOf(spot);
  if (holder === moved || next === moved) return undefined;
  if (entriesAbove(holder).includes(moved)) return `${moved.label} cannot go inside itself.`;
  if (holder.kind === "link") return `${holder.label} is a link, and a link holds no entries.`;
  if (holder.parent?.group === "none") return `${holder.label} is out of the navigation.`;

  const from = positionOf({ item: moved, side: "after" });
  const isReorder = from.holder === holder && from.place === place;
  if (isReorder && (from.next === next || place === "none" || place === "list" || "place" in spot))
    return undefined;
  if (!isReorder && moved.path === undefined)
    return `${moved.label} has no page or heading of its own, so it stays in its menu.`;
  const obstacle = isReorder ? undefined : layoutObstacle(place, { layout });
  if (obstacle) return obstacle;

  const inSection =
    place === "list"
      ? `listed on ${holder.label}`
      : `in ${holder.parent ? holder.label : "the main menu"}`;
  const where = place === "menu" || place === "list" ? inSection : OUTER_PLACES[place];
  const order = next && place !== "none" ? `, before ${next.label}` : isReorder ? ", last" : "";
  return { holder, place, next, isReorder, words: where + order };
}

export function positionOf({
  item,
  side,
}: {
  item: NavigationEntry;
  side: Side;
}): Pick<Drop, "holder" | "place" | "next"> {
  const isInside = side === "into" || !item.parent || item.group;
  const menu = isInside ? item : (item.parent ?? item);
  const next = isInside ? undefined : menu.children.at(item.position + Number(side === "after"));
  return {
    holder: menu.group ? (menu.parent ?? menu) : menu,
    place: menu.group ?? "menu",
    next: next?.group ? undefined : next,
  };
}

/** The entries that one order covers: a menu's, and with home's those of the footer and the utility strip. */
export function orderedIn({ children }: NavigationEntry): NavigationEntry[] {
  return children.flatMap((child) =>
    child.group === "none" ? [] : child.group ? child.children : child,
  );
}

/** The holder's entries in their order after the drop. */
export function orderAfter(
  moved: NavigationEntry[],
  { holder, next }: Pick<Drop, "holder" | "next">,
): NavigationEntry[] {
  const all = orderedIn(holder);
  const stays = (entry: NavigationEntry): boolean => !moved.includes(entry);
  const at = next ? all.indexOf(next) : all.length;
  return [...all.slice(0, at).filter(stays), ...moved, ...all.slice(at).filter(stays)];
}

/** The decisions that put some entries where they are dropped, each with any label that it takes along. */
export function decisionsFor(
  entries: { path: string; label?: string }[],
  { holder, place, next }: Pick<Drop, "holder" | "place" | "next">,
): Decision[] {
  const moves = entries.map((entry) => ({
    kind: "move" as const,
    ...entry,
    place,
    before: next?.path,
  }));
  if (place === "none" || isSiteWide(place)) return moves;
  const { path: to, decisions } = keepMenu(holder);
  return [...decisions, ...moves.map((move) => ({ ...move, to }))];
}

/**
 * An automatic label depends on where its entry stands, so a move takes along the one that the planner
 * saw. A page that is out of the navigation has had none.
 */
export function labelToKeep(entry: NavigationEntry, { pages }: Plan): string | undefined {
  const isTyped = pages.some(({ path, label }) => path === entry.path && label);
  return isTyped || entry.place === "none" ? undefined : entry.label;
}

/**
 * The path by which decisions can name a menu. A generated menu has none, and the next solve may
 * not make it again, so it is first kept as a heading, and so are the generated menus above it.
 */
export function keepMenu(menu: NavigationEntry): { path: string; decisions: Decision[] } {
  if (menu.kind !== "menu" || !menu.parent) return { path: menu.id, decisions: [] };
  if (menu.group) return keepMenu(menu.parent);
  return putUnderHeading(menu, menu.label);
}

/** A heading in an entry's stead, which holds it. A generated menu hands over what it holds. */
export function putUnderHeading(
  item: NavigationEntry,
  label: string,
  members = [item],
): { path: string; decisions: Decision[] } {
  const above = keepMenu(item.parent ?? item);
  const path = `${PLACEHOLDERS}kept-${Math.random().toString(36).slice(2, 12)}/`;
  const heading: Decision = {
    kind: "group",
    path,
    to: above.path,
    label,
    members: members.flatMap(pathsIn),
  };
  const before = item.parent?.children
    .slice(item.position + 1)
    .find((next) => next.path && !members.includes(next))?.path;
  return { path, decisions: [...above.decisions, { ...heading, ...(before && { before }) }] };
}

function pathsIn(entry: NavigationEntry): string[] {
  if (entry.kind === "menu") return entry.children.flatMap(pathsIn);
  return entry.path === undefined ? [] : [entry.path];
}
