import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { solveParsed } from "@/lib/solver/solve";
import { EXIT_CONFLICT } from "../output/exit-codes";
import { withProgress } from "../output/terminal";

/** Solves with progress on a terminal. A missed required limit sets the exit code. */
export function solvePlan(plan: Plan): Result {
  const result = withProgress("Solving", (onProgress) => solveParsed(plan, { onProgress }));
  if (result.conflicts.length > 0) process.exitCode = EXIT_CONFLICT;
  return result;
}
