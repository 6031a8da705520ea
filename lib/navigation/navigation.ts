import type { Demand } from "@/lib/plan/demands";
import { clicksFrom } from "@/lib/plan/entries";
import type { MenuChoice } from "@/lib/plan/menu-choice";
import { once } from "@/lib/plan/once";
import type { Entry, Result } from "@/lib/plan/result";
import type { Page, Plan } from "@/lib/plan/schema";
import { titleFromPath } from "@/lib/plan/titles";
import { demandsOf } from "@/lib/rules/demands";
import { GROUP_LABELS, listOpen, pagesIn, type Group, type NavigationEntry } from "./entry";
import { choicesOf, matchMenuChoices } from "./menu-choices";
import { pathOrTarget } from "./menu-traits";
import { settleOpeners } from "./openers";

/**
 * What a visitor sees. Today has one, and so has each result. Every view and export draws this, with
 * shortcuts, sub-menus, columns, names and orders already in place.
 */
export interface Navigation {
  /** The pages that it leads to. */
  plan: Plan;
  /** Its children are the main menu, and then a group for each other place that has entries. */
  home: NavigationEntry;
  /** By path, those of the pages that are out of the navigation too. */
  demands: ReadonlyMap<string, Demand>;
  /** Every entry by its id, in menu order. */
  readonly entries: Map<string, NavigationEntry>;
}

const NO_MARKS: NavigationEntry["marks"] = [];
const GROUPS = ["list", "utility", "footer", "none"] as const;

/** A heading with no entries is left out, unless `keepsEmpty` asks for it, as a planner who has just added one does. */
export function navigationOf(
  plan: Plan,
  result: Pick<Result, "tree" | "unlisted">,
  { keepsEmpty = false } = {},
): Navigation {
  const demands = demandsOf(plan);
  const chosen = matchMenuChoices(result.tree, choicesOf(plan));

  const home = newEntry(result.tree, undefined, 0);
  const all = [home];
  for (const entry of all) {
    const { source } = entry;
    const { title, choice, children } = chosen.get(source) ?? { children: source.children };
    if (title) entry.label = entry.title = title;
    entry.choice = choice;
    for (const child of children) {
      const made = newEntry(child, entry, entry.clicks + clicksFrom(source, child));
      entry.children.push(made);
      all.push(made);
    }
  }
  for (const page of unlistedPages(plan, result)) home.children.push(unlistedEntry(page, home));

  settleOpeners(all);
  finish(home, demands, keepsEmpty);

  // A large site is drawn sooner without this index, which only a selection or a search needs.
  const index = once(() => new Map(listOpen(home).map((entry) => [entry.id, entry])));
  return {
    plan,
    home,
    demands,
    get entries() {
      return index();
    },
  };
}

function newEntry(
  source: Entry,
  parent: NavigationEntry | undefined,
  clicks: number,
): NavigationEntry {
  return {
    id: source.path ?? `${source.kind} ${clicks} ${firstPathIn(source)}`,
    kind: source.kind,
    label: source.label,
    title: source.title,
    path: source.path,
    link: source.kind === "link" ? source.link : undefined,
    place: source.place ?? "menu",
    group: undefined,
    column: source.column === true,
    promoted: source.promoted === true,
    clicks,
    nearest: undefined,
    parent,
    children: [],
    position: 0,
    index: 0,
    level: 0,
    demand: undefined,
    missed: false,
    marks: NO_MARKS,
    pagesBeneath: 0,
    missedBeneath: 0,
    choice: undefined,
    source,
  };
}

function unlistedPages({ pages }: Plan, { unlisted }: Pick<Result, "unlisted">): Page[] {
  const paths = new Set(unlisted);
  return paths.size > 0 ? pages.filter(({ path }) => paths.has(path)) : [];
}

function unlistedEntry(page: Page, home: NavigationEntry): NavigationEntry {
  const { path, title = titleFromPath(path), label = page.menuText ?? title } = page;
  const entry = newEntry({ kind: "page", path, title, label, children: [] }, home, Infinity);
  entry.place = "none";
  return entry;
}

/** Drops the headings that lead nowhere, gathers each place under a group, and counts and marks. */
function finish(
  home: NavigationEntry,
  demands: ReadonlyMap<string, Demand>,
  keepsEmpty: boolean,
): void {
  for (const entry of listOpen(home).reverse()) {
    entry.demand = entry.kind === "page" ? demands.get(entry.id) : undefined;
    entry.missed = entry.demand !== undefined && entry.clicks > entry.demand.limit;
    if (entry.parent) entry.marks = marksOf(entry, entry.choice);
    if (entry.children.length === 0) continue;

    const visible = keepsEmpty ? entry.children : entry.children.filter(isVisible);
    const menu = visible.filter(({ place }) => place === "menu");
    const groups = menu.length < visible.length ? GROUPS : [];
    adopt(entry, menu.concat(groups.flatMap((group) => gather(group, visible, entry))));
  }
  listOpen(home).forEach((entry, index) => {
    entry.index = index;
    entry.level = entry.parent ? entry.parent.level + 1 : 0;
  });
}

function isVisible({ kind, children }: NavigationEntry): boolean {
  return kind === "page" || kind === "link" || children.length > 0;
}

function adopt(parent: NavigationEntry, children: NavigationEntry[]): void {
  parent.children = children;
  children.forEach((child, position) => {
    child.parent = parent;
    child.position = position;
    parent.pagesBeneath += pagesIn(child);
    parent.missedBeneath += child.missedBeneath + Number(child.missed);
  });
}

function gather(
  group: Group,
  entries: NavigationEntry[],
  holder: NavigationEntry,
): NavigationEntry | [] {
  const members = entries.filter(({ place }) => place === group);
  if (members.length === 0) return [];
  const label = GROUP_LABELS[group];
  const source: Entry = { kind: "menu", title: label, label, children: [] };
  const entry = newEntry(source, holder, holder.clicks);
  Object.assign(entry, { id: `${group} of ${holder.id}`, kind: "group", group, place: group });
  adopt(entry, members);
  return entry;
}

function marksOf(entry: NavigationEntry, choice: MenuChoice | undefined): NavigationEntry["marks"] {
  const { kind, source, missed, promoted, column } = entry;
  if (kind === "page" && !missed && !promoted && !column) return NO_MARKS;

  const marks: NavigationEntry["marks"] = [];
  if (missed) marks.push("missed");
  if (promoted) marks.push("promoted");
  if (kind === "menu") marks.push("generated");
  // A planner who has named it has looked at it.
  if (source.kind === "menu" && source.toCheck && !choice?.title) marks.push("check");
  if (column) marks.push("column");
  else if (kind === "section") marks.push("heading");
  if (kind === "link" && !promoted) marks.push("link");
  return marks;
}

function firstPathIn(menu: Entry): string | undefined {
  let entry: Entry | undefined = menu;
  while (entry?.kind === "menu") entry = entry.children.at(0);
  return entry && pathOrTarget(entry);
}
