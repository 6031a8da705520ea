import { DEFAULT_TIME_LIMIT_SECONDS, MAX_LIMIT } from "@/lib/plan/bounds";
import { demandsOf, fromCents } from "@/lib/plan/demands";
import { placementsByPath } from "@/lib/plan/entries";
import { parsePlan } from "@/lib/plan/parse";
import { RESULT_FORMAT, type Result } from "@/lib/plan/result";
import type { Plan, PlanInput } from "@/lib/plan/schema";
import { arrange } from "./arrange/arrange";
import { Budget, Stop, type SolveOptions } from "./sections/budget";
import { buildProblem } from "./sections/problem";
import { checkPromotions } from "./sections/promotion-bound";
import { search, type Draft } from "./sections/search";

export type { SolveOptions };
export type Score = Omit<Result, "format" | "tree">;

export function solve(plan: PlanInput, options: SolveOptions = {}): Result {
  return solveParsed(parsePlan(plan), options);
}

export function solveParsed(plan: Plan, options: SolveOptions = {}): Result {
  const { settings } = plan;
  checkPromotions(settings);
  const budget = new Budget(
    options,
    options.timeLimit ?? settings.timeLimit ?? DEFAULT_TIME_LIMIT_SECONDS,
  );
  const problem = buildProblem(plan);
  const caps = settings.layout === "free" ? [] : settings.promotions.filter((cap) => cap > 0);
  let draft: Draft = { hosts: new Map(), kept: new Set() };
  let stopped: Result["stopped"];
  try {
    draft = search(
      problem,
      MAX_LIMIT,
      caps.map((cap) => Math.min(cap, problem.items.length)),
      budget,
    );
  } catch (error) {
    if (!(error instanceof Stop) || error.reason === "pause") throw error;
    stopped = error.reason;
  }
  const tree = arrange(problem.items[0].topic, settings, {
    hosts: new Map([...draft.hosts].map(([item, host]) => [item.topic, host.topic])),
    kept: new Map([...draft.kept].map((item) => [item.topic, item.limit])),
  });
  const placements = placementsByPath(tree);
  const missed = [...demandsOf(plan).values()].filter(
    ({ page, limit }) => (placements.get(page.path)?.depth ?? 0) > limit,
  );
  const penalty = fromCents(missed.reduce((sum, { cents }) => sum + cents, 0));
  budget.report(1);
  return {
    format: RESULT_FORMAT,
    penalty,
    promotions: draft.hosts.size,
    optimal: !stopped,
    lowerBound: stopped ? 0 : penalty,
    ...(stopped && { stopped }),
    limits: problem.limitCount,
    missed: missed.map(({ page }) => page.path),
    conflicts: missed.filter(({ required }) => required).map(({ page }) => page.path),
    tree,
  };
}

export function scorePlan(plan: Plan, options: SolveOptions = {}): Score {
  const { format, tree, ...score } = solveParsed(plan, options);
  return score;
}
