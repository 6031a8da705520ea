export interface Timing {
  /** The first run, before the JIT compiler has warmed to the work. */
  first: number;
  /** The median of the later runs, or the first if there was time for no more. */
  warm: number;
}

const ENOUGH_MS = 3000;

/** Times pieces of work in milliseconds. They take turns, so that a busy machine slows all alike. */
export function timeInTurns(works: (() => void)[], leastRuns = 1, mostRuns = 41): Timing[] {
  const times = works.map((): number[] => []);
  const end = performance.now() + ENOUGH_MS;
  for (let run = 0; run < leastRuns || (run < mostRuns && performance.now() < end); run++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now();
      work();
      times[index].push(performance.now() - start);
    }
  }
  return times.map(([first, ...later]) => ({
    first,
    warm: later.sort((a, b) => a - b)[later.length >> 1] ?? first,
  }));
}

/** The most memory that this process has held, Node's own included. */
export function peakMegabytes(): number {
  return (process.resourceUsage().maxRSS * 1024) / 1e6;
}
