import { entriesAbove, menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import type { Decision } from "@/lib/plan/decisions";
import { isSiteWide } from "@/lib/plan/places";
import type { Plan, Settings } from "@/lib/plan/schema";
import { PLACEHOLDERS } from "@/lib/plan/urls";
import type { Place } from "@/lib/plan/values";
import { isFull, layoutObstacle } from "@/lib/rules/moves";

export const OUTER_PLACES = {
  utility: "in the utility strip",
  footer: "in the footer",
  none: "out of the navigation",
} as const;

export type OuterPlace = keyof typeof OUTER_PLACES;
export type Side = "before" | "into" | "after";

/** What a planner points at while they hold an entry. */
export type Spot = { item: NavigationEntry; side: Side } | { place: OuterPlace };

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

/** None if the entry cannot go there, or is there already. */
export function dropAt(
  moved: NavigationEntry,
  spot: Spot,
  layout: Settings["layout"],
): Drop | undefined {
  if (!moved.parent || moved.group) return undefined;
  const [home] = entriesAbove(moved);
  const { holder, place, next } =
    "place" in spot ? { holder: home, place: spot.place, next: undefined } : positionOf(spot);
  const isInItself = [...entriesAbove(holder), holder].includes(moved);
  if (isInItself || next === moved || holder.kind === "link" || holder.parent?.group === "none")
    return undefined;

  const from = positionOf({ item: moved, side: "after" });
  const isReorder = from.holder === holder && from.place === place;
  if (isReorder && (from.next === next || place === "none" || place === "list" || "place" in spot))
    return undefined;
  if (!isReorder && (moved.path === undefined || layoutObstacle(place, { layout })))
    return undefined;

  const inSection =
    place === "list"
      ? `listed on ${holder.label}`
      : `in ${holder.parent ? holder.label : "the main menu"}`;
  const where = place === "menu" || place === "list" ? inSection : OUTER_PLACES[place];
  const order = next && place !== "none" ? `, before ${next.label}` : isReorder ? ", last" : "";
  return { holder, place, next, isReorder, words: where + order };
}

function positionOf({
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

/** Whether its menu has no room for one more, so that the next solve may push others down. */
export function isCrowding({ holder, place, isReorder }: Drop, { pages, settings }: Plan): boolean {
  if (isReorder || place !== "menu") return false;
  const section = { parent: holder.parent, page: pages.find(({ path }) => path === holder.id) };
  return isFull(section, menuOf(holder), settings);
}

/** The entries that one order covers: a menu's, and with home's those of the footer and the utility strip. */
export function orderedIn({ children }: NavigationEntry): NavigationEntry[] {
  return children.flatMap((child) =>
    child.group === "none" ? [] : child.group ? child.children : child,
  );
}

/** The holder's entries in their order after the drop. */
export function orderAfter(moved: NavigationEntry, { holder, next }: Drop): NavigationEntry[] {
  const others = orderedIn(holder).filter((child) => child !== moved);
  return others.toSpliced(next ? others.indexOf(next) : others.length, 0, moved);
}

/** The decisions that put the entry at `path` where it is dropped. */
export function decisionsFor(
  path: string,
  { holder, place, next }: Pick<Drop, "holder" | "place" | "next">,
  label?: string,
): Decision[] {
  const move = { kind: "move", path, place, before: next?.path, label } as const;
  if (place === "none" || isSiteWide(place)) return [move];
  const { path: to, decisions } = keepMenu(holder);
  return [...decisions, { ...move, to }];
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
): { path: string; decisions: Decision[] } {
  const above = keepMenu(item.parent ?? item);
  const path = `${PLACEHOLDERS}kept-${Math.random().toString(36).slice(2, 12)}/`;
  const heading: Decision = {
    kind: "group",
    path,
    to: above.path,
    label,
    members: pathsIn(item),
  };
  const before = item.parent?.children.slice(item.position + 1).find((next) => next.path)?.path;
  return { path, decisions: [...above.decisions, { ...heading, ...(before && { before }) }] };
}

function pathsIn(entry: NavigationEntry): string[] {
  if (entry.kind === "menu") return entry.children.flatMap(pathsIn);
  return entry.path === undefined ? [] : [entry.path];
}
