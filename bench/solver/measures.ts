import { readFileSync } from "node:fs";
import path from "node:path";
import { demandsOf, fromCents } from "@/lib/plan/demands";
import { placementsByPath } from "@/lib/plan/entries";
import { parsePlan } from "@/lib/plan/parse";
import type { Result } from "@/lib/plan/result";
import type { Plan, PlanInput } from "@/lib/plan/schema";
import { solveUnitSteps, type UnitStep } from "@/lib/solver/paper/unit-steps";
import { solve } from "@/lib/solver/solve";
import { generatePlan } from "./generate-plan";
import { greedyLayout } from "./greedy";
import type { PeerAnswer } from "./highs";
import { seededRandom } from "./random";
import { HIGHS_SECONDS, PAPER_LEAVES, type PlanRow } from "./rows";
import { peakMegabytes, timeInTurns, type Timing } from "./timing";

export interface PlanFigures extends Timing, Pick<Result, "penalty" | "optimal" | "lowerBound"> {
  pages: number;
  megabytes: number;
  /** The time to sort a million numbers, which tells a slow machine from a slow solver. */
  sort: number;
  greedyPenalty: number;
}

export interface PaperFigures {
  few: number;
  many: number;
  sort: number;
  megabytes: number;
}

/** All that the benchmark measures. Each runs in a process of its own, for its peak memory. */
export const MEASURES = {
  plan(row: PlanRow): PlanFigures {
    const plan = planOf(row);
    let first: (Omit<Result, "tree"> & { megabytes: number }) | undefined;
    const [timing] = timeInTurns([
      () => {
        const { tree, ...score } = solve(plan);
        first ??= { ...score, megabytes: peakMegabytes() };
      },
    ]);
    if (!first) throw new Error("The plan was not solved.");
    const { penalty, optimal, lowerBound, megabytes } = first;
    const greedyPenalty = greedyPenaltyOf(parsePlan(plan));
    const [{ warm: sort }] = timeInTurns([sorter()], 4, 4);
    const pages = plan.pages.length;
    return { ...timing, pages, penalty, optimal, lowerBound, megabytes, sort, greedyPenalty };
  },

  async highs(row: PlanRow): Promise<PeerAnswer & { megabytes: number }> {
    // Loaded only here, so that it does not count towards the solver's memory.
    const { solveWithHighs } = await import("./highs");
    const answer = solveWithHighs(parsePlan(planOf(row)), HIGHS_SECONDS);
    return { ...answer, megabytes: peakMegabytes() };
  },

  paper(width: number): PaperFigures {
    const solvers = [PAPER_LEAVES.few, PAPER_LEAVES.many].map((count) => {
      const leaves = leavesOf(count, width);
      return () => solveUnitSteps(leaves, { width });
    });
    const [few, many, sort] = timeInTurns([...solvers, sorter()], 10).map(({ warm }) => warm);
    return { few, many, sort, megabytes: peakMegabytes() };
  },
};

function planOf({ name, shape }: PlanRow): PlanInput {
  if (shape) return generatePlan(shape);
  const file = path.join(process.env.CLICKPLAN_REFERENCE_DATA ?? "", "cases", name);
  return JSON.parse(readFileSync(file, "utf8"));
}

function greedyPenaltyOf(plan: Plan): number {
  const placements = placementsByPath(greedyLayout(plan));
  let total = 0;
  for (const [pagePath, { limit, cents }] of demandsOf(plan)) {
    if ((placements.get(pagePath)?.depth ?? 0) > limit) total += cents;
  }
  return fromCents(total);
}

/** Limits on both sides of the depth of a full tree, so that many leaves fit and many do not. */
function leavesOf(count: number, width: number): UnitStep[] {
  const random = seededRandom(count);
  const fullDepth = Math.ceil(Math.log(count) / Math.log(width));
  return Array.from({ length: count }, () => ({
    limit: 1 + Math.floor(random() * fullDepth * 1.5),
    upper: random() * 1000,
  }));
}

function sorter(): () => void {
  const numbers = Float64Array.from({ length: PAPER_LEAVES.many }, seededRandom(1));
  return () => numbers.toSorted();
}
