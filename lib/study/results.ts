import { groupBy } from "@/lib/plan/group-by";
import { adviceOn, type Advice } from "./advice";
import { answerOf, successOf, type Attempt } from "./attempt";
import type { Task } from "./design";
import { intervalOf, medianOf, type Interval } from "./statistics";
import { TOP, trailOf, type Variant } from "./tree";
import { waysOf, type Way } from "./ways";

/** An entry, and how many people it concerns. */
export interface Tally {
  /** Its labels from the top down. */
  trail: string[];
  people: number;
  /** It is a right answer or, for a first click, on the way to one. */
  isRight: boolean;
}

export interface TaskResult {
  task: number;
  text: string;
  /** Skips included. */
  attempts: number;
  skips: number;
  /** Shares of the attempts, each with its 95% interval. */
  success: number;
  interval: Interval;
  directness: number;
  directnessInterval: Interval;
  /** The median. */
  seconds: number;
  firstClicks: Tally[];
  ends: Tally[];
  ways: Way[];
}

export interface StudyResults {
  participants: number;
  /** Those that anybody has attempted. */
  tasks: TaskResult[];
  /** Most failures first. */
  advice: Advice[];
}

/** What people did on one navigation. */
export function studyResults(variant: Variant, tasks: Task[], attempts: Attempt[]): StudyResults {
  const byTask = groupBy(attempts, ({ task }) => task);
  const attempted = tasks.flatMap((task, at) => {
    const own = byTask.get(at + 1);
    return own ? { number: at + 1, task, own, right: rightEntries(variant, task, own) } : [];
  });
  return {
    participants: new Set(attempts.map(({ participant }) => participant)).size,
    tasks: attempted.map(({ number, task, own, right }) => ({
      task: number,
      text: task.text,
      ...figuresOf(variant, own, right),
    })),
    advice: attempted
      .flatMap(({ own, right }) => adviceOn(variant, own, right))
      .sort((a, b) => b.failures - a.failures),
  };
}

/** Another tool's verdicts stand, so whatever it counted as a success is right. */
function rightEntries({ entries }: Variant, { pages }: Task, attempts: Attempt[]): number[] {
  const found = attempts.flatMap((attempt) => (attempt.success ? (answerOf(attempt) ?? []) : []));
  const listed = pages.flatMap((page) =>
    entries.flatMap(({ target }, at) => (target === page ? at : [])),
  );
  return [...new Set([...listed, ...found])];
}

function figuresOf(
  { entries }: Variant,
  attempts: Attempt[],
  right: number[],
): Omit<TaskResult, "task" | "text"> {
  const total = attempts.length;
  const count = (is: keyof Attempt): number => attempts.filter((attempt) => attempt[is]).length;
  const ways = waysOf(entries, attempts, right);
  const onTheWay = new Set(ways.flatMap(({ entry, leadsRight }) => (leadsRight ? entry : [])));
  const tally = (picks: (number | undefined)[], isRight: (entry: number) => boolean): Tally[] =>
    [...groupBy(picks, (entry) => entry ?? TOP)]
      .filter(([entry]) => entry !== TOP)
      .map(([entry, { length }]) => ({
        trail: trailOf(entries, entry),
        people: length,
        isRight: isRight(entry),
      }))
      .sort((a, b) => b.people - a.people);
  return {
    attempts: total,
    skips: count("skipped"),
    success: successOf(attempts),
    interval: intervalOf(count("success"), total),
    directness: count("direct") / total,
    directnessInterval: intervalOf(count("direct"), total),
    seconds: medianOf(attempts.map(({ seconds }) => seconds)),
    firstClicks: tally(
      attempts.map(({ path }) => path.find((step) => step !== TOP)),
      (entry) => onTheWay.has(entry),
    ),
    ends: tally(attempts.map(answerOf), (entry) => right.includes(entry)),
    ways,
  };
}
