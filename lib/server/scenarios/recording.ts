import type { EditorAccess } from "@/lib/server/access/scopes";
import {
  transaction,
  type ProjectRow,
  type ScenarioRow,
  type Transaction,
} from "@/lib/server/db/client";
import type { Action } from "@/lib/server/pages/history";
import { touchProject } from "@/lib/server/pages/revision";
import { checkNotPublished, missingScenario } from "./rules";
import type { ScenarioRecord } from "./schema";
import { editBetween, readState } from "./state";
import { describeEdit } from "./words";

/** Enters a write to a scenario in the history. `project` is the row that `touchProject` gave. */
export async function recordScenarioChange(
  tx: Transaction,
  { id: projectId, revision }: ProjectRow,
  { by: { planner }, action }: { by: EditorAccess; action: Action },
  { id: scenarioId, name }: Pick<ScenarioRow, "id" | "name">,
  { lines = [], undo }: Partial<Pick<ScenarioRecord, "lines" | "undo">> = {},
): Promise<void> {
  const scenario = JSON.stringify({ name, lines, undo } satisfies ScenarioRecord);
  const author = { userId: planner.id, authorName: planner.name };
  await tx.change.createMany({
    data: { projectId, revision, action, ...author, scenarioId, scenario },
  });
}

/** Writes in a transaction that holds the project's lock, to a scenario of that project. */
export function withScenario<Value>(
  access: EditorAccess,
  id: string,
  write: (tx: Transaction, scenario: ScenarioRow, project: ProjectRow) => Promise<Value>,
): Promise<Value> {
  return transaction(async (tx) => {
    const project = await touchProject(tx, access);
    const scenario = await tx.scenario.findFirst({ where: { id, projectId: access.projectId } });
    return write(tx, scenario ?? missingScenario(), project);
  });
}

/**
 * The one way in which a scenario's settings, weights, overrides and decisions are changed. It
 * refuses a published scenario, and records what the write did with the edit that takes it back.
 */
export function editScenario(
  access: EditorAccess,
  id: string,
  action: Action,
  write: (tx: Transaction, scenario: ScenarioRow) => Promise<void>,
): Promise<void> {
  return withScenario(access, id, async (tx, scenario, project) => {
    checkNotPublished(scenario);
    const before = await readState(tx, id);
    await write(tx, scenario);
    const after = await readState(tx, id);
    const undo = editBetween(after, before);
    if (!undo) return;
    const lines = await describeEdit(tx, project, { before, after, undo });
    await recordScenarioChange(tx, project, { by: access, action }, scenario, { lines, undo });
  });
}
