import { singleton } from "@/lib/server/singleton";

/** What one address may ask of one study. A thousand people in one office stay within both. */
const ALLOWANCES = {
  request: { count: 20_000, ms: 60_000 },
  newcomer: { count: 1_000, ms: 600_000 },
};

// Kept in memory, by each instance for itself, so that no address is ever stored.
const counts = singleton(
  "study allowances",
  () => new Map<string, { count: number; until: number }>(),
);

/** Counts one more, and says whether that is allowed. */
export function isAllowed(
  kind: keyof typeof ALLOWANCES,
  studyId: string,
  address: string,
): boolean {
  const [all, now, key] = [counts.get(), Date.now(), `${kind} ${studyId} ${address}`];
  let tally = all.get(key);
  if (!tally || tally.until <= now) {
    for (const [other, { until }] of all) if (until <= now) all.delete(other);
    all.set(key, (tally = { count: 0, until: now + ALLOWANCES[kind].ms }));
  }
  return ++tally.count <= ALLOWANCES[kind].count;
}
