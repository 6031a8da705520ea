import type { ProjectScope } from "@/lib/server/access/scopes";
import { transaction, type StoredResultRow } from "@/lib/server/db/client";
import { log } from "@/lib/server/log";
import { readEncodedPlan } from "@/lib/server/pages/reads";
import { readRevision } from "@/lib/server/pages/revision";
import { readRules } from "./rules";
import { quickWorker } from "@/lib/server/workers/pool";
import type * as tasks from "./tasks";

type Check = Pick<StoredResultRow, "scenarioId" | "planHash" | "checkedRevision" | "stale">;

/**
 * The ids of the scenarios whose result was solved from a plan other than the one they resolve to
 * now. Plans are compared by hash, so a change that is undone leaves a result fresh.
 */
export async function findStale(scope: ProjectScope, results: Check[]): Promise<Set<string>> {
  const revision = await readRevision(scope);
  const current = results.filter((result) => result.checkedRevision === revision);
  const due = results.filter((result) => result.checkedRevision !== revision);
  const checks = due.length > 0 ? [...current, ...(await recheck(scope, due))] : current;
  return new Set(checks.filter(({ stale }) => stale).map(({ scenarioId }) => scenarioId));
}

async function recheck(scope: ProjectScope, results: Check[]): Promise<Check[]> {
  const base = await readEncodedPlan(scope);
  const scenarios = await Promise.all(
    results.map(({ scenarioId }) => readRules(scope, scenarioId)),
  );
  const hashes = await quickWorker<typeof tasks>().hashScenarios({ base, scenarios });
  const checks = results.map(({ scenarioId, planHash }, index) => ({
    scenarioId,
    planHash,
    checkedRevision: base.revision,
    stale: hashes[index] !== planHash,
  }));
  // This only spares the next reader the work, so a full disk must not keep a result from view.
  await remember(checks).catch((err: unknown) => log.warn({ err }, "A check was not saved"));
  return checks;
}

function remember(checks: Check[]): Promise<void> {
  return transaction(async (tx) => {
    for (const { scenarioId, planHash, ...data } of checks) {
      await tx.storedResult.updateMany({ where: { scenarioId, planHash }, data });
    }
  });
}
