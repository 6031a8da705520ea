import * as z from "zod";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { transaction, type Transaction } from "@/lib/server/db/client";
import { lockProject } from "@/lib/server/pages/revision";
import { missingScenario } from "@/lib/server/scenarios/rules";
import { stepChangeSchema, type Checked, type StepMark, type Verdict } from "./schema";

/** Gives a step to someone, or ticks it. */
export function markStep(
  access: EditorAccess,
  { scenarioId, step, sentence, ...change }: z.output<typeof stepChangeSchema>,
): Promise<void> {
  return transaction(async (tx) => {
    await lockProject(tx, access);
    if (!(await tx.scenario.count({ where: { id: scenarioId, projectId: access.projectId } })))
      missingScenario();
    const where = { scenarioId, step };
    const mark = currentMark((await tx.stepMark.findFirst({ where })) ?? undefined, step, sentence);
    await tx.stepMark.deleteMany({ where });
    await tx.stepMark.createMany({ data: { ...mark, ...change, scenarioId } });
  });
}

/** A check ticks what it finds done, and takes back its own tick from what it no longer does. */
export async function writeCheck(
  tx: Transaction,
  { projectId }: EditorAccess,
  check: { scenarioId: string; address: string; verdict: Verdict; steps: Checked["steps"] },
): Promise<void> {
  const { scenarioId, address, verdict, steps } = check;
  if (!(await tx.scenario.count({ where: { id: scenarioId, projectId } }))) missingScenario();
  const marks = new Map(
    (await tx.stepMark.findMany({ where: { scenarioId } })).map((mark) => [mark.step, mark]),
  );
  const data = steps.map(({ step, sentence, found }) => {
    const mark = currentMark(marks.get(step), step, sentence);
    return { ...mark, scenarioId, found, ticked: found === true || (mark.ticked && !mark.found) };
  });
  await tx.stepMark.deleteMany({ where: { scenarioId } });
  await tx.stepMark.createMany({ data });
  await tx.siteCheck.deleteMany({ where: { projectId } });
  await tx.siteCheck.createMany({ data: { projectId, address, verdict: JSON.stringify(verdict) } });
}

/** A step that has been reworded since keeps only who is to do it. */
function currentMark(mark: StepMark | undefined, step: string, sentence: string): StepMark {
  if (mark?.sentence === sentence) return mark;
  return { step, sentence, assignee: mark?.assignee ?? "", ticked: false, found: null };
}
