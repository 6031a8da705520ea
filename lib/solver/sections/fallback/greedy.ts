import { promotionCapAt } from "@/lib/rules/menus";
import type { Solution } from "@/lib/rules/solution";
import { isCostly, type Node, type Problem } from "@/lib/rules/problem";
import { FeasibleSolution } from "./feasible-solution";

/** Slots are soon taken, and looking for one is slow, so only so many pages get to try. */
const PROMOTION_TRIES = 2_000;

/** Keeps as many of `pages` as a solution has capacity for, in their order, with no new promotion. */
export function topUp(problem: Problem, solution: Solution, pages: Node[]): Solution {
  if (pages.length === 0) return solution;
  const feasible = new FeasibleSolution(problem, solution);
  for (const page of pages) feasible.keep(page);
  return feasible.solution;
}

/**
 * Makes a solution better page by page, with promotions where they help. Quick, and not exact. A
 * tighter limit takes more capacity, so for each click it must be worth `ratio` times as much.
 */
export function improveGreedily(
  problem: Problem,
  solution: Solution,
  ratio = Math.min(3, problem.settings.menuWidth),
): Solution {
  const wanted = problem.ranked
    .filter((page) => !solution.kept.has(page))
    .map((page) => ({ page, worth: page.cents * ratio ** page.limit }))
    .sort((a, b) => Number(b.page.required) - Number(a.page.required) || b.worth - a.worth);

  const feasible = new FeasibleSolution(problem, solution);
  const refused: Node[] = [];
  let retryCount = 0;
  for (const { page } of wanted) {
    if (feasible.keep(page)) continue;
    const mayPromote = refused.length < PROMOTION_TRIES && isCostly(page);
    if (mayPromote && promoteFor(page, feasible, problem)) retryCount = refused.length;
    else refused.push(page);
  }
  // A promotion may have made capacity for a page that was refused before it.
  for (const page of refused.slice(0, retryCount)) feasible.keep(page);
  return feasible.solution;
}

/** Tries the nearest menu first, as its slots are worth the least, and in each the widest move. */
function promoteFor(page: Node, feasible: FeasibleSolution, { settings }: Problem): boolean {
  const trail: Node[] = [];
  for (let node: Node | undefined = page; node; node = feasible.hostOf(node)) trail.unshift(node);

  for (let level = Math.min(page.limit - 1, trail.length - 3); level >= 0; level--) {
    const host = trail[level];
    if (feasible.promotedTo(host).length >= promotionCapAt(level, settings)) continue;
    const first = Math.max(level + 2, trail.length - page.limit + level);
    for (let place = first; place < trail.length; place++) {
      if (!trail[place].freedom.mayRise) continue;
      // An entry from beneath it must not be left in a menu that is no longer on its trail.
      const passed = trail
        .slice(level + 1, place)
        .flatMap((section) => feasible.promotedTo(section));
      if (passed.some((node) => isWithin(node, trail[place]))) continue;
      if (feasible.keepByPromoting(page, trail[place], host)) return true;
    }
  }
  return false;
}

function isWithin(node: Node, section: Node): boolean {
  let above = node.parent;
  while (above && above !== section) above = above.parent;
  return above === section;
}
