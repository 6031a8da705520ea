import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { nameEntries } from "./arrange/name-entries";

/**
 * A result with the words that its plan has now. No entry moves, so editing a title needs no new
 * solve. A page that the plan no longer has keeps the words that it had.
 */
export function relabel(result: Result, plan: Plan): Result {
  const tree = structuredClone(result.tree);
  nameEntries(tree, buildTopicTree(plan), plan.settings);
  return { ...result, tree };
}
