import { countOf } from "@/lib/plan/words";
import { excerpt, type FileReport } from "../reading/report";
import type { MergingPlan } from "./merging-plan";
import type { Listed } from "./place-rows";

/**
 * A limit that a file leaves empty may have been cleared on purpose, or the file may be older than the
 * owner's answer. So it stays and the planner is told, unless they ask for it to be cleared.
 */
export function mergeEmptyLimits(
  merging: MergingPlan,
  listed: Map<string, Listed>,
  { clearLimits, report }: { clearLimits: boolean; report: FileReport },
): void {
  const hasColumn = report.columns?.some(({ role }) => role === "limit");
  // A limit that could not be read is not an empty one.
  const doubtful = new Set(report.dropped.listed.map(({ row }) => row));
  const isAllKnown = report.dropped.count === report.dropped.listed.length;
  const pages = [...listed].flatMap(([key, { row, page: stated }]) => {
    const page = merging.pages.get(key);
    const isEmpty = (row.location ?? hasColumn) && !stated.limit && !doubtful.has(row.number);
    return page?.limit && isEmpty && isAllKnown ? page : [];
  });
  if (pages.length === 0) return;

  report.emptyLimits = pages.length;
  const which = `${countOf(pages.length, "page")} with one, such as ${excerpt(pages[0].path)}`;
  const outcome = clearLimits
    ? "Such a limit is removed."
    : "Such a limit stays, unless you ask to remove it.";
  report.notes.push(`It leaves the limit empty for ${which}. ${outcome}`);
  if (clearLimits) for (const page of pages) page.limit = page.required = undefined;
}
