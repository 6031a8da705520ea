import loadHighs from "highs";
import { fromCents } from "@/lib/plan/demands";
import type { Plan } from "@/lib/plan/schema";
import { integerProgramme } from "./integer-programme";

export interface PeerAnswer {
  milliseconds: number;
  /** Of the best layout that it found, if it found one. */
  penalty: number | null;
  optimal: boolean;
}

const highs = await loadHighs();

/** Solves a plan with HiGHS. The time leaves out writing the model. */
export function solveWithHighs(plan: Plan, seconds: number): PeerAnswer {
  const model = integerProgramme(plan);
  const start = performance.now();
  // With presolve on, this release of HiGHS can call a worse answer optimal.
  const { Status, ObjectiveValue } = highs.solve(model, {
    presolve: "off",
    time_limit: seconds,
    mip_rel_gap: 0,
  });
  return {
    milliseconds: performance.now() - start,
    penalty: Number.isFinite(ObjectiveValue) ? fromCents(Math.round(ObjectiveValue)) : null,
    optimal: Status === "Optimal",
  };
}
