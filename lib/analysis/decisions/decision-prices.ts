import { isArrangement, type Decision } from "@/lib/plan/decisions";
import { fromCents, toCents, menuVisitsOf } from "@/lib/plan/demands";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { clickWeightOf } from "@/lib/rules/ranking";
import { solveParsed, type SolveOptions } from "@/lib/solver/solve";
import { clicksOf } from "../figures/figures";

/** What the best layout under some decisions adds to the best with none. Negative if it saves. */
export interface DecisionPrice {
  /** Required limits missed. */
  conflicts: number;
  penalty: number;
  /** On the pages that are in the navigation with and without the decisions. */
  clicks: number;
  /** How many pages they take out of the navigation, or if negative, bring back into it. */
  leftOut: number;
  /** Whether both searches finished. */
  proven: boolean;
}

/**
 * The price of each decision by itself, and of all together, against the free optimum. A move may
 * have a negative price, since it can do what the rules do not let the solver do. The options hold
 * for each solve.
 */
export function priceDecisions(
  plan: Plan,
  options: SolveOptions = {},
): { each: DecisionPrice[]; together: DecisionPrice } {
  const { decisions = [] } = plan;
  let done = 0;
  function solveUnder(some: Decision[]): Result {
    const result = solveParsed(
      { ...plan, decisions: some, shown: undefined },
      { ...options, onProgress: undefined },
    );
    options.onProgress?.(++done / (decisions.length + 2));
    return result;
  }

  const free = solveUnder([]);

  const priceOf = (some: Decision[]): DecisionPrice => {
    const result = some.every(isArrangement) ? free : solveUnder(some);
    return { ...differenceBetween(plan, free, result), proven: result.optimal && free.optimal };
  };
  const each = decisions.map((decision) =>
    priceOf([...headingsFor(decision, decisions), decision]),
  );
  return { each, together: priceOf(decisions) };
}

/** What one result of a plan adds to another. */
export function differenceBetween(
  plan: Plan,
  before: Result,
  after: Result,
): Omit<DecisionPrice, "proven"> {
  const [was, is] = [before, after].map(({ tree }) => clicksOf(tree));
  let clicks = 0;
  for (const page of plan.pages) {
    const [from, to] = [was.get(page.path), is.get(page.path)];
    if (from !== undefined && to !== undefined)
      clicks += (to - from) * clickWeightOf(menuVisitsOf(page), plan.settings);
  }
  return {
    conflicts: after.conflicts.length - before.conflicts.length,
    penalty: fromCents(toCents(after.penalty) - toCents(before.penalty)),
    clicks,
    leftOut: was.size - is.size,
  };
}

/** A move into a heading that a decision made cannot be priced without that heading. */
function headingsFor(decision: Decision, all: Decision[]): Decision[] {
  if (isArrangement(decision)) return [];
  const paths = "change" in decision ? [decision.change.menu] : [decision.to, decision.path];
  const groups = all
    .slice(0, all.indexOf(decision))
    .filter((other) => other.kind === "group" && paths.includes(other.path));
  return groups.flatMap((group) => [...headingsFor(group, all), group]);
}
