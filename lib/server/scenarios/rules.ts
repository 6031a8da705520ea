import { InputError } from "@/lib/plan/errors";
import type { Override, ScenarioRules } from "@/lib/plan/scenario";
import { settingsSchema, type Plan, type Settings } from "@/lib/plan/schema";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { db, type ScenarioRow } from "@/lib/server/db/client";
import { readPlan, type ProjectPlan } from "@/lib/server/pages/reads";
import type { PageOverride } from "./schema";

/** All that a worker needs to work out a scenario's plan, with `resolveScenario`. */
export interface ScenarioSource {
  entries: Plan;
  rules: ScenarioRules;
}

export function missingScenario(): never {
  throw new InputError("This scenario no longer exists.");
}

export function settingsOf(scenario: Pick<ScenarioRow, "settings">): Settings {
  return settingsSchema.parse(JSON.parse(scenario.settings));
}

export async function readScenarioSource(
  scope: ProjectScope,
  scenarioId: string,
): Promise<ScenarioSource & { revision: number }> {
  const project = await readPlan(scope);
  const rules = await readRules(scope, scenarioId, project);
  return { entries: project.plan, rules, revision: project.revision };
}

export async function readRules(
  { projectId }: ProjectScope,
  scenarioId: string,
  { plan, ids }: ProjectPlan,
): Promise<ScenarioRules> {
  const scenario =
    (await db().scenario.findFirst({
      where: { id: scenarioId, projectId },
      include: { weights: { include: { owner: true } }, overrides: true },
    })) ?? missingScenario();

  const byPageId = new Map(scenario.overrides.map((override) => [override.pageId, override]));
  const overrides = new Map<string, Override>();
  ids.forEach((id, index) => {
    const override = byPageId.get(id);
    if (override) overrides.set(plan.pages[index].path, withoutNulls(override));
  });
  return {
    settings: settingsOf(scenario),
    penaltiesFromVisits: scenario.penaltiesFromVisits,
    weights: new Map(scenario.weights.map(({ owner, weight }) => [owner.name, weight])),
    overrides,
  };
}

function withoutNulls({ limit, penalty, required }: PageOverride): Override {
  return {
    ...(limit !== null && { limit }),
    ...(penalty !== null && { penalty }),
    ...(required !== null && { required }),
  };
}
