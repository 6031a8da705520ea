import type { Decision } from "@/lib/plan/decisions";
import { fromCents, toCents } from "@/lib/plan/demands";
import { listEntries } from "@/lib/plan/entries";
import type { Plan } from "@/lib/plan/schema";
import { clickWeightOf } from "@/lib/rules/ranking";
import { solveParsed, type SolveOptions } from "@/lib/solver/solve";

/** What the best layout under some decisions adds to the best with none. Negative if it saves. */
export interface DecisionPrice {
  /** Required limits missed. */
  conflicts: number;
  penalty: number;
  clicks: number;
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
  const weights = new Map(
    plan.pages.map(({ path, visits }) => [path, clickWeightOf(visits, plan.settings)]),
  );
  let done = 0;
  function costOf(some: Decision[]): DecisionPrice {
    const result = solveParsed(
      { ...plan, decisions: some, shown: undefined },
      { ...options, onProgress: undefined },
    );
    options.onProgress?.(++done / (decisions.length + 2));
    const clicks = listEntries(result.tree).reduce(
      (sum, { entry, depth }) =>
        sum + (entry.kind === "page" ? depth * (weights.get(entry.path) ?? 0) : 0),
      0,
    );
    return {
      conflicts: result.conflicts.length,
      penalty: result.penalty,
      clicks,
      proven: result.optimal,
    };
  }

  const free = costOf([]);
  const priceOf = (some: Decision[]): DecisionPrice => {
    const cost = costOf(some);
    return {
      conflicts: cost.conflicts - free.conflicts,
      penalty: fromCents(toCents(cost.penalty) - toCents(free.penalty)),
      clicks: cost.clicks - free.clicks,
      proven: cost.proven && free.proven,
    };
  };
  const each = decisions.map((decision) =>
    priceOf([...headingsFor(decision, decisions), decision]),
  );
  return { each, together: priceOf(decisions) };
}

/** A move into a heading that a decision made cannot be priced without that heading. */
function headingsFor(decision: Decision, all: Decision[]): Decision[] {
  const paths = "change" in decision ? [decision.change.menu] : [decision.to, decision.path];
  const groups = all
    .slice(0, all.indexOf(decision))
    .filter((other) => other.kind === "group" && paths.includes(other.path));
  return groups.flatMap((group) => [...headingsFor(group, all), group]);
}
