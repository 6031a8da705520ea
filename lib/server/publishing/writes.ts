import type { z } from "zod";
import { InputError } from "@/lib/plan/errors";
import type { EditorAccess, OwnerAccess } from "@/lib/server/access/scopes";
import { transaction } from "@/lib/server/db/client";
import { lockProject, readRevision, touchProject } from "@/lib/server/pages/revision";
import { readStoredResult } from "@/lib/server/results/reads";
import { findScenario } from "@/lib/server/scenarios/reads";
import { recordScenarioChange } from "@/lib/server/scenarios/recording";
import { agreedPlanOf, checkNotPublished, missingScenario } from "@/lib/server/scenarios/rules";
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
    await tx.storedResult.updateMany({ where: { scenarioId }, data: { plan, result: packed } });
    await recordScenarioChange(tx, project, { by: access, action: "publish" }, scenario, {
      lines: [`Frozen as “${name}”`],
    });
    return scenarioId;
  });
}

/** An owner can change their answer for as long as the plan stands. */
export function answerPlan(
  access: OwnerAccess,
  { scenarioId, agrees, reason }: z.output<typeof answerSchema>,
): Promise<void> {
  const { ownerId } = access;
  return transaction(async (tx) => {
    await lockProject(tx, access);
    if (!(await tx.scenario.count({ where: { ...agreedPlanOf(access), id: scenarioId } }))) {
      throw new InputError(
        "The web team has withdrawn or replaced this plan. Reload to see what stands now.",
      );
    }
    await tx.answer.deleteMany({ where: { scenarioId, ownerId } });
    await tx.answer.create({ data: { scenarioId, ownerId, agrees, reason } });
  });
}
