import { parsePlan } from "@/lib/plan/parse";
import type { PlanInput } from "@/lib/plan/schema";
import type { SolveOptions } from "@/lib/solver/solve";
import { canAllHold, narrowConflict } from "./fit";
import { findRemedies } from "./remedies";
import { Inquiry } from "./inquiry";
import { EXPLANATION_FORMAT, type Conflict } from "./findings";

/**
 * Finds out whether a plan's required limits can all hold. If not, it names a small set of them that
 * conflicts, and the settings that are in the way. The options hold for the whole of this work.
 */
export function findConflict(plan: PlanInput, options: SolveOptions = {}): Conflict {
  const inquiry = new Inquiry(parsePlan(plan, options.onWarning), options);
  const required = [...inquiry.claims.values()].filter((claim) => claim.required);
  const format = EXPLANATION_FORMAT;

  const holds = canAllHold(inquiry, required);
  if (holds !== false) {
    const verdict = holds ? "none" : "unknown";
    return { format, verdict, paths: [], remedies: [], ...inquiry.close([]) };
  }
  const conflict = narrowConflict(inquiry, required);
  const remedies = findRemedies(inquiry, required, conflict);
  const paths = conflict.map(({ page }) => page.path);
  return { format, verdict: "conflict", paths, remedies, ...inquiry.close(paths) };
}
