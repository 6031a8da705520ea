import type { z } from "zod";
import { InputError } from "@/lib/plan/errors";
import { IMPORTANCE } from "@/lib/plan/importance";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { transaction } from "@/lib/server/db/client";
import { decide } from "@/lib/server/decisions/writes";
import type { JobState } from "@/lib/server/jobs/schema";
import { lockProject } from "@/lib/server/pages/revision";
import { setFields } from "@/lib/server/pages/set-fields";
import { startSolve } from "@/lib/server/results/solving";
import { requireWorkingScenario } from "@/lib/server/scenarios/working";
import { readReview } from "./reads";
import type { dismissalSchema, wishSchema } from "./schema";

/** A finding's id outlasts a crawl, so it stays dismissed. */
export function dismissFinding(
  access: EditorAccess,
  { id, dismissed }: z.output<typeof dismissalSchema>,
): Promise<void> {
  return transaction(async (tx) => {
    const project = await lockProject(tx, access);
    const others = (JSON.parse(project.dismissed) as string[]).filter((other) => other !== id);
    const data = { dismissed: JSON.stringify(dismissed ? [...others, id] : others) };
    await tx.project.updateMany({ where: { id: project.id }, data });
  });
}

export async function applyRemedy(access: EditorAccess, id: string): Promise<void> {
  const scenarioId = await requireWorkingScenario(access);
  const remedy = (await readReview(access, scenarioId)).findings.find(
    (one) => one.id === id,
  )?.remedy;
  if (!remedy) throw new InputError("The review no longer has this remedy.");
  const { edits, decisions } = remedy;
  if (edits) await setFields(access, edits);
  if (decisions) await decide(access, { scenarioId, decisions });
}

/** Gives a page a preset's limit and penalty, and solves the working scenario. */
export async function stateWish(
  access: EditorAccess,
  { path, importance }: z.output<typeof wishSchema>,
): Promise<JobState<null>> {
  const scenarioId = await requireWorkingScenario(access);
  const preset = importance && IMPORTANCE[importance];
  await setFields(access, [{ path, limit: preset?.limit, penalty: preset?.penalty }]);
  return startSolve(access, scenarioId);
}
