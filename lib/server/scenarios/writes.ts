import { InputError } from "@/lib/plan/errors";
import { settingsSchema } from "@/lib/plan/schema";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { transaction, type ScenarioRow, type Transaction } from "@/lib/server/db/client";
import { touchProject } from "@/lib/server/pages/revision";
import { checkPromotions } from "@/lib/solver/search/promotion-bound";
import { applyChange } from "./changes";
import { editScenario, recordScenarioChange, withScenario } from "./recording";
import { agreedPlanOf, settingsOf } from "./rules";
import type { PageOverride, ScenarioChange } from "./schema";
import { describeAnswer } from "./words";

/** Returns its id. */
export function createScenario(access: EditorAccess, name: string): Promise<string> {
  return transaction(async (tx) => {
    const project = await touchProject(tx, access);
    await checkNameIsFree(tx, access, name);
    const settings = JSON.stringify(settingsSchema.parse({}));
    const scenario = await tx.scenario.create({ data: { projectId: project.id, name, settings } });
    await recordScenarioChange(tx, project, { by: access, action: "add-scenario" }, scenario);
    return scenario.id;
  });
}

/** Copies all of a scenario, its result too, but not its being chosen. Returns the copy's id. */
export function duplicateScenario(access: EditorAccess, id: string, name: string): Promise<string> {
  return withScenario(access, id, async (tx, scenario, project) => {
    await checkNameIsFree(tx, access, name);
    const copy = { id: await copyScenario(tx, scenario, { name }), name };
    await recordScenarioChange(tx, project, { by: access, action: "add-scenario" }, copy, {
      lines: [`A copy of ${scenario.name}`],
    });
    return copy.id;
  });
}

export async function copyScenario(
  tx: Transaction,
  { id, projectId, settings, penaltiesFromVisits }: ScenarioRow,
  own: { name: string; chosen?: boolean; publishedAt?: Date },
): Promise<string> {
  const parts = { where: { scenarioId: id }, omit: { scenarioId: true } } as const;
  const result = await tx.storedResult.findUnique(parts);
  const decisions = await tx.decision.findMany({ ...parts, omit: { id: true, scenarioId: true } });
  const copy = await tx.scenario.create({
    data: {
      ...own,
      projectId,
      settings,
      penaltiesFromVisits,
      weights: { createMany: { data: await tx.ownerWeight.findMany(parts) } },
      overrides: { createMany: { data: await tx.pageOverride.findMany(parts) } },
      decisions: { createMany: { data: decisions } },
      result: result ? { create: { ...result, identities: null } } : undefined,
    },
  });
  return copy.id;
}

export function renameScenario(access: EditorAccess, id: string, name: string): Promise<void> {
  return withScenario(access, id, async (tx, scenario, project) => {
    if (name === scenario.name) return;
    await checkNameIsFree(tx, access, name);
    await tx.scenario.update({ where: { id }, data: { name } });
    await recordScenarioChange(tx, project, { by: access, action: "rename-scenario" }, scenario, {
      lines: [`Name: ${scenario.name} → ${name}`],
    });
  });
}

export function deleteScenario(access: EditorAccess, id: string): Promise<void> {
  return withScenario(access, id, async (tx, scenario, project) => {
    const answers = await tx.answer.findMany({
      where: { scenarioId: id },
      include: { owner: true },
    });
    await tx.scenario.delete({ where: { id } });
    await recordScenarioChange(tx, project, { by: access, action: "delete-scenario" }, scenario, {
      lines: answers.map((answer) => `${answer.owner.name}: ${describeAnswer(answer)}`),
    });
  });
}

/** Makes it the one scenario that owners and the report show, or takes that back. */
export function chooseScenario(access: EditorAccess, id: string, chosen: boolean): Promise<void> {
  return withScenario(access, id, async (tx, scenario, project) => {
    const { projectId, publishedAt } = scenario;
    if (chosen === scenario.chosen) return;
    if (chosen && !publishedAt && (await tx.scenario.count({ where: agreedPlanOf(access) }))) {
      throw new InputError(
        "An agreed plan stands. Publish this scenario in its place, or withdraw it first.",
      );
    }
    if (chosen) await tx.scenario.updateMany({ where: { projectId }, data: { chosen: false } });
    await tx.scenario.update({ where: { id }, data: { chosen } });
    const action = chosen ? "choose" : "withdraw";
    await recordScenarioChange(tx, project, { by: access, action }, scenario);
  });
}

export function changeScenario(
  access: EditorAccess,
  id: string,
  change: ScenarioChange,
): Promise<void> {
  return editScenario(access, id, "change-settings", (tx, scenario) =>
    writeControls(tx, scenario, change),
  );
}

export async function writeControls(
  tx: Transaction,
  scenario: ScenarioRow,
  change: ScenarioChange,
): Promise<void> {
  const stored = { ...scenario, settings: settingsOf(scenario), weights: {} };
  const { settings, penaltiesFromVisits, weights } = applyChange(stored, change);
  checkPromotions(settings);
  await tx.scenario.update({
    where: { id: scenario.id },
    data: { settings: JSON.stringify(settings), penaltiesFromVisits },
  });
  await setWeights(tx, scenario, weights);
}

export function setOverride(
  access: EditorAccess,
  id: string,
  override: PageOverride,
): Promise<void> {
  return editScenario(access, id, "change-settings", async (tx, { projectId }) => {
    const where = { projectId, id: override.pageId, linkless: false, link: null };
    if (!isEmpty(override) && !(await tx.page.count({ where })))
      throw new InputError("This page no longer exists.");
    await writeOverride(tx, id, override);
  });
}

export async function writeOverride(
  tx: Transaction,
  scenarioId: string,
  override: PageOverride,
): Promise<void> {
  await tx.pageOverride.deleteMany({ where: { scenarioId, pageId: override.pageId } });
  if (!isEmpty(override)) await tx.pageOverride.create({ data: { scenarioId, ...override } });
}

function isEmpty({ pageId, ...fields }: PageOverride): boolean {
  return Object.values(fields).every((value) => value === null);
}

async function checkNameIsFree(
  tx: Transaction,
  { projectId }: EditorAccess,
  name: string,
): Promise<void> {
  if (await tx.scenario.count({ where: { projectId, name } })) {
    throw new InputError(`There is already a scenario called “${name}”.`, "name");
  }
}

async function setWeights(
  tx: Transaction,
  { id: scenarioId, projectId }: ScenarioRow,
  weights: Record<string, number>,
): Promise<void> {
  for (const [ownerId, weight] of Object.entries(weights)) {
    if (!(await tx.owner.count({ where: { id: ownerId, projectId } }))) {
      throw new InputError("This owner no longer exists.", ownerId);
    }
    await tx.ownerWeight.deleteMany({ where: { scenarioId, ownerId } });
    if (weight !== 1) await tx.ownerWeight.create({ data: { scenarioId, ownerId, weight } });
  }
}
