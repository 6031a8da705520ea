import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { titleFromPath } from "@/lib/plan/titles";
import type { Place } from "@/lib/plan/values";
import { once } from "./once";
import { listOpen, pagesIn, type Outline, type OutlineEntry } from "./outline";
import { SITE_WIDE_NAMES, UNLISTED } from "./trail";

/** The places that are not a menu. */
export type Group = Exclude<Place, "menu">;

const GROUP_TITLES: Record<Group, string> = {
  list: "Listed on the page",
  ...SITE_WIDE_NAMES,
  none: UNLISTED,
};

/** An entry of an outline in which all that shares a place outside the menus is under one heading. */
export interface FoldedEntry extends OutlineEntry {
  parent: FoldedEntry | undefined;
  children: FoldedEntry[];
  /** How far it is indented. Unlike `depth` this counts the headings, which cost no click. */
  level: number;
  /** Set on such a heading. */
  group?: Group;
}

export interface FoldedOutline {
  home: FoldedEntry;
  readonly entries: Map<string, FoldedEntry>;
}

/** The result's outline, with the pages that are out of the navigation at its end. */
export function foldPlaces(outline: Outline, plan: Plan, result: Result): FoldedOutline {
  const home: FoldedEntry = { ...outline.home, parent: undefined, children: [], level: 0 };
  const waiting: [FoldedEntry, OutlineEntry[]][] = [[home, outline.home.children]];

  function add(item: OutlineEntry, parent: FoldedEntry): FoldedEntry {
    const position = parent.children.length;
    const copy = { ...item, parent, position, children: [], level: parent.level + 1 };
    parent.children.push(copy);
    if (item.children.length > 0) waiting.push([copy, item.children]);
    return copy;
  }

  function addGroup(group: Group, members: OutlineEntry[], parent: FoldedEntry): void {
    if (members.length === 0) return;
    const heading = add(headingOf(group, members, parent), parent);
    heading.group = group;
    for (const member of members) add(member, heading);
  }

  for (const [parent, items] of waiting) {
    for (const item of items) if (!item.entry.place) add(item, parent);
    for (const place of ["list", "utility", "footer"] as const) {
      addGroup(
        place,
        items.filter(({ entry }) => entry.place === place),
        parent,
      );
    }
  }
  addGroup("none", unlistedEntries(plan, result, outline), home);

  const index = once(() => new Map(listOpen(home, () => true).map((item) => [item.id, item])));
  return {
    home,
    get entries() {
      return index();
    },
  };
}

/** The pages that are out of the navigation, as entries with no parent and no clicks. */
function unlistedEntries(
  plan: Plan,
  { unlisted, missed }: Result,
  { demands }: Outline,
): OutlineEntry[] {
  if (!unlisted?.length) return [];
  const [isUnlisted, isMissed] = [new Set(unlisted), new Set(missed)];
  return plan.pages
    .filter(({ path }) => isUnlisted.has(path))
    .map(({ path, title = titleFromPath(path), label = title }) => ({
      id: path,
      entry: { kind: "page", path, title, label, children: [] },
      title: label,
      depth: Infinity,
      parent: undefined,
      children: [],
      position: 0,
      demand: demands.get(path),
      missed: isMissed.has(path),
      marks: isMissed.has(path) ? ["missed"] : [],
      pagesBeneath: 0,
      missedBeneath: 0,
      choice: undefined,
    }));
}

function headingOf(group: Group, members: OutlineEntry[], parent: OutlineEntry): OutlineEntry {
  const title = GROUP_TITLES[group];
  return {
    ...parent,
    id: `${group} of ${parent.id}`,
    entry: { kind: "menu", title, label: title, children: [] },
    title,
    children: [],
    demand: undefined,
    missed: false,
    marks: [],
    choice: undefined,
    pagesBeneath: members.reduce((sum, member) => sum + pagesIn(member), 0),
    missedBeneath: members.reduce((sum, one) => sum + one.missedBeneath + Number(one.missed), 0),
  };
}
