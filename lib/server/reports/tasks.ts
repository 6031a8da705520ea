import type { MissedPage } from "@/lib/analysis/menus/missed-pages";
import { outlineOf, pagesIn, type Outline, type OutlineEntry } from "@/lib/analysis/menus/outline";
import { reviewOf, type AgainstToday } from "@/lib/analysis/today/review";
import type { Step } from "@/lib/analysis/today/steps";
import type { Settings } from "@/lib/plan/schema";
import { unpackPlan, unpackResult, type PackedResult } from "@/lib/server/results/packing";

// A report is for reading and printing, so that of a large site holds only the start of each list.
const MOST_ENTRIES = 400;
const MOST_IN_A_MENU = 40;
const MOST_ROWS = 100;

export interface Excerpt<Item> {
  items: Item[];
  total: number;
}

export interface ReportEntry extends Pick<OutlineEntry, "id" | "title" | "marks"> {
  children: ReportEntry[];
  /** The pages beneath it that the report has no room for. */
  pagesLeftOut: number;
}

export interface ReportContent {
  /** Those that it was solved with, which the scenario may since have changed. */
  settings: Settings;
  menus: ReportEntry;
  missed: Excerpt<MissedPage>;
  comparison: AgainstToday;
  steps: Excerpt<Step>;
}

export function writeReport(stored: PackedResult): ReportContent {
  const plan = unpackPlan(stored);
  const { tree } = unpackResult(stored);
  const outline = outlineOf(plan, tree, undefined);
  const review = reviewOf(plan, tree);
  return {
    settings: plan.settings,
    menus: topOf(outline),
    missed: excerpt(review.missedPages(outline)),
    comparison: review.againstToday(),
    steps: excerpt(review.workList(tree)),
  };
}

function excerpt<Item>(items: Item[]): Excerpt<Item> {
  return { items: items.slice(0, MOST_ROWS), total: items.length };
}

/** As many whole levels of the menus as fit. */
function topOf({ home }: Outline): ReportEntry {
  const listed = (item: OutlineEntry): OutlineEntry[] => item.children.slice(0, MOST_IN_A_MENU);
  let deepest = 0;
  let count = 0;
  for (let level = listed(home); level.length > 0; level = level.flatMap(listed)) {
    count += level.length;
    if (count > MOST_ENTRIES) break;
    deepest++;
  }

  const copy = (item: OutlineEntry): ReportEntry => {
    const shown = item.depth < deepest ? listed(item) : [];
    const leftOut = item.children.slice(shown.length);
    const pagesLeftOut = leftOut.reduce((sum, child) => sum + pagesIn(child), 0);
    const { id, title, marks } = item;
    return { id, title, marks, children: shown.map(copy), pagesLeftOut };
  };
  return copy(home);
}
