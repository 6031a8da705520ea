import type { Decision } from "@/lib/plan/decisions";
import type { ViewerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import type { JobState } from "@/lib/server/jobs/schema";
import { startJob } from "@/lib/server/jobs/writes";
import { readStoredResult } from "@/lib/server/results/reads";
import { decisionOf, IN_ORDER, inForce } from "@/lib/server/scenarios/decisions";
import type { Prices } from "./tasks";
import type * as tasks from "./tasks";

export interface DecisionInfo {
  id: string;
  decision: Decision;
  /** Another planner has since decided the same thing. */
  overruled: boolean;
}

export async function listDecisions(
  { projectId }: ViewerAccess,
  scenarioId: string,
): Promise<DecisionInfo[]> {
  const rows = await db().decision.findMany({
    where: { scenarioId, scenario: { projectId } },
    ...IN_ORDER,
  });
  const decisions = rows.map(decisionOf);
  const holding = new Set(inForce(decisions));
  return decisions.map((decision, index) => ({
    id: rows[index].id,
    decision,
    overruled: !holding.has(decision),
  }));
}

/** Prices the decisions of a stored result. It takes a solve for each, so it keeps out of a drop's lane. */
export async function startPricing(
  access: ViewerAccess,
  scenarioId: string,
): Promise<JobState<Prices>> {
  const { plan, version } = await readStoredResult(access, scenarioId);
  return startJob(access, {
    subject: `prices/${version}`,
    lane: "long",
    earlier: "share",
    work: ({ worker }) => worker<typeof tasks>().priceStoredDecisions({ plan }),
  });
}
