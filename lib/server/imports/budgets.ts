import { fromCents, toCents } from "@/lib/plan/demands";
import type { Plan } from "@/lib/plan/schema";
import { buildTopicTree, isPage } from "@/lib/plan/topic-tree";
import { costOf } from "@/lib/server/owners/schema";
import type { Overspending } from "./schema";

export interface Budget {
  name: string;
  budget: number | null;
}

/** The owners whom a change of the plan puts over their budgets, or further over. */
export function overspendingOf(before: Plan, after: Plan, budgets: Budget[]): Overspending[] {
  if (budgets.length === 0) return [];
  const [earlier, later] = [before, after].map(spendingOf);
  return budgets.flatMap(({ name, budget }) => {
    const spent = later.get(name) ?? 0;
    return budget !== null && spent > Math.max(toCents(budget), earlier.get(name) ?? 0)
      ? { name, budget, spent: fromCents(spent) }
      : [];
  });
}

/** In hundredths of a point, by owner. A required limit costs its owner nothing. */
function spendingOf(plan: Plan): Map<string | undefined, number> {
  const spent = new Map<string | undefined, number>();
  for (const topic of buildTopicTree(plan).topics) {
    if (!topic.page || !isPage(topic) || topic.page.required) continue;
    spent.set(topic.owner, (spent.get(topic.owner) ?? 0) + costOf(topic.page));
  }
  return spent;
}
