import type { OwnerAccess, ProjectScope } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import { agreedPlanOf } from "@/lib/server/scenarios/rules";
import type { Answer } from "./schema";

const ANSWER = { agrees: true, reason: true, answeredAt: true } as const;

export interface OwnerAnswer {
  name: string;
  hasLink: boolean;
  answer: Answer | undefined;
}

/** The agreed plan, as an owner is asked about it. */
export interface Question {
  scenarioId: string;
  answer: Answer | undefined;
}

export async function hasAgreedPlan(scope: ProjectScope): Promise<boolean> {
  return (await db().scenario.count({ where: agreedPlanOf(scope) })) > 0;
}

/** Every owner, by name, with what they have said to a published plan. */
export async function listAnswers(
  { projectId }: ProjectScope,
  scenarioId: string,
): Promise<OwnerAnswer[]> {
  const owners = await db().owner.findMany({
    where: { projectId, OR: [{ removedAt: null }, { answers: { some: { scenarioId } } }] },
    include: { answers: { where: { scenarioId }, select: ANSWER } },
  });
  return owners
    .map(({ name, tokenHash, answers }) => ({
      name,
      hasLink: tokenHash !== null,
      answer: answers.at(0),
    }))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

export async function findQuestion(access: OwnerAccess): Promise<Question | undefined> {
  const plan = await db().scenario.findFirst({
    where: agreedPlanOf(access),
    select: { id: true, answers: { where: { ownerId: access.ownerId }, select: ANSWER } },
  });
  return plan ? { scenarioId: plan.id, answer: plan.answers.at(0) } : undefined;
}
