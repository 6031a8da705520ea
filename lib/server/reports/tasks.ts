import { describeChanges, type DescribedChange } from "@/lib/analysis/changes/describe-changes";
import { foldPlaces, type FoldedEntry } from "@/lib/analysis/menus/fold-places";
import type { MissedPage } from "@/lib/analysis/menus/missed-pages";
import { outlineOf, pagesIn } from "@/lib/analysis/menus/outline";
import { reviewOf, type AgainstToday } from "@/lib/analysis/today/review";
import type { Step } from "@/lib/analysis/today/steps";
import type { Settings } from "@/lib/plan/schema";
import { unpackPlan, unpackResult, type PackedResult } from "@/lib/server/results/packing";
import { excerpt, type Excerpt } from "./excerpt";

// A report is for reading and printing, so that of a large site holds only the start of each list.
const MOST_ENTRIES = 400;
const MOST_IN_A_MENU = 40;

export interface ReportEntry extends Pick<FoldedEntry, "id" | "title" | "marks" | "group"> {
  children: ReportEntry[];
  /** The pages beneath it that the report has no room for. */
  pagesLeftOut: number;
}

export interface ReportContent {
  /** Those that it was solved with, which the scenario may since have changed. */
  settings: Settings;
  menus: ReportEntry;
  /** Empty unless the layout is "improve". */
  changes: DescribedChange[];
  missed: Excerpt<MissedPage>;
  comparison: AgainstToday;
  steps: Excerpt<Step>;
}

export function writeReport(stored: PackedResult): ReportContent {
  const plan = unpackPlan(stored);
  const result = unpackResult(stored);
  const { tree } = result;
  const outline = outlineOf(plan, tree, undefined);
  const review = reviewOf(plan, tree);
  return {
    settings: plan.settings,
    menus: topOf(foldPlaces(outline, plan, result).home),
    changes: describeChanges(plan, result),
    missed: excerpt(review.missedPages(outline)),
    comparison: review.againstToday(),
    steps: excerpt(review.workList(tree)),
  };
}

/** As many whole levels of the menus as fit. Lists, and what is out of the navigation, are only counted. */
function topOf(home: FoldedEntry): ReportEntry {
  const listed = ({ group, children }: FoldedEntry): FoldedEntry[] =>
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

  const copy = (item: FoldedEntry): ReportEntry => {
    const shown = item.level < deepest ? listed(item) : [];
    const leftOut = item.children.filter((child) => !shown.includes(child));
    const pagesLeftOut = leftOut.reduce((sum, child) => sum + pagesIn(child), 0);
    const { id, title, marks, group } = item;
    return { id, title, marks, group, children: shown.map(copy), pagesLeftOut };
  };
  return copy(home);
}
