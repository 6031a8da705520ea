import type { SweepPoint } from "@/lib/analysis/compare/sweep";
import type { SweepAxis } from "@/lib/analysis/compare/sweep-axes";
import type { ViewerAccess } from "@/lib/server/access/scopes";
import type { JobState } from "@/lib/server/jobs/schema";
import { startJob } from "@/lib/server/jobs/writes";
import { readRevision } from "@/lib/server/pages/revision";
import type { ScenarioName } from "@/lib/server/scenarios/reads";
import { readScenarioSource } from "@/lib/server/scenarios/rules";
import { quickWorker } from "@/lib/server/workers/pool";
import { readStoredResult } from "./reads";
import type { ShortComparison } from "./tasks";
import type * as tasks from "./tasks";

/** Compares stored results. `reference` is the index of the one whose penalties score them all. */
export async function compareScenarios(
  access: ViewerAccess,
  scenarios: ScenarioName[],
  reference: number,
): Promise<ShortComparison> {
  const results = await Promise.all(
    scenarios.map(async ({ id, name }) => ({ ...(await readStoredResult(access, id)), name })),
  );
  return quickWorker<typeof tasks>().compareResults({ results, reference });
}

export async function startSweep(
  access: ViewerAccess,
  scenarioId: string,
  axis: SweepAxis,
): Promise<JobState<SweepPoint[]>> {
  const revision = await readRevision(access);
  return startJob(access, {
    subject: `sweep/${scenarioId}/${revision}/${axis}`,
    lane: "long",
    earlier: "share",
    work: async ({ worker }) =>
      worker<typeof tasks>().sweepScenario({
        ...(await readScenarioSource(access, scenarioId)),
        axis,
      }),
  });
}
