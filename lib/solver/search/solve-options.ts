import { DEFAULT_TIME_LIMIT_SECONDS, MOST_CHANGES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { settingsSchema, type Settings } from "@/lib/plan/schema";

export interface SolveOptions {
  /** Called now and then with a fraction that rises to 1. */
  onProgress?: (fraction: number) => void;
  /** Asked many times a second. Once it is true, the best layout so far is returned. */
  isCancelled?: () => boolean;
  /** In seconds. Without it the plan's own time limit holds, or else 30 seconds. */
  timeLimit?: number;
  /** The most bytes that the search may hold in its tables; 384 MiB if left out. */
  memoryLimit?: number;
  /** With the layout "improve", carries `curve` on to this many changes, up to 50. */
  curveTo?: number;
  /** Told of a field that the plan should not have. Without it, `console.warn` is. */
  onWarning?: (message: string) => void;
}

export function secondsFor(options: SolveOptions, settings: Settings): number {
  return options.timeLimit ?? settings.timeLimit ?? DEFAULT_TIME_LIMIT_SECONDS;
}

/** Throws an InputError for a limit that could never be reached, or never be kept. */
export function checkSolveOptions({ timeLimit, memoryLimit, curveTo }: SolveOptions): void {
  if (!settingsSchema.shape.maxChanges.safeParse(curveTo).success) {
    throw new InputError(
      `curveTo is a whole number from 0 to ${MOST_CHANGES}. Found ${curveTo}.`,
      "curveTo",
    );
  }
  checkAboveZero("timeLimit", timeLimit, "seconds");
  checkAboveZero("memoryLimit", memoryLimit, "bytes");
}

function checkAboveZero(name: string, value: unknown, unit: string): void {
  if (value === undefined || (typeof value === "number" && value > 0)) return;
  const found = typeof value === "string" ? JSON.stringify(value) : String(value);
  throw new InputError(`${name} is a number of ${unit}, above 0. Found ${found}.`, name);
}
