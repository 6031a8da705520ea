import loadHighs from "highs";
import { fromCents } from "@/lib/plan/demands";

export interface PeerAnswer {
  /** Of the best layout that it found, if it found one. */
  penalty: number | null;
  optimal: boolean;
}

const highs = await loadHighs();

/** Solves an integer programme in LP format, whose objective is in hundredths. */
export function solveWithHighs(model: string, seconds: number): PeerAnswer {
  // With presolve on, this release of HiGHS can call a worse answer optimal.
  const { Status, ObjectiveValue } = highs.solve(model, {
    presolve: "off",
    time_limit: seconds,
    mip_rel_gap: 0,
  });
  return {
    penalty: Number.isFinite(ObjectiveValue) ? fromCents(Math.round(ObjectiveValue)) : null,
    optimal: Status === "Optimal",
  };
}
