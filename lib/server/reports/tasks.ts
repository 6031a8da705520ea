import { describeChanges, type DescribedChange } from "@/lib/analysis/changes/describe-changes";
import { listMissedPages, type MissedPage } from "@/lib/analysis/figures/missed-pages";
import { againstToday, type AgainstToday } from "@/lib/analysis/today/against-today";
import type { NavigationEntry } from "@/lib/navigation/entry";
import { navigationOf } from "@/lib/navigation/navigation";
import { workListOf } from "@/lib/navigation/steps/work-list";
import { fieldsWhere, type PageField } from "@/lib/plan/page-fields";
import type { Result } from "@/lib/plan/result";
import { PLAN_FORMAT, type Page, type Plan, type Settings } from "@/lib/plan/schema";
import { unpack } from "@/lib/server/packed";
import { unpackPlan, unpackResult, type PackedResult } from "@/lib/server/results/packing";
import { excerpt, type Excerpt } from "./excerpt";

// A report is for reading and printing, so that of a large site holds only the start of each list.
const MOST_ENTRIES = 400;
const MOST_IN_A_MENU = 40;

export interface ReportContent {
  /** Those that it was solved with, which the scenario may since have changed. */
  settings: Settings;
  /** The top of the navigation. Its counts of pages are those of the whole. */
  menus: NavigationEntry;
  /** Empty unless the layout is "improve". */
  changes: DescribedChange[];
  missed: Excerpt<MissedPage>;
  comparison: AgainstToday;
  steps: Excerpt<string>;
}

export function writeReport(stored: PackedResult): ReportContent {
  const [plan, result] = [unpackPlan(stored), unpackResult(stored)];
  const navigation = navigationOf(plan, unpack<Result>(stored.result));
  return {
    settings: plan.settings,
    menus: topOf(navigation.home),
    changes: describeChanges(plan, result),
    missed: excerpt(listMissedPages(navigation)),
    comparison: againstToday(plan, result),
    steps: excerpt(workListOf(navigation).map(({ sentence }) => sentence)),
  };
}

/** All that a site map is drawn from. */
export interface DrawnPlan {
  plan: Plan;
  result: Pick<Result, "tree" | "unlisted">;
}

/** Anyone may hold the link, so a page goes with these fields only. */
const SHARED: PageField[] = [
  ...fieldsWhere({ solver: true }),
  ...([
    "title",
    "heading",
    "menuText",
    "label",
    "owner",
    "planned",
    "vanished",
    "formerParent",
  ] as const),
];

/** A `DrawnPlan`, as JSON. */
export function writeSharedMap(stored: PackedResult): string {
  const { site, home, settings, pages, today, decisions, menuChoices } = unpackPlan(stored);
  const { tree, unlisted } = unpack<Result>(stored.result);
  const shared = (page: Page): Page =>
    Object.fromEntries(SHARED.map((field) => [field, page[field]])) as Page;
  const plan: Plan = {
    ...{ format: PLAN_FORMAT, site, home, settings, menuChoices },
    pages: pages.map(shared),
    today: today && { pages: today.pages.map(shared) },
    decisions: decisions?.map(({ by, ...decision }) => decision),
  };
  return JSON.stringify({ plan, result: { tree, unlisted } } satisfies DrawnPlan);
}

/** As many whole levels of the menus as fit. Lists, and what is out of the navigation, are only counted. */
function topOf(home: NavigationEntry): NavigationEntry {
  const listed = ({ group, children }: NavigationEntry): NavigationEntry[] =>
    group === "list" || group === "none"
      ? []
      : children.filter((child, index) => index < MOST_IN_A_MENU || child.group);
  let deepest = 0;
  let count = 0;
  for (let level = listed(home); level.length > 0; level = level.flatMap(listed)) {
    count += level.length;
    if (count > MOST_ENTRIES) break;
    deepest++;
  }

  // Whatever an entry points to would be copied from the worker with it.
  const copy = (item: NavigationEntry): NavigationEntry => ({
    ...item,
    parent: undefined,
    nearest: undefined,
    source: { ...item.source, children: [] },
    children: item.level < deepest ? listed(item).map(copy) : [],
  });
  return copy(home);
}
