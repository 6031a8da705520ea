import * as z from "zod";
import { excessOf } from "@/lib/plan/decisions";
import { InputError } from "@/lib/plan/errors";
import type { EditorAccess } from "@/lib/server/access/scopes";
import type { ScenarioRow, Transaction } from "@/lib/server/db/client";
import { idSchema } from "@/lib/server/ids";
import { startSolve } from "@/lib/server/results/solving";
import { mergeChanges } from "@/lib/server/scenarios/changes";
import { decisionOf, toStored } from "@/lib/server/scenarios/decisions";
import { editScenario } from "@/lib/server/scenarios/recording";
import type { ScenarioEdit, ScenarioRecord } from "@/lib/server/scenarios/schema";
import { writeControls, writeOverride } from "@/lib/server/scenarios/writes";
import { checkAllSeen, restorationSchema } from "./restore";

export const scenarioRestorationSchema = restorationSchema
  .omit({ pageId: true })
  .extend({ scenarioId: idSchema });

/** Puts a scenario's settings and decisions back as they were before a change, and solves it. */
export async function restoreScenario(
  access: EditorAccess,
  { scenarioId, revision, seen }: z.output<typeof scenarioRestorationSchema>,
): Promise<void> {
  await editScenario(access, scenarioId, "restore-scenario", async (tx, scenario) => {
    const changes = await tx.change.findMany({
      where: { projectId: access.projectId, scenarioId, revision: { gte: revision } },
      orderBy: { revision: "desc" },
    });
    checkAllSeen(changes, seen);
    const records = changes.map((change): ScenarioRecord => JSON.parse(change.scenario ?? "{}"));
    const edits = records.flatMap(({ undo }) => undo ?? []);
    await applyInTurn(tx, scenario, edits);
  });
  await startSolve(access, scenarioId);
}

export async function applyInTurn(
  tx: Transaction,
  scenario: ScenarioRow,
  edits: ScenarioEdit[],
): Promise<void> {
  const { id: scenarioId, projectId } = scenario;
  const change = edits.map((edit) => edit.change).reduce(mergeChanges, {});
  // An earlier release kept nothing of an owner that it removed.
  const owners = new Set((await tx.owner.findMany({ where: { projectId } })).map(({ id }) => id));
  const weights = Object.entries(change.weights ?? {}).filter(([id]) => owners.has(id));
  await writeControls(tx, scenario, { ...change, weights: Object.fromEntries(weights) });

  for (const override of edits.flatMap(({ overrides }) => overrides)) {
    await writeOverride(tx, scenarioId, override);
  }
  for (const { position, decision } of edits.flatMap(({ decisions }) => decisions)) {
    await tx.decision.deleteMany({ where: { scenarioId, position } });
    if (decision)
      await tx.decision.create({ data: { ...toStored(decision, position), scenarioId } });
  }
  const excess = excessOf((await tx.decision.findMany({ where: { scenarioId } })).map(decisionOf));
  if (excess) throw new InputError(`That state cannot be restored. ${excess}`);
}
