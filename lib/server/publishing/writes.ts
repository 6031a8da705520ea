import type { z } from "zod";
import { InputError } from "@/lib/plan/errors";
import type { EditorAccess, OwnerAccess } from "@/lib/server/access/scopes";
import { db, transaction, type Transaction } from "@/lib/server/db/client";
import { recordDetails } from "@/lib/server/pages/history";
import { readRevision, touchProject } from "@/lib/server/pages/revision";
import { readIdentities } from "@/lib/server/results/identities";
import { readStoredResult } from "@/lib/server/results/reads";
import {
  decisionOf,
  toStored,
  withCurrentPaths,
  withPageIds,
} from "@/lib/server/scenarios/decisions";
import { findScenario } from "@/lib/server/scenarios/reads";
import { recordScenarioChange } from "@/lib/server/scenarios/recording";
import { agreedPlanOf, checkNotPublished, missingScenario } from "@/lib/server/scenarios/rules";
import { describeAnswer } from "@/lib/server/scenarios/words";
import { copyScenario } from "@/lib/server/scenarios/writes";
import type { answerSchema } from "./schema";

const NAME = "Agreed plan";

/**
 * Makes a frozen copy of a scenario and its result, and chooses it: owners, the report, exports and
 * the audit all follow the chosen scenario. An earlier agreed plan is kept with its answers.
 * `solvedAt` names the result that the planner has seen. Returns the copy's id.
 */
export async function publishScenario(
  access: EditorAccess,
  { id, solvedAt }: { id: string; solvedAt: number },
): Promise<string> {
  const { projectId } = access;
  const revision = await readRevision(access);
  const { result } = (await findScenario(access, id)) ?? missingScenario();
  if (!result || result.stale)
    throw new InputError("Solve this scenario first: only an up-to-date result can be published.");
  // Reading it brings its titles and labels up to date, for the last time.
  const { plan, result: packed } = await readStoredResult(access, id);
  const identities = await readIdentities(db(), projectId);

  return transaction(async (tx) => {
    const project = await touchProject(tx, access);
    const scenarios = await tx.scenario.findMany({
      where: { projectId },
      include: { result: { select: { solvedAt: true } } },
    });
    const scenario = scenarios.find((one) => one.id === id) ?? missingScenario();
    checkNotPublished(scenario);
    if (project.revision !== revision + 1 || scenario.result?.solvedAt.getTime() !== solvedAt) {
      throw new InputError(
        "Someone has just changed this scenario. Reload to see it, and publish again.",
      );
    }

    let name = NAME;
    const taken = new Set(scenarios.map((one) => one.name));
    for (let count = 2; taken.has(name); count++) name = `${NAME} ${count}`;
    await tx.scenario.updateMany({ where: { projectId }, data: { chosen: false } });
    const scenarioId = await copyScenario(tx, scenario, {
      name,
      chosen: true,
      publishedAt: new Date(),
    });
    await tx.storedResult.updateMany({
      where: { scenarioId },
      data: { plan, result: packed, identities },
    });
    await freezeDecisions(tx, projectId, scenarioId);
    await recordScenarioChange(tx, project, { by: access, action: "publish" }, scenario, {
      lines: [`Frozen as “${name}”`],
    });
    return scenarioId;
  });
}

/** A frozen plan's decisions name its pages by the paths that those have in it. */
async function freezeDecisions(
  tx: Transaction,
  projectId: string,
  scenarioId: string,
): Promise<void> {
  const rows = await tx.decision.findMany({ where: { scenarioId } });
  const current = await withCurrentPaths(tx, projectId, rows.map(decisionOf));
  for (const [index, decision] of (await withPageIds(tx, projectId, current)).entries()) {
    const { value } = toStored(decision, 0);
    if (value !== rows[index].value)
      await tx.decision.update({ where: { id: rows[index].id }, data: { value } });
  }
}

/** An owner can change their answer for as long as the plan stands. What they wrote before is kept. */
export function answerPlan(
  access: OwnerAccess,
  { scenarioId, agrees, reason }: z.output<typeof answerSchema>,
): Promise<void> {
  const { ownerId } = access;
  return transaction(async (tx) => {
    const project = await touchProject(tx, access);
    const plan = await tx.scenario.findFirst({
      where: { ...agreedPlanOf(access), id: scenarioId },
    });
    if (!plan) {
      throw new InputError(
        "The web team has withdrawn or replaced this plan. Reload to see what stands now.",
      );
    }
    const where = { scenarioId, ownerId };
    const earlier = await tx.answer.findFirst({ where });
    await tx.answer.deleteMany({ where });
    await tx.answer.create({
      data: { ...where, agrees, reason: reason || (earlier?.reason ?? "") },
    });
    const lines = [`${plan.name}: ${describeAnswer({ agrees, reason })}`];
    await recordDetails(tx, project, { by: access, action: "answer" }, { lines });
  });
}
