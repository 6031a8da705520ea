import { DEFAULT_TIME_LIMIT_SECONDS } from "@/lib/plan/bounds";
import { fromCents } from "@/lib/plan/demands";
import { parsePlan } from "@/lib/plan/parse";
import { RESULT_FORMAT, type Result } from "@/lib/plan/result";
import type { Plan, PlanInput } from "@/lib/plan/schema";
import { arrange } from "./arrange/arrange";
import { Budget } from "./sections/budget";
import { optimise, type Verdict } from "./sections/optimise";
import { buildProblem, type Problem } from "./sections/problem";
import { checkPromotions } from "./sections/promotion-bound";
import { checkSolveOptions, type SolveOptions } from "./sections/solve-options";

export type { SolveOptions };

/** A result without its menus. */
export type Score = Omit<Result, "format" | "tree">;

/**
 * Finds the best layout of a plan. If it is stopped first, it returns the best that it has, with
 * `optimal: false` and a lower bound. Throws an InputError if the plan is faulty.
 */
export function solve(plan: PlanInput, options: SolveOptions = {}): Result {
  return solveParsed(parsePlan(plan), options);
}

/** `solve` for a plan that has been checked already. */
export function solveParsed(plan: Plan, options: SolveOptions = {}): Result {
  const { problem, verdict } = search(plan, options);
  const { hosts, kept } = verdict.draft;
  const tree = arrange(problem.items[0].topic, plan.settings, {
    hosts: new Map([...hosts].map(([item, host]) => [item.topic, host.topic])),
    kept: new Map([...kept].map((page) => [page.topic, page.limit])),
  });
  options.onProgress?.(1);
  return { format: RESULT_FORMAT, ...scoreOf(problem, verdict), tree };
}

/** The same figures and missed pages as `solveParsed`, without the work of building the menus. */
export function scorePlan(plan: Plan, options: SolveOptions = {}): Score {
  const { problem, verdict } = search(plan, options);
  options.onProgress?.(1);
  return scoreOf(problem, verdict);
}

function search(plan: Plan, options: SolveOptions): { problem: Problem; verdict: Verdict } {
  checkSolveOptions(options);
  checkPromotions(plan.settings);
  const timeLimit = options.timeLimit ?? plan.settings.timeLimit ?? DEFAULT_TIME_LIMIT_SECONDS;
  const budget = new Budget(options, timeLimit);
  const problem = buildProblem(plan);
  return { problem, verdict: optimise(problem, budget) };
}

/** A draft keeps every limit that it has room for, so no arrangement of it meets one more. */
function scoreOf({ items, demands }: Problem, verdict: Verdict): Score {
  const { hosts, kept } = verdict.draft;
  const met = new Set([items[0], ...kept].map(({ topic }) => topic.page));
  const missed = demands.filter(({ page }) => !met.has(page));
  const penalty = fromCents(missed.reduce((sum, { cents }) => sum + cents, 0));
  return {
    penalty,
    promotions: hosts.size,
    optimal: !verdict.stopped,
    lowerBound: verdict.stopped ? fromCents(verdict.boundCents) : penalty,
    ...(verdict.stopped && { stopped: verdict.stopped }),
    limits: demands.length,
    missed: missed.map(({ page }) => page.path),
    conflicts: missed.filter(({ required }) => required).map(({ page }) => page.path),
  };
}
