import { InputError } from "@/lib/plan/errors";
import type { Override, ScenarioRules } from "@/lib/plan/scenario";
import { settingsSchema, type Settings } from "@/lib/plan/schema";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { selectPages } from "@/lib/server/db/bulk-reads";
import { db, type ScenarioRow } from "@/lib/server/db/client";
import { readEncodedPlan } from "@/lib/server/pages/reads";
import type { PageOverride } from "./schema";
import type { ScenarioSource } from "./source";

export function missingScenario(): never {
  throw new InputError("This scenario no longer exists.");
}

export function settingsOf(scenario: Pick<ScenarioRow, "settings">): Settings {
  return settingsSchema.parse(JSON.parse(scenario.settings));
}

export async function readScenarioSource(
  scope: ProjectScope,
  scenarioId: string,
): Promise<ScenarioSource> {
  return { base: await readEncodedPlan(scope), rules: await readRules(scope, scenarioId) };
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
  };
}

function withoutNulls({ limit, penalty, required }: PageOverride): Override {
  return {
    ...(limit !== null && { limit }),
    ...(penalty !== null && { penalty }),
    ...(required !== null && { required }),
  };
}
