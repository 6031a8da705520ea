import { Labels } from "@/lib/labels/labels";
import { parsePlan } from "@/lib/plan/parse";
import { RESULT_FORMAT, type Entry, type Result } from "@/lib/plan/result";
import type { Plan, PlanInput } from "@/lib/plan/schema";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import { problemOf, type Problem } from "@/lib/rules/problem";
import { applyChanges } from "./arrange/apply-changes";
import { arrange } from "./arrange/arrange";
import { nameEntries } from "./arrange/name-entries";
import { improveDistinctly } from "./improve/distinct";
import { improve } from "./improve/improve";
import { scoreImprovement, scoreOutcome, type Score } from "./score";
import { Budget } from "./search/budget";
import { checkPromotions } from "./search/promotion-bound";
import { checkSolveOptions, secondsFor, type SolveOptions } from "./search/solve-options";
import { optimise } from "./sections/optimise";

export type { Score, SolveOptions };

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
  const topicTree = decidedTreeOf(plan);
  const problem = problemOf(plan, topicTree);
  const labels = new Labels(topicTree, plan.site);
  let score: Score;
  let tree: Entry;
  if (plan.settings.layout === "improve") {
    const improvement = improveDistinctly(problem, labels, budget, options.curveTo);
    score = scoreImprovement(problem, improvement);
    tree = applyChanges(problem, improvement.changes);
  } else {
    const outcome = optimise(problem, budget);
    score = scoreOutcome(problem, outcome);
    tree = arrange(problem, outcome.solution, labels);
  }
  nameEntries(tree, labels, plan.settings);
  options.onProgress?.(1);
  return { format: RESULT_FORMAT, ...score, tree };
}

/** The same figures and missed pages as `solveParsed`, without the work of building the menus. */
export function scorePlan(plan: Plan, options: SolveOptions = {}): Score {
  const tree = decidedTreeOf(plan);
  const problem = problemOf(plan, tree);
  if (plan.settings.layout !== "improve" || !plan.settings.worthwhile) {
    return scoreProblem(problem, options);
  }
  const found = improveDistinctly(problem, new Labels(tree, plan.site), budgetFor(plan, options));
  options.onProgress?.(1);
  return scoreImprovement(problem, found);
}

/** A problem has no words, so this passes over no shortcut for its label. */
export function scoreProblem(problem: Problem, options: SolveOptions = {}): Score {
  const budget = budgetFor(problem, options);
  const score =
    problem.settings.layout === "improve"
      ? scoreImprovement(problem, improve(problem, budget))
      : scoreOutcome(problem, optimise(problem, budget));
  options.onProgress?.(1);
  return score;
}

function budgetFor({ settings }: Pick<Plan, "settings">, options: SolveOptions): Budget {
  checkSolveOptions(options);
  checkPromotions(settings);
  return new Budget(options, secondsFor(options, settings));
}
