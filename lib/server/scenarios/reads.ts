import type { ResultSummary } from "@/lib/analysis/figures/summary";
import type { ProjectScope, ViewerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import { findStale } from "./staleness";
import type { ScenarioControls } from "./changes";
import { settingsOf } from "./rules";

export interface ScenarioInfo extends ScenarioControls {
  id: string;
  name: string;
  chosen: boolean;
  /** Set if it is a frozen copy, whose result never goes stale. */
  publishedAt: Date | null;
  overrides: number;
  answers: number;
  /** None until it has been solved. */
  result:
    | {
        summary: ResultSummary;
        solvedAt: Date;
        stale: boolean;
        /** Rises when the titles, owners or reasons that the result shows may have changed. */
        factsRevision: number;
      }
    | undefined;
}

export type ScenarioName = Pick<ScenarioInfo, "id" | "name" | "chosen">;

const OLDEST_FIRST = [{ createdAt: "asc" }, { id: "asc" }] as const;

/** Quicker than `listScenarios`, as it does not check whether results are stale. */
export function listScenarioNames({ projectId }: ViewerAccess): Promise<ScenarioName[]> {
  return db().scenario.findMany({
    where: { projectId },
    select: { id: true, name: true, chosen: true },
    orderBy: [...OLDEST_FIRST],
  });
}

/** The oldest scenario that is not frozen, or else the oldest. */
export async function findDraftScenarioId({
  projectId,
}: ViewerAccess): Promise<string | undefined> {
  const all = await db().scenario.findMany({
    where: { projectId },
    select: { id: true, publishedAt: true },
    orderBy: [...OLDEST_FIRST],
  });
  return (all.find(({ publishedAt }) => !publishedAt) ?? all.at(0))?.id;
}

export function listScenarios(access: ViewerAccess): Promise<ScenarioInfo[]> {
  return readScenarios(access, {});
}

export async function findScenario(
  access: ViewerAccess,
  id: string,
): Promise<ScenarioInfo | undefined> {
  return (await readScenarios(access, { id })).at(0);
}

/** The only scenario that a private link may see. */
export async function findChosenScenario(scope: ProjectScope): Promise<ScenarioInfo | undefined> {
  return (await readScenarios(scope, { chosen: true })).at(0);
}

async function readScenarios(
  scope: ProjectScope,
  where: { id?: string; chosen?: true },
): Promise<ScenarioInfo[]> {
  const scenarios = await db().scenario.findMany({
    where: { ...where, projectId: scope.projectId },
    include: {
      weights: true,
      project: { select: { factsRevision: true } },
      result: { omit: { plan: true, result: true } },
      _count: { select: { overrides: true, answers: true } },
    },
    orderBy: [...OLDEST_FIRST],
  });
  const stale = await findStale(
    scope,
    scenarios.flatMap(({ result, publishedAt }) => (!publishedAt && result) || []),
  );
  return scenarios.map(({ id, name, chosen, penaltiesFromVisits, result, ...scenario }) => ({
    id,
    name,
    chosen,
    publishedAt: scenario.publishedAt,
    penaltiesFromVisits,
    settings: settingsOf(scenario),
    weights: Object.fromEntries(scenario.weights.map(({ ownerId, weight }) => [ownerId, weight])),
    ...scenario._count,
    result: result
      ? {
          summary: JSON.parse(result.summary),
          solvedAt: result.solvedAt,
          stale: stale.has(id),
          ...scenario.project,
        }
      : undefined,
  }));
}
