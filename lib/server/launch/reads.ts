import type { ViewerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import { readStoredResult } from "@/lib/server/results/reads";
import type { ScenarioInfo } from "@/lib/server/scenarios/reads";
import { quickWorker } from "@/lib/server/workers/pool";
import type { StepMark, Verdict } from "./schema";
import type { WorkList } from "./tasks";
import type * as tasks from "./tasks";

export interface SiteCheck extends Verdict {
  address: string;
  checkedAt: Date;
}

export async function readWorkList(access: ViewerAccess, scenarioId: string): Promise<WorkList> {
  const stored = await readStoredResult(access, scenarioId);
  return quickWorker<typeof tasks>().listSteps({ stored, marks: await readMarks(scenarioId) });
}

/** The caller has checked that the scenario is the project's. */
export function readMarks(scenarioId: string): Promise<StepMark[]> {
  return db().stepMark.findMany({ where: { scenarioId }, omit: { scenarioId: true } });
}

/** The latest check, if it was of this result. */
export async function readSiteCheck(
  { projectId }: ViewerAccess,
  { name, result }: ScenarioInfo,
): Promise<SiteCheck | undefined> {
  const check = await db().siteCheck.findUnique({ where: { projectId } });
  if (!check) return undefined;
  const verdict: Verdict = JSON.parse(check.verdict);
  // An earlier release kept only the scenario's name.
  const isOfIt = verdict.solvedAt
    ? verdict.solvedAt === result?.solvedAt.getTime()
    : verdict.scenario === name;
  return isOfIt ? { ...verdict, address: check.address, checkedAt: check.checkedAt } : undefined;
}
