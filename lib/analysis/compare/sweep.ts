import { DEFAULT_TIME_LIMIT_SECONDS } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import type { Plan } from "@/lib/plan/schema";
import { scorePlan, type SolveOptions } from "@/lib/solver/solve";
import { changeTo, valuesAround, type SweepAxis } from "./sweep-axes";

export interface SweepPoint {
  value: number;
  penalty: number;
  /** If not, `penalty` is only the best that was found in time. */
  optimal: boolean;
  missed: number;
  conflicts: number;
  /** Only with the layout "improve": the sum of visits times clicks. */
  clicks?: number;
}

/** Solves a plan again for each value of one setting, to show what one more entry buys. */
export function sweep(plan: Plan, axis: SweepAxis, options: SolveOptions = {}): SweepPoint[] {
  const values = valuesAround(axis, plan.settings);
  const timeLimit = plan.settings.timeLimit ?? DEFAULT_TIME_LIMIT_SECONDS;
  const points: SweepPoint[] = [];
  for (const [index, value] of values.entries()) {
    if (options.isCancelled?.()) break;
    const settings = { ...plan.settings, ...changeTo(axis, value, plan.settings) };
    try {
      const { penalty, optimal, missed, conflicts, clicks } = scorePlan(
        { ...plan, settings },
        {
          ...options,
          // The whole sweep takes at most twice as long as one solve may.
          timeLimit: (2 * timeLimit) / values.length,
          onProgress: (fraction) => options.onProgress?.((index + fraction) / values.length),
        },
      );
      points.push({
        value,
        penalty,
        optimal,
        missed: missed.length,
        conflicts: conflicts.length,
        clicks,
      });
    } catch (error) {
      // The solver refuses too many promotions, and the sweep then ends at the most that it takes.
      if (error instanceof InputError && points.length > 0) break;
      throw error;
    }
  }
  return points;
}
