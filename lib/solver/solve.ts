import { fromCents } from "@/lib/plan/demands";
import { parsePlan } from "@/lib/plan/parse";
import { RESULT_FORMAT, type Result } from "@/lib/plan/result";
import type { Plan, PlanInput } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { problemOf, type Problem } from "@/lib/rules/problem";
import { arrange } from "./arrange/arrange";
import { nameEntries } from "./arrange/name-entries";
import { Budget } from "./search/budget";
import { checkPromotions } from "./search/promotion-bound";
import { checkSolveOptions, secondsFor, type SolveOptions } from "./search/solve-options";
import { optimise, type Outcome } from "./sections/optimise";

export type { SolveOptions };

/** A result without its menus. */
export type Score = Omit<Result, "format" | "tree">;

/**
 * Finds the best layout of a plan. If it is stopped first, it returns the best that it has, with
 * `optimal: false` and a lower bound. Throws an InputError if the plan is faulty.
 */
export function solve(plan: PlanInput, options: SolveOptions = {}): Result {
  return solveParsed(parsePlan(plan, options.onWarning), options);
}

/** `solve` for a plan that has been checked already. */
export function solveParsed(plan: Plan, options: SolveOptions = {}): Result {
  const budget = budgetFor(plan, options);
  const topicTree = buildTopicTree(plan);
  const problem = problemOf(plan, topicTree);
  const outcome = optimise(problem, budget);
  const tree = arrange(problem, outcome.solution);
  nameEntries(tree, topicTree, plan.settings);
  options.onProgress?.(1);
  return { format: RESULT_FORMAT, ...scoreOf(problem, outcome), tree };
}

/** The same figures and missed pages as `solveParsed`, without the work of building the menus. */
export function scorePlan(plan: Plan, options: SolveOptions = {}): Score {
  return scoreProblem(problemOf(plan), options);
}

export function scoreProblem(problem: Problem, options: SolveOptions = {}): Score {
  const outcome = optimise(problem, budgetFor(problem, options));
  options.onProgress?.(1);
  return scoreOf(problem, outcome);
}

function budgetFor({ settings }: Pick<Plan, "settings">, options: SolveOptions): Budget {
  checkSolveOptions(options);
  checkPromotions(settings);
  return new Budget(options, secondsFor(options, settings));
}

/** A solution keeps every limit that it has room for, so no arrangement of it meets one more. */
function scoreOf({ nodes, demands }: Problem, outcome: Outcome): Score {
  const { hosts, kept } = outcome.solution;
  const met = new Set([nodes[0], ...kept].map(({ path }) => path));
  const missed = demands.filter(({ page }) => !met.has(page.path));
  const penalty = fromCents(missed.reduce((sum, { cents }) => sum + cents, 0));
  return {
    penalty,
    promotions: hosts.size,
    optimal: !outcome.stopped,
    lowerBound: outcome.stopped ? fromCents(outcome.boundCents) : penalty,
    ...(outcome.stopped && { stopped: outcome.stopped }),
    limits: demands.length,
    missed: missed.map(({ page }) => page.path),
    conflicts: missed.filter(({ required }) => required).map(({ page }) => page.path),
  };
}
