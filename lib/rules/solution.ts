import type { Node, Problem } from "./problem";
import { addCosts, isLess, PROMOTION_COST, type Cost } from "./ranking";

/** A layout, as far as its rank goes. Its depths and generated menus are yet to be arranged. */
export interface Solution {
  /** Each promoted node, and the section that lists it. */
  hosts: Map<Node, Node>;
  /** The pages that meet their limits. */
  kept: Set<Node>;
}

/** The pages that miss their limits, the costliest first. */
export function missedBy({ kept }: Solution, { ranked }: Pick<Problem, "ranked">): Node[] {
  return ranked.filter((page) => !kept.has(page));
}

/** The one that ranks first, or of equals the earliest. */
export function bestOf(solutions: Solution[], problem: Pick<Problem, "ranked">): Solution {
  const costs = solutions.map((solution): Cost => {
    const promotions = { high: 0, low: PROMOTION_COST * solution.hosts.size };
    return missedBy(solution, problem).reduce((sum, { miss }) => addCosts(sum, miss), promotions);
  });
  let best = 0;
  for (const [index, { high, low }] of costs.entries()) {
    if (isLess(high, low, costs[best].high, costs[best].low)) best = index;
  }
  return solutions[best];
}
