import { Labels } from "@/lib/labels/labels";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import { nameEntries } from "./arrange/name-entries";

/**
 * A result with the words that its plan has now. No entry moves, so editing a title or a label needs no new
 * solve. A page that the plan no longer has keeps the words that it had.
 */
export function relabel(result: Result, plan: Plan): Result {
  const tree = structuredClone(result.tree);
  nameEntries(tree, new Labels(decidedTreeOf(plan), plan.site), plan.settings);
  return { ...result, tree };
}
