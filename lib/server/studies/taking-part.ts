import type { z } from "zod";
import type { StudyAccess } from "@/lib/server/access/scopes";
import { hashToken } from "@/lib/server/access/tokens";
import { db, transaction } from "@/lib/server/db/client";
import type { Design } from "@/lib/study/design";
import { isDirect, isPossible, TOP } from "@/lib/study/tree";
import { isAllowed } from "./allowance";
import {
  MAX_PARTICIPANTS,
  type joiningSchema,
  type signedAnswerSchema,
  type Sitting,
} from "./schema";
import { sittingOf } from "./sitting";
import { readVariants } from "./variants";

/** A participant's request that is turned down, with the status that says why. */
export class Refusal extends Error {
  constructor(
    readonly status: 400 | 409 | 410 | 413 | 429,
    message: string,
  ) {
    super(message);
  }
}

export const TOO_MANY = "Too many requests. Try again in a few minutes.";

function hashOf({ studyId }: StudyAccess, secret: string): string {
  return hashToken(`${studyId} ${secret}`);
}

/** Gives a newcomer the navigation that has the fewest people. Anybody else gets theirs again. */
export async function joinStudy(
  access: StudyAccess,
  { secret, panelId }: z.output<typeof joiningSchema>,
  address: string,
): Promise<Sitting> {
  const { studyId } = access;
  const secretHash = hashOf(access, secret);
  const variants = await readVariants(studyId);
  return transaction(async (tx) => {
    // The write holds off other newcomers, and a planner's change to the tasks.
    const study = await tx.study.update({
      where: { id: studyId },
      data: { id: studyId },
      select: { design: true },
    });
    const design: Design = JSON.parse(study.design);
    const known = await tx.participant.findUnique({
      where: { secretHash },
      select: { variant: true, attempts: { select: { task: true } } },
    });
    if (known) {
      return sittingOf(
        variants[known.variant],
        design,
        secretHash,
        known.attempts.map(({ task }) => task),
      );
    }
    if (!isAllowed("newcomer", studyId, address)) throw new Refusal(429, TOO_MANY);
    const groups = await tx.participant.groupBy({
      by: ["variant", "excluded"],
      where: { studyId },
      _count: true,
    });
    const number = groups.reduce((sum, { _count }) => sum + _count, 1);
    if (number > MAX_PARTICIPANTS) throw new Refusal(410, "This study is full.");
    const sizes = variants.map(
      (_, at) => groups.find((one) => one.variant === at && !one.excluded)?._count ?? 0,
    );
    const variant = sizes.indexOf(Math.min(...sizes));
    await tx.participant.createMany({
      data: { studyId, number, variant, secretHash, panelId: design.panelParameter && panelId },
    });
    return sittingOf(variants[variant], design, secretHash);
  });
}

/** The same answer may come twice, when the reply to the first was lost. Another is refused. */
export async function saveAnswer(
  access: StudyAccess,
  { secret, task, path, skipped, seconds }: z.output<typeof signedAnswerSchema>,
): Promise<void> {
  const { studyId } = access;
  const participant = await db().participant.findUnique({
    where: { secretHash: hashOf(access, secret) },
    select: { number: true, variant: true },
  });
  if (!participant) throw new Refusal(400, "Start the study first.");
  const right = (JSON.parse(access.design) as Design).tasks.at(task - 1)?.pages;
  if (!right) throw new Refusal(400, `This study has no task ${task}.`);
  const { entries } = (await readVariants(studyId))[participant.variant];
  if (!isPossible(entries, path))
    throw new Refusal(400, "That path is not one that the menus allow.");
  const answer = skipped ? undefined : entries[path.at(-1) ?? TOP]?.target;
  if (!skipped && answer === undefined) throw new Refusal(400, "That path ends at no page.");

  const key = { studyId, number: participant.number, task };
  const data = {
    path: JSON.stringify(path),
    skipped,
    seconds,
    success: answer !== undefined && right.includes(answer),
    direct: isDirect(entries, path),
  };
  // An update that is not empty makes this one statement, so two requests cannot both insert.
  const stored = await transaction((tx) =>
    tx.attempt.upsert({
      where: { studyId_number_task: key },
      create: { ...key, ...data },
      update: { task },
    }),
  );
  if (stored.path !== data.path || stored.skipped !== skipped)
    throw new Refusal(409, `Task ${task} has been answered already.`);
}
