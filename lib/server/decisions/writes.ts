import {
  excessOf,
  isArrangement,
  isBlank,
  subjectOf,
  type Arrangement,
  type Decision,
} from "@/lib/plan/decisions";
import { InputError } from "@/lib/plan/errors";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { REPLACED } from "@/lib/server/jobs/reads";
import type { JobState } from "@/lib/server/jobs/schema";
import { findRunningSolve, startSolve } from "@/lib/server/results/solving";
import { decisionOf, readDecisions, toStored, withPageIds } from "@/lib/server/scenarios/decisions";
import { editScenario } from "@/lib/server/scenarios/recording";

/**
 * Adds decisions in the planner's name, and solves around them. Each takes the place of the planner's
 * own earlier one on its subject. Another planner's is kept, and holds again if this one is undone.
 * The decisions that hold on the subjects of `without` are taken away first.
 */
export async function decide(
  access: EditorAccess,
  {
    scenarioId,
    decisions,
    without,
  }: { scenarioId: string; decisions: Decision[]; without?: Decision[] },
): Promise<JobState<null>> {
  await record(access, scenarioId, decisions, without);
  return solveAround(access, scenarioId);
}

/** Gives a menu a name or an order, which needs no solve. A blank one gives it back the solver's. */
export async function arrangeMenu(
  access: EditorAccess,
  { scenarioId, arrangement }: { scenarioId: string; arrangement: Arrangement },
): Promise<void> {
  await record(access, scenarioId, [arrangement]);
}

function record(
  access: EditorAccess,
  scenarioId: string,
  decisions: Decision[],
  without: Decision[] = [],
): Promise<void> {
  const { projectId, planner } = access;
  const { id: userId, name: by } = planner;
  return editScenario(access, scenarioId, "decide", async (tx) => {
    for (const subject of without.map(subjectOf)) {
      const all = await readDecisions(tx, projectId, scenarioId);
      const holding = all.findLast((one) => subjectOf(one.decision) === subject);
      if (holding) await tx.decision.delete({ where: { id: holding.row.id } });
    }
    for (const decision of await withPageIds(tx, projectId, decisions)) {
      const all = await readDecisions(tx, projectId, scenarioId);
      const alike = all.filter((one) => subjectOf(one.decision) === subjectOf(decision));
      const data = toStored({ ...decision, by }, (all.at(-1)?.row.position ?? 0) + 1);
      if (decision.kind === "group" && alike.length > 0) {
        // A heading that is renamed must stay ahead of the moves into it.
        await tx.decision.update({ where: { id: alike[0].row.id }, data: { value: data.value } });
        continue;
      }

      const isReset = isArrangement(decision) && isBlank(decision);
      const replaced = alike.filter(({ row }) => isReset || row.userId === userId);
      const staying = all.filter((one) => !replaced.includes(one)).map((one) => one.decision);
      const excess = excessOf([...staying, decision]);
      if (excess && !isReset) throw new InputError(`${excess} Undo one first.`);
      await tx.decision.deleteMany({ where: { id: { in: replaced.map(({ row }) => row.id) } } });
      if (!isReset) await tx.decision.create({ data: { ...data, scenarioId, userId } });
    }
  });
}

/** One that someone else has just undone is no fault. */
export async function undoDecision(
  access: EditorAccess,
  { scenarioId, id }: { scenarioId: string; id: string },
): Promise<JobState<null>> {
  let needsSolve = true;
  await editScenario(access, scenarioId, "undo-decision", async (tx) => {
    const row = await tx.decision.findFirst({ where: { id, scenarioId } });
    needsSolve = !row || !isArrangement(decisionOf(row));
    await tx.decision.deleteMany({ where: { id, scenarioId } });
  });
  return needsSolve ? solveAround(access, scenarioId) : { status: "done", value: null };
}

/** A solve that takes this one's place began later, so it has this planner's decisions too. */
async function solveAround(access: EditorAccess, scenarioId: string): Promise<JobState<null>> {
  const job = await startSolve(access, scenarioId);
  if (job.status !== "failed" || job.message !== REPLACED) return job;
  return (await findRunningSolve(access, scenarioId)) ?? { status: "done", value: null };
}
