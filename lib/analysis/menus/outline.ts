import { demandsOf, type Demand } from "@/lib/plan/demands";
import type { Placement } from "@/lib/plan/entries";
import type { Entry } from "@/lib/plan/result";
import type { MenuChoice, MenuChoices, Plan } from "@/lib/plan/schema";
import { matchMenuChoices } from "./menu-choices";
import { pathOrTarget } from "./menu-traits";
import { once } from "./once";
import { labelsAbove } from "./trail";

/**
 * What sets an entry apart. A heading is a section with no page, and "check" is a generated menu
 * whose name does not tell what is in it.
 */
export type Mark = "missed" | "promoted" | "generated" | "check" | "heading" | "link";

/** An entry as people see it: renamed, reordered, and with what is known about its limit. */
export interface OutlineEntry extends Placement {
  /** Unique, and the same in the next layout if the entry is. */
  id: string;
  /** Its label, or the planners' name for a generated menu. */
  title: string;
  parent: OutlineEntry | undefined;
  children: OutlineEntry[];
  /** Its place in its parent's menu, from 0. */
  position: number;
  demand: Demand | undefined;
  missed: boolean;
  marks: Mark[];
  /** Pages beneath it, however deep. */
  pagesBeneath: number;
  missedBeneath: number;
  /** The planners' choice for its menu, if one applies. */
  choice: MenuChoice | undefined;
}

export interface Outline {
  home: OutlineEntry;
  /** By path, those of the pages that are out of the navigation too. */
  demands: ReadonlyMap<string, Demand>;
  /** Every entry that visitors see, by id, in menu order. A page's id is its path. */
  readonly entries: Map<string, OutlineEntry>;
}

export function outlineOf(plan: Plan, tree: Entry, choices: MenuChoices | undefined): Outline {
  const demands = demandsOf(plan);
  const chosen = matchMenuChoices(tree, choices);

  const describe = (entry: Entry, parent: OutlineEntry | undefined): OutlineEntry => {
    const depth = parent ? parent.depth + 1 : 0;
    const demand = entry.kind === "page" ? demands.get(entry.path) : undefined;
    const missed = demand !== undefined && depth > demand.limit;
    return {
      id: entry.path ?? `${entry.kind} ${depth} ${firstPathIn(entry)}`,
      entry,
      title: chosen.get(entry)?.title ?? entry.label,
      depth,
      parent,
      children: [],
      position: 0,
      demand,
      missed,
      marks: parent ? marksOf(entry, missed, chosen.get(entry)?.choice) : [],
      pagesBeneath: 0,
      missedBeneath: 0,
      choice: chosen.get(entry)?.choice,
    };
  };

  const home = describe(tree, undefined);
  const all = [home];
  for (const item of all) {
    const { children } = chosen.get(item.entry) ?? item.entry;
    item.children = children.map((child) => describe(child, item));
    for (const child of item.children) all.push(child);
  }

  for (const item of all.reverse()) {
    item.children = item.children.filter(isVisible);
    item.children.forEach((child, position) => {
      child.position = position;
      item.pagesBeneath += pagesIn(child);
      item.missedBeneath += child.missedBeneath + Number(child.missed);
    });
  }
  // A large site is drawn sooner without this index, which only a selection or a search needs.
  const index = once(() => new Map(listOpen(home, () => true).map((item) => [item.id, item])));
  return {
    home,
    demands,
    get entries() {
      return index();
    },
  };
}

/** An entry and what shows beneath it, in menu order, when only some menus are open. */
export function listOpen<Item extends { children: Item[] }>(
  top: Item,
  isOpen: (item: Item) => boolean,
): Item[] {
  const rows: Item[] = [];
  const stack = [top];
  for (let item = stack.pop(); item; item = stack.pop()) {
    rows.push(item);
    if (!isOpen(item)) continue;
    for (let index = item.children.length - 1; index >= 0; index--) {
      stack.push(item.children[index]);
    }
  }
  return rows;
}

/** The entries that lead to this one, from home down. */
export function entriesAbove<Item extends { parent: Item | undefined }>(item: Item): Item[] {
  const ancestors: Item[] = [];
  for (let above = item.parent; above; above = above.parent) ancestors.push(above);
  return ancestors.reverse();
}

/** "Home › Study › Fees": the menus that lead to an entry. */
export function describeTrail(item: OutlineEntry): string {
  return labelsAbove(item, ({ title }) => title).join(" › ");
}

/** The entry, if it is a page, and the pages beneath it. */
export function pagesIn(item: OutlineEntry): number {
  return item.pagesBeneath + Number(item.entry.kind === "page");
}

/** Asked once the entry's own children have been sifted. */
function isVisible({ entry, children }: OutlineEntry): boolean {
  return entry.kind === "page" || entry.kind === "link" || children.length > 0;
}

function marksOf(entry: Entry, missed: boolean, choice: MenuChoice | undefined): Mark[] {
  const marks: Mark[] = [];
  if (missed) marks.push("missed");
  if (entry.promoted) marks.push("promoted");
  if (entry.kind === "menu") marks.push("generated");
  // A planner who has named it has looked at it.
  if (entry.kind === "menu" && entry.toCheck && !choice?.title) marks.push("check");
  if (entry.kind === "section") marks.push("heading");
  if (entry.kind === "link") marks.push("link");
  return marks;
}

function firstPathIn(menu: Entry): string | undefined {
  let entry: Entry | undefined = menu;
  while (entry?.kind === "menu") entry = entry.children.at(0);
  return entry && pathOrTarget(entry);
}
