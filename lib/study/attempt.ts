import { groupBy } from "@/lib/plan/group-by";
import { medianOf } from "./statistics";

/** One person at one task. */
export interface Attempt {
  participant: number;
  /** Counted from 1. */
  task: number;
  /** The entries that were opened or gone back to, by their numbers. The last is the answer. */
  path: number[];
  skipped: boolean;
  success: boolean;
  direct: boolean;
  seconds: number;
}

/** Too few to tell a hurried person from a lucky one. */
const FEW_ATTEMPTS = 2;
/** Nobody reads a task and a menu in less. */
const LEAST_SECONDS = 2;

export function answerOf({ path, skipped }: Attempt): number | undefined {
  return skipped ? undefined : path.at(-1);
}

export function successOf(attempts: Pick<Attempt, "success">[]): number {
  return attempts.filter(({ success }) => success).length / attempts.length;
}

/** The participants who usually took under a third of the usual time, or under two seconds. */
export function hurriedAmong(attempts: Attempt[]): Set<number> {
  const paceOf = (some: Attempt[]): number => medianOf(some.map(({ seconds }) => seconds));
  const least = Math.max(LEAST_SECONDS, paceOf(attempts) / 3);
  const people = [...groupBy(attempts, ({ participant }) => participant)];
  return new Set(
    people.flatMap(([number, own]) =>
      own.length > FEW_ATTEMPTS && paceOf(own) < least ? number : [],
    ),
  );
}
