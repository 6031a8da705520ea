import type { z } from "zod";
import type { StudyAccess } from "@/lib/server/access/scopes";
import { hashToken } from "@/lib/server/access/tokens";
import type { Prisma, Transaction } from "@/lib/server/db/client";
import type { Design } from "@/lib/study/design";
import { isDirect, isPossible, TOP, type Variant } from "@/lib/study/tree";
import { isAllowed } from "./allowance";
import {
  MAX_PARTICIPANTS,
  type joiningSchema,
  type signedAnswerSchema,
  type Sitting,
} from "./schema";
import { sittingOf } from "./sitting";
import { together } from "./together";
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

/** A request, with the study's navigations read before its transaction begins. */
interface Signed {
  secretHash: string;
  variants: Variant[];
}

/** Gives a newcomer the navigation that has the fewest people. Anybody else gets theirs again. */
export async function joinStudy(
  access: StudyAccess,
  { secret, panelId }: z.output<typeof joiningSchema>,
  address: string,
): Promise<Sitting> {
  const { studyId } = access;
  const [secretHash, variants] = [hashOf(access, secret), await readVariants(studyId)];
  const { design, variant, done } = await seat(studyId, { secretHash, variants, panelId, address });
  return sittingOf(variants[variant], design, secretHash, done);
}

const seat = together<
  Signed & { panelId: string | undefined; address: string },
  { design: Design; variant: number; done: number[] }
>(async (tx, { id: studyId, design }, requests) => {
  const known = await readParticipants(tx, requests);
  const groups = await tx.participant.groupBy({
    by: ["variant", "excluded"],
    where: { studyId },
    _count: true,
  });
  let count = groups.reduce((sum, { _count }) => sum + _count, 0);
  const sizes = requests[0].variants.map(
    (_, at) => groups.find((one) => one.variant === at && !one.excluded)?._count ?? 0,
  );

  const newcomers: Prisma.ParticipantCreateManyInput[] = [];
  const outcomes = requests.map(({ secretHash, panelId, address }) => {
    const earlier = known.get(secretHash);
    if (earlier) {
      return { design, variant: earlier.variant, done: earlier.attempts.map(({ task }) => task) };
    }
    if (!isAllowed("newcomer", studyId, address)) return new Refusal(429, TOO_MANY);
    if (count >= MAX_PARTICIPANTS) return new Refusal(410, "This study is full.");
    const [number, variant] = [++count, sizes.indexOf(Math.min(...sizes))];
    sizes[variant]++;
    known.set(secretHash, { number, variant, attempts: [] });
    newcomers.push({
      studyId,
      number,
      variant,
      secretHash,
      panelId: design.panelParameter && panelId,
    });
    return { design, variant, done: [] };
  });
  await tx.participant.createMany({ data: newcomers });
  return outcomes;
});

type Answer = Omit<z.output<typeof signedAnswerSchema>, "secret">;

/** The same answer may come twice, when the reply to the first was lost. Another is refused. */
export async function saveAnswer(
  access: StudyAccess,
  { secret, ...answer }: z.output<typeof signedAnswerSchema>,
): Promise<void> {
  const { studyId } = access;
  const variants = await readVariants(studyId);
  await save(studyId, { secretHash: hashOf(access, secret), variants, answer });
}

const save = together<Signed & { answer: Answer }, undefined>(
  async (tx, { id: studyId, design }, requests) => {
    const known = await readParticipants(tx, requests);
    const attempts: Prisma.AttemptCreateManyInput[] = [];
    const outcomes = requests.map(({ secretHash, variants, answer }) => {
      const participant = known.get(secretHash);
      if (!participant) return new Refusal(400, "Start the study first.");
      const attempt = judge(answer, design, variants[participant.variant]);
      if (attempt instanceof Refusal) return attempt;

      const { task, path, skipped } = attempt;
      const earlier = participant.attempts.find((one) => one.task === task);
      if (earlier && (earlier.path !== path || earlier.skipped !== skipped))
        return new Refusal(409, `Task ${task} has been answered already.`);
      if (!earlier) {
        participant.attempts.push(attempt);
        attempts.push({ studyId, number: participant.number, ...attempt });
      }
      return undefined;
    });
    await tx.attempt.createMany({ data: attempts });
    return outcomes;
  },
);

function judge(
  { task, path, skipped, seconds }: Answer,
  { tasks }: Design,
  { entries }: Variant,
): Omit<Prisma.AttemptCreateManyInput, "studyId" | "number"> | Refusal {
  const right = tasks.at(task - 1)?.pages;
  if (!right) return new Refusal(400, `This study has no task ${task}.`);
  if (!isPossible(entries, path))
    return new Refusal(400, "That path is not one that the menus allow.");
  const answer = skipped ? undefined : entries[path.at(-1) ?? TOP]?.target;
  if (!skipped && answer === undefined) return new Refusal(400, "That path ends at no page.");
  return {
    task,
    path: JSON.stringify(path),
    skipped,
    seconds,
    success: answer !== undefined && right.includes(answer),
    direct: isDirect(entries, path),
  };
}

interface Participant {
  number: number;
  variant: number;
  attempts: { task: number; path: string; skipped: boolean }[];
}

/** By the hashes of their secrets. */
async function readParticipants(
  tx: Transaction,
  requests: Signed[],
): Promise<Map<string | null, Participant>> {
  const rows = await tx.participant.findMany({
    where: { secretHash: { in: requests.map(({ secretHash }) => secretHash) } },
    select: {
      secretHash: true,
      number: true,
      variant: true,
      attempts: { select: { task: true, path: true, skipped: true } },
    },
  });
  return new Map(rows.map((row) => [row.secretHash, row]));
}
