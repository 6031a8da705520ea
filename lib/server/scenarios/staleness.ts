import type { ResultSummary } from "@/lib/analysis/figures/summary";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { db, saveIfPossible, type StoredResultRow } from "@/lib/server/db/client";
import { readRevision } from "@/lib/server/pages/revision";
import { quickWorker } from "@/lib/server/workers/pool";
import { readBase, readRules } from "./rules";
import type * as tasks from "./tasks";

/** No project has this revision, so whether a result is stale is worked out afresh. */
export const NEVER_CHECKED = -1;

type Check = Pick<StoredResultRow, "scenarioId" | "planHash" | "checkedRevision" | "stale">;
type Checked = Check & Pick<StoredResultRow, "summary">;

/**
 * The ids of the scenarios whose result the solver might now give differently. Plans are compared
 * by a hash of what it reads, so a change that is undone leaves a result fresh. So does a new title or
 * label, unless it changes which shortcuts read alike.
 */
export async function findStale(scope: ProjectScope, results: Checked[]): Promise<Set<string>> {
  const revision = await readRevision(scope);
  const current = results.filter((result) => result.checkedRevision === revision);
  const due = results.filter((result) => result.checkedRevision !== revision);
  const checks = due.length > 0 ? [...current, ...(await recheck(scope, due))] : current;
  return new Set(checks.filter(({ stale }) => stale).map(({ scenarioId }) => scenarioId));
}

async function recheck(scope: ProjectScope, results: Checked[]): Promise<Check[]> {
  const { base, today } = await readBase(scope);
  const scenarios = await Promise.all(
    results.map(async (result) => ({
      rules: await readRules(scope, result.scenarioId),
      shortcuts: shortcutsOf(result),
    })),
  );
  const hashes = await quickWorker<typeof tasks>().hashScenarios({ base, today, scenarios });
  const checks: Check[] = [];
  for (const [index, result] of results.entries()) {
    const planHash = await hashOf(result);
    const stale = hashes[index] !== planHash;
    checks.push({ scenarioId: result.scenarioId, planHash, checkedRevision: base.revision, stale });
  }
  await saveIfPossible(async (tx) => {
    for (const [index, { scenarioId, ...data }] of checks.entries()) {
      const where = { scenarioId, planHash: results[index].planHash };
      await tx.storedResult.updateMany({ where, data });
    }
  });
  return checks;
}

/** A hash that another release made may cover other fields. */
async function hashOf(result: Checked): Promise<string> {
  const { scenarioId, planHash, checkedRevision } = result;
  if (checkedRevision !== NEVER_CHECKED) return planHash;
  const { plan } = await db().storedResult.findUniqueOrThrow({ where: { scenarioId } });
  return quickWorker<typeof tasks>().hashStoredPlan({ plan, shortcuts: shortcutsOf(result) });
}

function shortcutsOf({ summary }: Checked): ResultSummary["shortcuts"] {
  return (JSON.parse(summary) as ResultSummary).shortcuts;
}
