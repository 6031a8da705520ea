import { answerOf, type Attempt } from "./attempt";
import { chainOf, TOP, type StudyEntry } from "./tree";

/** An entry that people opened at a task. */
export interface Way {
  entry: number;
  label: string;
  /** 0 in the top menu. */
  level: number;
  /** How many opened it, and how many of those chose it. */
  people: number;
  ended: number;
  isRight: boolean;
  /** It is a right answer, or has one beneath it. */
  leadsRight: boolean;
}

/** The part of the tree that people walked, with the right answers, in menu order. */
export function waysOf(entries: StudyEntry[], attempts: Attempt[], right: number[]): Way[] {
  const leading = new Set(right.flatMap((entry) => chainOf(entries, entry)));
  const ways = new Map<number, Way>();
  function wayOf(entry: number): Way {
    const way = ways.get(entry) ?? {
      entry,
      label: entries[entry].label,
      level: chainOf(entries, entry).length - 1,
      people: 0,
      ended: 0,
      isRight: right.includes(entry),
      leadsRight: leading.has(entry),
    };
    ways.set(entry, way);
    return way;
  }
  for (const entry of leading) wayOf(entry);
  for (const attempt of attempts) {
    for (const entry of new Set(attempt.path)) if (entry !== TOP) wayOf(entry).people++;
    const answer = answerOf(attempt);
    if (answer !== undefined) wayOf(answer).ended++;
  }
  return [...ways.values()].sort((a, b) => a.entry - b.entry);
}
