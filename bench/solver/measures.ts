import { readFileSync } from "node:fs";
import path from "node:path";
import { fromCents } from "@/lib/plan/demands";
import { parsePlan } from "@/lib/plan/parse";
import type { Result } from "@/lib/plan/result";
import type { Plan, PlanInput } from "@/lib/plan/schema";
import { problemOf } from "@/lib/rules/problem";
import { missedBy } from "@/lib/rules/solution";
import { improveGreedily } from "@/lib/solver/sections/fallback/greedy";
import { solveUnitSteps, type UnitStep } from "@/lib/solver/paper/unit-steps";
import { solve } from "@/lib/solver/solve";
import { generatePlan } from "./generate-plan";
import type { PeerAnswer } from "./highs";
import { integerProgramme } from "./integer-programme";
import { seededRandom } from "./random";
import { HIGHS_SECONDS, type PlanRow } from "./rows";
import { peakMegabytes, timeInTurns, type Timing } from "./timing";

export interface PlanFigures extends Timing, Pick<Result, "penalty" | "optimal" | "lowerBound"> {
  pages: number;
  megabytes: number;
  /** The time to sort a million numbers, which tells a slow machine from a slow solver. */
  sort: number;
  greedyPenalty: number;
}

export type PeerFigures = PeerAnswer & Timing & { megabytes: number };

export interface PaperFigures {
  warm: number;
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

  async highs(row: PlanRow): Promise<PeerFigures> {
    // Loaded only here, so that it does not count towards the solver's memory.
    const { solveWithHighs } = await import("./highs");
    const model = integerProgramme(parsePlan(planOf(row)));
    const answers: PeerAnswer[] = [];
    const [timing] = timeInTurns([() => answers.push(solveWithHighs(model, HIGHS_SECONDS))], 2);
    return { ...answers[0], ...timing, megabytes: peakMegabytes() };
  },

  /** One size a process, so that no size pays for collecting a larger one's garbage. */
  paper({ count, width }: { count: number; width: number }): PaperFigures {
    const leaves = leavesOf(count, width);
    const works = [() => solveUnitSteps(leaves, { width }), sorter(count)];
    const [{ warm }, { warm: sort }] = timeInTurns(works, 10);
    return { warm, sort, megabytes: peakMegabytes() };
  },
};

function planOf({ name, shape }: PlanRow): PlanInput {
  if (shape) return generatePlan(shape);
  const file = path.join(process.env.CLICKPLAN_REFERENCE_DATA ?? "", "cases", name);
  return JSON.parse(readFileSync(file, "utf8"));
}

function greedyPenaltyOf(plan: Plan): number {
  const problem = problemOf(plan);
  const solution = improveGreedily(problem, { hosts: new Map(), kept: new Set() });
  return fromCents(missedBy(solution, problem).reduce((sum, { cents }) => sum + cents, 0));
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

function sorter(length = 1_000_000): () => void {
  const numbers = Float64Array.from({ length }, seededRandom(1));
  return () => numbers.toSorted();
}
