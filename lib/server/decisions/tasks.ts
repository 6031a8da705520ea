import { priceDecisions, type DecisionPrice } from "@/lib/analysis/decisions/decision-prices";
import { subjectOf } from "@/lib/plan/decisions";
import { unpackPlan, type PackedResult } from "@/lib/server/results/packing";
import type { TaskControl } from "@/lib/server/workers/protocol";

export interface Prices {
  /** By the decision's subject. */
  each: Record<string, DecisionPrice | undefined>;
  together: DecisionPrice;
}

export function priceStoredDecisions(
  stored: Pick<PackedResult, "plan">,
  control: TaskControl,
): Prices {
  const plan = unpackPlan(stored);
  const { each, together } = priceDecisions(plan, control);
  const subjects = (plan.decisions ?? []).map(subjectOf);
  return {
    each: Object.fromEntries(subjects.map((subject, index) => [subject, each[index]])),
    together,
  };
}
