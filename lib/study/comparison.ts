import { capitalise } from "@/lib/labels/text";
import { groupBy } from "@/lib/plan/group-by";
import { countOf } from "@/lib/plan/words";
import { successOf, type Attempt } from "./attempt";
import { differenceOf, type Difference } from "./statistics";

type Outcome = Pick<Attempt, "participant" | "task" | "success">;

/** One navigation against the study's first. */
export interface StudyComparison {
  overall: Difference;
  /** By the task's number. */
  tasks: Record<number, Difference | undefined>;
}

/**
 * `rivals` is how many navigations are held against the first. All the verdicts of a study together
 * say "better" by chance at most one time in twenty: half of that risk is the tasks'.
 */
export function compareAttempts(
  before: Outcome[],
  after: Outcome[],
  rivals = 1,
): StudyComparison | undefined {
  if (before.length === 0 || after.length === 0) return undefined;
  const [a, b] = [before, after].map((attempts) => groupBy(attempts, ({ task }) => task));
  const shared = [...a.keys()].filter((task) => b.has(task));
  return {
    overall: differenceOf(sharesOf(before), sharesOf(after), rivals),
    tasks: Object.fromEntries(
      shared.map((task) => [
        task,
        differenceOf(sharesOf(a.get(task)), sharesOf(b.get(task)), rivals * shared.length),
      ]),
    ),
  };
}

/** Each person's share of successes. */
export function sharesOf(attempts: Outcome[] = []): number[] {
  return [...groupBy(attempts, ({ participant }) => participant).values()].map(successOf);
}

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

/** "+12", "−3" or "0", in percentage points. */
export function points(difference: number): string {
  const whole = Math.round(100 * difference);
  return whole === 0 ? "0" : `${whole < 0 ? "−" : "+"}${Math.abs(whole)}`;
}

export function describeDifference(
  difference: Difference,
  [first, second]: [string, string],
): string {
  const { before, after, interval, verdict, morePeople } = difference;
  const figures = `People succeeded at ${percent(after)} of their tasks with ${second}, and at ${percent(before)} with ${first}: ${points(after - before)} points, with a margin from ${interval.map(points).join(" to ")}.`;
  if (verdict !== "unclear") return `${capitalise(second)} is ${verdict}. ${figures}`;
  const more = morePeople
    ? ` A difference of this size would take about ${countOf(morePeople, "more person", "more people")} to show.`
    : "";
  return `No clear difference so far. ${figures}${more}`;
}
