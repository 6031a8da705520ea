import { MAX_VISITS } from "@/lib/plan/bounds";
import { fieldsWhere } from "@/lib/plan/page-fields";
import { countOf } from "@/lib/plan/words";
import type { FileReport } from "../reading/report";
import type { MergingPlan } from "./merging-plan";
import type { Listed } from "./place-rows";

const COUNTS = fieldsWhere({ from: "analytics" });

/** Two reports cover different times, so the later replaces the earlier on every page, or is added to it. */
export function makeWayForVisits(
  { pages }: MergingPlan,
  listed: Map<string, Listed>,
  report: FileReport,
  isAdded = false,
): void {
  let earlier = 0;
  for (const [key, page] of pages) {
    if (page.visits !== undefined) earlier++;
    const stated = listed.get(key)?.page;
    for (const field of COUNTS) {
      const [old, more] = [page[field], stated?.[field]];
      if (old === undefined) continue;
      if (!isAdded && more === undefined) page[field] = undefined;
      if (isAdded && stated && more !== undefined) stated[field] = Math.min(MAX_VISITS, old + more);
    }
  }
  if (earlier === 0) return;
  report.notes.push(
    `Its visits ${isAdded ? "are added to" : "replace"} the earlier ones, which ${countOf(earlier, "page")} had.`,
  );
}
