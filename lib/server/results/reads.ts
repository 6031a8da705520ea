import { InputError } from "@/lib/plan/errors";
import type { ScenarioRules } from "@/lib/plan/scenario";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { db, saveIfPossible, type StoredResultRow } from "@/lib/server/db/client";
import { readMenuChoices } from "@/lib/server/scenarios/decisions";
import { readScenarioSource } from "@/lib/server/scenarios/rules";
import { quickWorker } from "@/lib/server/workers/pool";
import type { PackedResult } from "./packing";
import type * as tasks from "./tasks";

interface StoredResult extends PackedResult {
  /** Differs whenever `plan` or `result` does, for the subject of a job that depends on them. */
  version: string;
  /** Set once it is published. */
  identities: Uint8Array | null;
}

/** A scenario's result, with today's titles, owners and reasons unless it is published. */
export async function readStoredResult(
  scope: ProjectScope,
  scenarioId: string,
): Promise<StoredResult> {
  const stored = await db().storedResult.findFirst({
    where: { scenarioId, scenario: { projectId: scope.projectId } },
    include: {
      scenario: {
        select: {
          publishedAt: true,
          project: { select: { factsRevision: true } },
        },
      },
    },
  });
  if (!stored) throw new InputError("This scenario has no result. Solve it first.");

  const { project, publishedAt } = stored.scenario;
  const { plan, result, factsRevision } =
    !publishedAt && stored.factsRevision < project.factsRevision
      ? await refresh(scope, stored)
      : stored;
  return {
    plan,
    result,
    menuChoices: await readMenuChoices(scope, scenarioId),
    identities: stored.identities,
    version: `${scenarioId}/${stored.solvedAt.getTime()}/${factsRevision}`,
  };
}

/** The packed result that planners have before them, if they steer this scenario by hand. */
export async function findShownResult(
  { projectId }: ProjectScope,
  scenarioId: string,
  { decisions }: ScenarioRules,
): Promise<Uint8Array | undefined> {
  if (!decisions?.length) return undefined;
  const where = { scenarioId, scenario: { projectId } };
  return (await db().storedResult.findFirst({ where, select: { result: true } }))?.result;
}

/** It takes a second or two on a large site, so the outcome is stored for the next reader. */
async function refresh(
  scope: ProjectScope,
  { scenarioId, solvedAt, plan, result }: StoredResultRow,
): Promise<Pick<StoredResultRow, "plan" | "result" | "factsRevision">> {
  const source = await readScenarioSource(scope, scenarioId);
  const packed = await quickWorker<typeof tasks>().refreshFacts({
    ...source,
    stored: { plan, result },
  });
  const data = { ...packed, factsRevision: source.base.revision };
  const where = { scenarioId, solvedAt, factsRevision: { lt: data.factsRevision } };
  await saveIfPossible((tx) => tx.storedResult.updateMany({ where, data }));
  return data;
}
