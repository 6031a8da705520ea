import type { Demand } from "@/lib/plan/demands";
import type { MenuChoice } from "@/lib/plan/menu-choice";
import type { Entry } from "@/lib/plan/result";
import type { Place } from "@/lib/plan/values";

/** The places that are not a section's menu. */
export type Group = Exclude<Place, "menu">;

export const GROUP_LABELS: Record<Group, string> = {
  list: "Listed on the page",
  utility: "Utility strip",
  footer: "Footer",
  none: "Not in the navigation",
};

/** What sets an entry apart. "check" is a generated menu whose name does not tell what is in it. */
export type Mark = "missed" | "promoted" | "generated" | "check" | "heading" | "column" | "link";

export interface NavigationEntry {
  /** Unique, and the same in the next layout if the entry is. A page's is its path. */
  id: string;
  /** A "section" is a heading, and a "menu" is generated. A "group" only gathers one place's entries. */
  kind: Entry["kind"] | "group";
  label: string;
  title: string;
  /** Its row in the plan. A generated menu, a group and a shortcut have none. */
  path: string | undefined;
  /** Where a link leads: a page's path, or an address. */
  link: string | undefined;
  place: Place;
  /** On a group: the place that it gathers. It costs no click. */
  group: Group | undefined;
  /** Its parent's panel shows it as a titled column. */
  column: boolean;
  /** It is a shortcut, or stands in a menu above its own section's. */
  promoted: boolean;
  /** From home, by the shortest way. Infinity for a page that is out of the navigation. */
  clicks: number;
  /** The entry for the same page that those clicks go by, if that is another one. */
  nearest: NavigationEntry | undefined;
  parent: NavigationEntry | undefined;
  /** Its menu in order, and then its groups. */
  children: NavigationEntry[];
  /** Its place among its parent's children, from 0. */
  position: number;
  /** Its place among all the entries of its navigation, in menu order, from 0 at home. */
  index: number;
  /** How far it is indented. Groups and columns count, though they cost no click. */
  level: number;
  demand: Demand | undefined;
  missed: boolean;
  marks: Mark[];
  /** However deep. */
  pagesBeneath: number;
  missedBeneath: number;
  /** The planners' name or order for its menu, if one applies. */
  choice: MenuChoice | undefined;
  /** What the result has for it. */
  source: Entry;
}

/** The entries of its menu or, with a place, those that it holds there. */
export function menuOf({ children }: NavigationEntry, place: Place = "menu"): NavigationEntry[] {
  if (place === "menu") return children.at(-1)?.group ? children.filter(isEntry) : children;
  return children.findLast(({ group }) => group === place)?.children ?? [];
}

/** As opposed to a group. */
export function isEntry({ group }: NavigationEntry): boolean {
  return group === undefined;
}

/** The entry whose menu, list, footer or utility strip it is in. */
export function holderOf({ parent }: NavigationEntry): NavigationEntry | undefined {
  return parent?.group ? parent.parent : parent;
}

/** The path or address that it leads to. A heading leads nowhere. */
export function targetOf({ kind, path, link }: NavigationEntry): string | undefined {
  return kind === "page" ? path : link;
}

/** The entry, if it is a page, and the pages beneath it. */
export function pagesIn({ kind, pagesBeneath }: NavigationEntry): number {
  return pagesBeneath + Number(kind === "page");
}

/** An entry and what shows beneath it, in menu order. Without `isOpen`, every menu is open. */
export function listOpen(
  top: NavigationEntry,
  isOpen?: (entry: NavigationEntry) => boolean,
): NavigationEntry[] {
  const rows: NavigationEntry[] = [];
  const stack = [top];
  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    rows.push(entry);
    if (isOpen && !isOpen(entry)) continue;
    for (let index = entry.children.length - 1; index >= 0; index--) {
      stack.push(entry.children[index]);
    }
  }
  return rows;
}

/** The entries and groups that it is drawn beneath, from home down. */
export function entriesAbove(entry: NavigationEntry): NavigationEntry[] {
  const above: NavigationEntry[] = [];
  for (let step = entry.parent; step; step = step.parent) above.push(step);
  return above.reverse();
}

/** What a visitor passes on the shortest way to an entry: "Home", "Study", or "Footer", "Legal". */
export function labelsAbove(entry: NavigationEntry): string[] {
  const labels: string[] = [];
  for (let step = (entry.nearest ?? entry).parent; step; step = (step.nearest ?? step).parent) {
    if (step.group === "list") continue;
    labels.push(step.label);
    if (step.group) break;
  }
  return labels.reverse();
}
