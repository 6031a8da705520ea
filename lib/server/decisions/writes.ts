import { MAX_DECISIONS, subjectOf, type Decision } from "@/lib/plan/decisions";
import { InputError } from "@/lib/plan/errors";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { REPLACED } from "@/lib/server/jobs/reads";
import type { JobState } from "@/lib/server/jobs/schema";
import { findRunningSolve, startSolve } from "@/lib/server/results/solving";
import { decisionOf, IN_ORDER, toStored } from "@/lib/server/scenarios/decisions";
import { editScenario } from "@/lib/server/scenarios/recording";

/**
 * Adds decisions in the planner's name, and solves around them. Each takes the place of the planner's
 * own earlier one on its subject. Another planner's is kept, and holds again if this one is undone.
 */
export async function decide(
  access: EditorAccess,
  { scenarioId, decisions }: { scenarioId: string; decisions: Decision[] },
): Promise<JobState<null>> {
  const { id: userId, name: by } = access.planner;
  await editScenario(access, scenarioId, "decide", async (tx) => {
    for (const decision of decisions) {
      const rows = await tx.decision.findMany({ where: { scenarioId }, ...IN_ORDER });
      const alike = rows.filter((row) => subjectOf(decisionOf(row)) === subjectOf(decision));
      const data = toStored({ ...decision, by }, (rows.at(-1)?.position ?? 0) + 1);
      if (decision.kind === "group" && alike.length > 0) {
        // A heading that is renamed must stay ahead of the moves into it.
        await tx.decision.update({ where: { id: alike[0].id }, data: { value: data.value } });
        continue;
      }
      const own = alike.filter((row) => row.userId === userId).map(({ id }) => id);
      if (rows.length - own.length >= MAX_DECISIONS) {
        throw new InputError(
          `A scenario holds at most ${MAX_DECISIONS} decisions. Undo one first.`,
        );
      }
      await tx.decision.deleteMany({ where: { id: { in: own } } });
      await tx.decision.create({ data: { ...data, scenarioId, userId } });
    }
  });
  return solveAround(access, scenarioId);
}

/** One that someone else has just undone is no fault. */
export async function undoDecision(
  access: EditorAccess,
  { scenarioId, id }: { scenarioId: string; id: string },
): Promise<JobState<null>> {
  await editScenario(access, scenarioId, "undo-decision", async (tx) => {
    await tx.decision.deleteMany({ where: { id, scenarioId } });
  });
  return solveAround(access, scenarioId);
}

/** A solve that takes this one's place began later, so it has this planner's decisions too. */
async function solveAround(access: EditorAccess, scenarioId: string): Promise<JobState<null>> {
  const job = await startSolve(access, scenarioId);
  if (job.status !== "failed" || job.message !== REPLACED) return job;
  return (await findRunningSolve(access, scenarioId)) ?? { status: "done", value: null };
}
