import type { StopReason } from "@/lib/plan/result";

export interface SolveOptions {
  /** Called now and then with a fraction that rises from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** Asked often. Once it is true, the best layout so far is returned. */
  isCancelled?: () => boolean;
  /** In seconds. Without it the plan's own time limit holds, or else 30 seconds. */
  timeLimit?: number;
  /** The most bytes that the search may hold in tables; 512 MB if left out. */
  memoryLimit?: number;
}

const DEFAULT_MEMORY_LIMIT = 512 * 2 ** 20;
/** A step takes a few nanoseconds, so this is well under a millisecond. */
const STEPS_BETWEEN_POLLS = 20_000;
const PROGRESS_STEP = 0.01;

/** Unwinds a search that may not go on. A pause is a stop that only ends its turn. */
export class Stop extends Error {
  constructor(readonly reason: StopReason | "pause") {
    super(`The search stopped: ${reason}.`);
  }
}

/** Counts the search's steps and bytes, and throws a Stop when it has had its share. */
export class Budget {
  private steps = 0;
  private nextPoll = 0;
  private pauseAt = Infinity;
  private bytes = 0;
  private progress = 0;
  private readonly deadline: number;

  constructor(
    private readonly options: SolveOptions,
    timeLimit: number,
  ) {
    this.deadline = performance.now() + timeLimit * 1000;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps < this.nextPoll) return;
    this.nextPoll = this.steps + STEPS_BETWEEN_POLLS;
    if (this.options.isCancelled?.()) throw new Stop("cancelled");
    if (performance.now() >= this.deadline) throw new Stop("time");
    if (this.steps >= this.pauseAt) throw new Stop("pause");
  }

  /** Call it before allocating. */
  claim(bytes: number): void {
    if (this.bytes + bytes > (this.options.memoryLimit ?? DEFAULT_MEMORY_LIMIT)) {
      throw new Stop("memory");
    }
    this.bytes += bytes;
  }

  report(fraction: number): void {
    if (fraction < Math.min(this.progress + PROGRESS_STEP, 1)) return;
    this.progress = fraction;
    this.options.onProgress?.(fraction);
  }
}
