import type { Decision } from "@/lib/plan/decisions";
import type { ViewerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import type { JobState } from "@/lib/server/jobs/schema";
import { startJob } from "@/lib/server/jobs/writes";
import { readStoredResult } from "@/lib/server/results/reads";
import { inForce, readDecisions } from "@/lib/server/scenarios/decisions";
import type * as tasks from "./tasks";
import type { Prices } from "./tasks";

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
  const read = await readDecisions(db(), projectId, scenarioId);
  const holding = new Set(inForce(read.map(({ decision }) => decision)));
  return read.map(({ row, decision }) => ({
    id: row.id,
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
