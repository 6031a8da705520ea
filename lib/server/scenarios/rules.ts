import { isArrangement } from "@/lib/plan/decisions";
import { InputError } from "@/lib/plan/errors";
import type { Override, ScenarioRules } from "@/lib/plan/scenario";
import { settingsSchema, type Settings } from "@/lib/plan/schema";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { selectPages } from "@/lib/server/db/bulk-reads";
import { db, type Prisma, type ScenarioRow } from "@/lib/server/db/client";
import { readEncodedPlan } from "@/lib/server/pages/reads";
import { readToday } from "@/lib/server/today/reads";
import { inForce, readDecisions } from "./decisions";
import type { PageOverride } from "./schema";
import type { Base, ScenarioSource } from "./source";

export function missingScenario(): never {
  throw new InputError("This scenario no longer exists.");
}

/** Picks out the agreed plan: a scenario that is published, and still chosen. */
export function agreedPlanOf({ projectId }: ProjectScope): Prisma.ScenarioWhereInput {
  return { projectId, chosen: true, publishedAt: { not: null } };
}

export function checkNotPublished({ publishedAt }: Pick<ScenarioRow, "publishedAt">): void {
  if (publishedAt)
    throw new InputError("A published plan is frozen. Duplicate it to go on from it.");
}

export function settingsOf(scenario: Pick<ScenarioRow, "settings">): Settings {
  return settingsSchema.parse(JSON.parse(scenario.settings));
}

export async function readScenarioSource(
  scope: ProjectScope,
  scenarioId: string,
): Promise<ScenarioSource> {
  return { ...(await readBase(scope)), rules: await readRules(scope, scenarioId) };
}

/** What all of a project's scenarios start from. The plan's revision is read first, so Today is no older. */
export async function readBase(scope: ProjectScope): Promise<Base> {
  return { base: await readEncodedPlan(scope), today: await readToday(scope) };
}

export async function readRules(
  { projectId }: ProjectScope,
  scenarioId: string,
): Promise<ScenarioRules> {
  const scenario =
    (await db().scenario.findFirst({
      where: { id: scenarioId, projectId },
      include: { weights: { include: { owner: true } }, overrides: true },
    })) ?? missingScenario();

  const decisions = (await readDecisions(db(), projectId, scenarioId)).map(
    ({ decision }) => decision,
  );
  const byPageId = new Map(scenario.overrides.map((override) => [override.pageId, override]));
  const overrides = new Map<string, Override>();
  for (const { id, path } of await selectPages(db(), projectId, {
    by: "id",
    among: [...byPageId.keys()],
  })) {
    const override = byPageId.get(id);
    if (override) overrides.set(path, withoutNulls(override));
  }
  return {
    settings: settingsOf(scenario),
    penaltiesFromVisits: scenario.penaltiesFromVisits,
    weights: new Map(scenario.weights.map(({ owner, weight }) => [owner.name, weight])),
    overrides,
    decisions: inForce(decisions).filter((decision) => !isArrangement(decision)),
  };
}

function withoutNulls({ limit, penalty, required }: PageOverride): Override {
  return {
    ...(limit !== null && { limit }),
    ...(penalty !== null && { penalty }),
    ...(required !== null && { required }),
  };
}
