import type { StopReason } from "@/lib/plan/result";

export interface SolveOptions {
  /** Called now and then with a fraction that rises to 1. */
  onProgress?: (fraction: number) => void;
  /** Asked many times a second. Once it is true, the best layout so far is returned. */
  isCancelled?: () => boolean;
  /** In seconds. Without it the plan's own time limit holds, or else 30 seconds. */
  timeLimit?: number;
  /** The most bytes that the search may hold in its tables; 384 MB if left out. */
  memoryLimit?: number;
}

const DEFAULT_MEMORY_LIMIT = 384 * 2 ** 20;
/** A step is one pass through an inner loop. The rate is rough, and no proof depends on it. */
const STEPS_PER_SECOND = 50_000_000;
const STEPS_BETWEEN_POLLS = 50_000;
const PROGRESS_STEP = 0.01;

/** Unwinds a search that may not go on. A pause only ends its turn. */
export class Stop extends Error {
  constructor(readonly reason: StopReason | "pause") {
    super(`The search stopped: ${reason}.`);
  }
}

/** Counts a solve's steps and bytes, and throws a Stop when it has had its share. */
export class Budget {
  private readonly startTime = performance.now();
  private steps = 0;
  private nextPoll = 0;
  private pauseAt = Infinity;
  private bytes = 0;
  private progress = 0;

  constructor(
    private readonly options: SolveOptions,
    private readonly timeLimit: number,
  ) {}

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps >= this.nextPoll) this.poll();
  }

  /** Call it before allocating. */
  claim(bytes: number): void {
    if (this.bytes + bytes > (this.options.memoryLimit ?? DEFAULT_MEMORY_LIMIT)) {
      throw new Stop("memory");
    }
    this.bytes += bytes;
  }

  release(bytes: number): void {
    this.bytes -= bytes;
  }

  /** Gives some work a turn of about `share` of the time limit. Returns nothing if it needs more. */
  turn<Value>(share: number, work: () => Value): Value | undefined {
    this.pauseAt = this.steps + share * this.timeLimit * STEPS_PER_SECOND;
    try {
      return work();
    } catch (error) {
      if (error instanceof Stop && error.reason === "pause") return undefined;
      throw error;
    } finally {
      this.pauseAt = Infinity;
    }
  }

  report(fraction: number): void {
    if (fraction < this.progress + PROGRESS_STEP || fraction >= 1) return;
    this.progress = fraction;
    this.options.onProgress?.(fraction);
  }

  private poll(): void {
    this.nextPoll = this.steps + STEPS_BETWEEN_POLLS;
    if (this.options.isCancelled?.()) throw new Stop("cancelled");
    const timeUsed = (performance.now() - this.startTime) / (this.timeLimit * 1000);
    if (timeUsed >= 1) throw new Stop("time");
    this.report(timeUsed);
    if (this.steps >= this.pauseAt) throw new Stop("pause");
  }
}

/** One search's memory, which is given back all at once. */
export class Memory {
  private bytes = 0;

  constructor(private readonly budget: Budget) {}

  claim(bytes: number): void {
    this.budget.claim(bytes);
    this.bytes += bytes;
  }

  release(): void {
    this.budget.release(this.bytes);
    this.bytes = 0;
  }
}
