import { readFileSync } from "node:fs";
import path from "node:path";
import { MovePrices } from "@/lib/analysis/decisions/move-prices";
import { review } from "@/lib/analysis/review/review";
import { fromCents } from "@/lib/plan/demands";
import { listEntries } from "@/lib/plan/entries";
import { parsePlan } from "@/lib/plan/parse";
import type { Result } from "@/lib/plan/result";
import type { Plan, PlanInput } from "@/lib/plan/schema";
import { depthsAfter, type Changes } from "@/lib/rules/improve";
import { problemOf, type Problem } from "@/lib/rules/problem";
import { missedBy } from "@/lib/rules/solution";
import { improveGreedily } from "@/lib/solver/sections/fallback/greedy";
import { solveUnitSteps, type UnitStep } from "@/lib/solver/paper/unit-steps";
import { solve } from "@/lib/solver/solve";
import { generatePlan } from "./generate-plan";
import type { PeerAnswer } from "./highs";
import { centsOf, greedyChanges } from "./greedy-changes";
import { improveProgramme } from "./improve-programme";
import { integerProgramme } from "./integer-programme";
import { seededRandom } from "./random";
import { HIGHS_SECONDS, type PlanRow } from "./rows";
import { peakMegabytes, timeInTurns, type Timing } from "./timing";

export interface SolveTiming extends Timing {
  pages: number;
  megabytes: number;
}

export interface PlanFigures
  extends SolveTiming, Pick<Result, "penalty" | "optimal" | "lowerBound"> {
  /** The time to sort a million numbers, which tells a slow machine from a slow solver. */
  sort: number;
  greedyPenalty: number;
  /** The lower bound of a solve that is stopped at once. */
  quickBound: number;
  /** The time to price the dearest move of a drag: the largest section, to the footer. */
  hover: number;
}

/** Each cost is the penalty and the cost of the clicks together. */
export interface ImproveFigures
  extends SolveTiming, Record<"today" | "cost" | "greedy" | "greedyTime", number> {
  optimal: boolean;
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
    const { timing, result } = timeSolves(plan);
    const greedyPenalty = greedyPenaltyOf(parsePlan(plan));
    const { lowerBound: quickBound } = solve(plan, { isCancelled: () => true });
    const [{ warm: sort }] = timeInTurns([sorter()], 4, 4);
    const { penalty, optimal, lowerBound } = result;
    const hover = hoverTime(parsePlan(plan));
    return { ...timing, penalty, optimal, lowerBound, sort, greedyPenalty, quickBound, hover };
  },

  improve(row: PlanRow): ImproveFigures {
    const plan = parsePlan(planOf(row));
    const { timing, result } = timeSolves(plan);
    const problem = problemOf(plan);
    let greedy = 0;
    const [{ first: greedyTime }] = timeInTurns(
      [() => (greedy = costAfter(greedyChanges(problem), problem))],
      1,
      1,
    );
    const today = costAfter({ hosts: new Map(), tucked: new Set() }, problem);
    const cost = result.penalty + ((plan.settings.clickCost ?? 0) * (result.clicks ?? 0)) / 1000;
    return { ...timing, optimal: result.optimal, today, cost, greedy, greedyTime };
  },

  review(row: PlanRow): Timing {
    const plan = planOf(row);
    return timeInTurns([() => review(plan)], 3)[0];
  },

  stopped(row: PlanRow): Pick<Result, "penalty" | "lowerBound" | "stopped"> {
    const { penalty, lowerBound, stopped } = solve(planOf(row));
    return { penalty, lowerBound, stopped };
  },

  async highs(row: PlanRow): Promise<PeerFigures> {
    // Loaded only here, so that it does not count towards the solver's memory.
    const { solveWithHighs } = await import("./highs");
    const plan = parsePlan(planOf(row));
    const model =
      plan.settings.layout === "improve" ? improveProgramme(plan) : integerProgramme(plan);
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

function timeSolves(plan: PlanInput): { timing: SolveTiming; result: Omit<Result, "tree"> } {
  let first: (Omit<Result, "tree"> & { megabytes: number }) | undefined;
  const [timing] = timeInTurns(
    [
      () => {
        const { tree, ...score } = solve(plan);
        first ??= { ...score, megabytes: peakMegabytes() };
      },
    ],
    2,
  );
  if (!first) throw new Error("The plan was not solved.");
  return {
    timing: { ...timing, pages: plan.pages.length, megabytes: first.megabytes },
    result: first,
  };
}

function planOf({ name, shape, settings }: PlanRow): PlanInput {
  if (shape) return generatePlan(shape);
  const file = path.join(process.env.CLICKPLAN_REFERENCE_DATA ?? "", "cases", name.split(",")[0]);
  const plan: PlanInput = JSON.parse(readFileSync(file, "utf8"));
  return { ...plan, settings: { ...plan.settings, ...settings } };
}

/** Cold, and with the work that the first hover over a result does once. */
function hoverTime(plan: Plan): number {
  const { tree } = solve(plan);
  const [largest] = tree.children.toSorted((a, b) => listEntries(b).length - listEntries(a).length);
  const hover = (): unknown => new MovePrices(plan, tree).of(largest, { place: "footer" });
  return timeInTurns([hover], 1, 1)[0].first;
}

/** The best of several orders of taking the pages. */
function greedyPenaltyOf(plan: Plan): number {
  const problem = problemOf(plan);
  const totals = [1, 2, 3, plan.settings.menuWidth].map((ratio) => {
    const solution = improveGreedily(problem, { hosts: new Map(), kept: new Set() }, ratio);
    return missedBy(solution, problem).reduce((sum, { cents }) => sum + cents, 0);
  });
  return fromCents(Math.min(...totals));
}

/** The penalty and the cost of the clicks after some changes. */
function costAfter(changes: Changes, problem: Problem): number {
  const depths = depthsAfter(changes, problem);
  return fromCents(
    problem.nodes.reduce((sum, node) => sum + centsOf(node, depths[node.index], problem), 0),
  );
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
