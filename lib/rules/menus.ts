import type { Settings } from "@/lib/plan/schema";
import type { Topic } from "@/lib/plan/topic-tree";
import { isColumn } from "./columns";
import { freedomOf } from "./freedom";

// What one menu may hold.

/** The width that the settings give a section, before its entries are counted. */
export function settingOf(
  section: Pick<Topic, "page"> & { parent: unknown },
  settings: Settings,
): number {
  if (!section.parent) return settings.homeWidth;
  return (settings.layout !== "free" && section.page?.menuWidth) || settings.menuWidth;
}

/** The room in a section's own menu. A generated menu always has `settings.menuWidth`. */
export interface Room {
  width: number;
  /** What its pinned entries leave for the others, for generated menus and for promoted entries. */
  places: number;
  /** How many of its children compete for those places. */
  sinkable: number;
}

/** Of what has no menu of its own, and so takes no promoted entry. */
export const NO_ROOM: Room = { width: 0, places: 0, sinkable: 0 };

/** Whether a menu that is full takes a shortcut all the same. */
export function menusGrow({ layout, makeRoom }: Pick<Settings, "layout" | "makeRoom">): boolean {
  return layout === "improve" && makeRoom === "grow";
}

/** `section` is a topic of the navigation, not of the plain topic tree. `freedoms` are its children's. */
export function roomOf(
  section: Topic,
  settings: Settings,
  freedoms = section.children.map((child) => freedomOf(child, settings)),
): Room {
  if (isColumn(section, settings)) return NO_ROOM;
  let sinkable = 0;
  let pinned = 0;
  for (const { place, maySink } of freedoms) {
    if (maySink) sinkable++;
    else if (place === "menu") pinned++;
  }
  // Nine entries are better than seven and a menu of two. Today's menus hold whatever they hold.
  const stretch = settings.layout === "improve" ? Infinity : (settings.stretch ?? 0);
  const setting = settingOf(section, settings);
  const stretched = pinned + sinkable <= setting + stretch ? pinned + sinkable : 0;
  const width = Math.max(setting, stretched, pinned + Math.sign(sinkable));
  return { width, places: menusGrow(settings) ? Infinity : width - pinned, sinkable };
}

/**
 * The most promoted entries that a menu has room for. Each comes from beneath a child that stays, and
 * that child needs one of the places, unless it is pinned or has a place outside the menu.
 */
export function mostPromotedTo({
  places,
  sinkable,
  children,
}: Room & { children: unknown[] }): number {
  return sinkable === children.length ? places - 1 : places;
}

/** The most promoted entries in the menu of a section at this depth. */
export function promotionCapAt(depth: number, { promotions }: Settings): number {
  return promotions[depth] ?? 0;
}

/** The greatest depth at which a section may list so many promoted entries, or -1 if there is none. */
export function lastDepthFor(promoted: number, { promotions }: Settings): number {
  return promoted === 0 ? Infinity : promotions.findLastIndex((cap) => cap >= promoted);
}

/**
 * The greatest depth of a section at which its children fit in `places` of its menu and in generated
 * menus beneath them, or -1 if there is none. `counts[d]` children may stand no deeper than d, and
 * `unbound` more at any depth. This is Kraft's inequality.
 */
export function lastDepthToFit(
  { counts, unbound }: { counts: readonly number[]; unbound: number },
  places: number,
  { menuWidth }: Settings,
): number {
  let needed = Math.sign(unbound);
  const earliest = counts.findIndex((count) => count > 0);
  if (earliest < 0) return needed <= places ? Infinity : -1;

  for (let depth = counts.length - 1; depth > 0; depth--) {
    needed = counts[depth] + Math.ceil(needed / menuWidth);
    if (depth <= earliest && needed <= places) return depth - 1;
  }
  return -1;
}
