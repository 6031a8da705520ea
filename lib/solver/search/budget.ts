import { DEFAULT_TIME_LIMIT_SECONDS } from "@/lib/plan/bounds";
import type { StopReason } from "@/lib/plan/result";
import type { SolveOptions } from "./solve-options";

const DEFAULT_MEMORY_LIMIT = 384 * 2 ** 20;
/** A step is one round of an inner loop, so this is about a millisecond. */
const STEPS_BETWEEN_POLLS = 50_000;
const PROGRESS_STEP = 0.01;

/** Unwinds a search that may not go on. A pause only ends its turn. */
export class Stop extends Error {
  constructor(readonly reason: StopReason | "pause") {
    super(`The search stopped: ${reason}.`);
  }
}

/** Keeps track of a solve's time and bytes, and throws a Stop when it has had its share. */
export class Budget {
  private readonly startTime = performance.now();
  private stepsToPoll = 0;
  private pauseTime = Infinity;
  private bytes = 0;
  private progress = 0;

  constructor(
    private readonly options: SolveOptions,
    /** In seconds. */
    private readonly timeLimit: number,
  ) {}

  spend(steps: number): void {
    this.stepsToPoll -= steps;
    if (this.stepsToPoll <= 0) this.poll();
  }

  /** Call it before allocating. */
  claim(bytes: number): void {
    this.spend(bytes / 8);
    const { memoryLimit = DEFAULT_MEMORY_LIMIT } = this.options;
    if (this.bytes + bytes > memoryLimit) throw new Stop("memory");
    this.bytes += bytes;
  }

  release(bytes: number): void {
    this.bytes -= bytes;
  }

  /**
   * Gives some work a share of the time limit, and returns nothing if it needs more. A long limit
   * makes a turn no longer, since the solve may be cancelled well before it.
   */
  turn<Value>(share: number, work: () => Value): Value | undefined {
    const seconds = share * Math.min(this.timeLimit, DEFAULT_TIME_LIMIT_SECONDS);
    this.pauseTime = performance.now() + 1000 * seconds;
    try {
      return work();
    } catch (error) {
      if (error instanceof Stop && error.reason === "pause") return undefined;
      throw error;
    } finally {
      this.pauseTime = Infinity;
    }
  }

  /** Passes on progress that is worth telling. */
  report(fraction: number): void {
    if (fraction < this.progress + PROGRESS_STEP || fraction >= 1) return;
    this.progress = fraction;
    this.options.onProgress?.(fraction);
  }

  private poll(): void {
    this.stepsToPoll = STEPS_BETWEEN_POLLS;
    if (this.options.isCancelled?.()) throw new Stop("cancelled");
    const now = performance.now();
    const timeUsed = (now - this.startTime) / (1000 * this.timeLimit);
    if (timeUsed >= 1) throw new Stop("time");
    this.report(timeUsed);
    if (now >= this.pauseTime) throw new Stop("pause");
  }
}

/** One search's part of a budget's bytes, which is given back all at once. */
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
