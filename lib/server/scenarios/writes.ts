import { InputError } from "@/lib/plan/errors";
import { settingsSchema } from "@/lib/plan/schema";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { transaction, type ScenarioRow, type Transaction } from "@/lib/server/db/client";
import { touchProject } from "@/lib/server/pages/revision";
import { checkPromotions } from "@/lib/solver/search/promotion-bound";
import { applyChange } from "./changes";
import { agreedPlanOf, checkNotPublished, missingScenario, settingsOf } from "./rules";
import type { PageOverride, ScenarioChange } from "./schema";

/** Returns its id. */
export function createScenario(access: EditorAccess, name: string): Promise<string> {
  return transaction(async (tx) => {
    await touchProject(tx, access);
    await checkNameIsFree(tx, access, name);
    const settings = JSON.stringify(settingsSchema.parse({}));
    return (await tx.scenario.create({ data: { projectId: access.projectId, name, settings } })).id;
  });
}

/** Copies all of a scenario, its result too, but not its being chosen. Returns the copy's id. */
export function duplicateScenario(access: EditorAccess, id: string, name: string): Promise<string> {
  return withScenario(access, id, async (tx, scenario) => {
    await checkNameIsFree(tx, access, name);
    return copyScenario(tx, scenario, { name });
  });
}

export async function copyScenario(
  tx: Transaction,
  { id, projectId, settings, penaltiesFromVisits, menuChoices }: ScenarioRow,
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
      menuChoices,
      weights: { createMany: { data: await tx.ownerWeight.findMany(parts) } },
      overrides: { createMany: { data: await tx.pageOverride.findMany(parts) } },
      decisions: { createMany: { data: decisions } },
      result: result ? { create: result } : undefined,
    },
  });
  return copy.id;
}

export function renameScenario(access: EditorAccess, id: string, name: string): Promise<void> {
  return withScenario(access, id, async (tx, scenario) => {
    if (name !== scenario.name) await checkNameIsFree(tx, access, name);
    await tx.scenario.update({ where: { id }, data: { name } });
  });
}

export function deleteScenario(access: EditorAccess, id: string): Promise<void> {
  return withScenario(access, id, async (tx) => {
    await tx.scenario.delete({ where: { id } });
  });
}

/** Makes it the one scenario that owners and the report show, or takes that back. */
export function chooseScenario(access: EditorAccess, id: string, chosen: boolean): Promise<void> {
  return withScenario(access, id, async (tx, { projectId, publishedAt }) => {
    if (chosen && !publishedAt && (await tx.scenario.count({ where: agreedPlanOf(access) }))) {
      throw new InputError(
        "An agreed plan stands. Publish this scenario in its place, or withdraw it first.",
      );
    }
    if (chosen) await tx.scenario.updateMany({ where: { projectId }, data: { chosen: false } });
    await tx.scenario.update({ where: { id }, data: { chosen } });
  });
}

export function changeScenario(
  access: EditorAccess,
  id: string,
  change: ScenarioChange,
): Promise<void> {
  return withScenario(access, id, async (tx, scenario) => {
    checkNotPublished(scenario);
    const stored = { ...scenario, settings: settingsOf(scenario), weights: {} };
    const { settings, penaltiesFromVisits, weights } = applyChange(stored, change);
    checkPromotions(settings);
    await tx.scenario.update({
      where: { id },
      data: { settings: JSON.stringify(settings), penaltiesFromVisits },
    });
    await setWeights(tx, scenario, weights);
  });
}

export function setOverride(
  access: EditorAccess,
  id: string,
  { pageId, ...fields }: PageOverride,
): Promise<void> {
  return withScenario(access, id, async (tx, { projectId, publishedAt }) => {
    checkNotPublished({ publishedAt });
    await tx.pageOverride.deleteMany({ where: { scenarioId: id, pageId } });
    if (Object.values(fields).every((value) => value === null)) return;

    const page = await tx.page.findFirst({
      where: { projectId, id: pageId, linkless: false, link: null },
    });
    if (!page) throw new InputError("This page no longer exists.");
    await tx.pageOverride.create({ data: { scenarioId: id, pageId, ...fields } });
  });
}

/** Writes in a transaction that holds the project's lock, to a scenario of that project. */
export function withScenario<Value>(
  access: EditorAccess,
  id: string,
  write: (tx: Transaction, scenario: ScenarioRow) => Promise<Value>,
): Promise<Value> {
  return transaction(async (tx) => {
    await touchProject(tx, access);
    const scenario = await tx.scenario.findFirst({ where: { id, projectId: access.projectId } });
    return write(tx, scenario ?? missingScenario());
  });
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
