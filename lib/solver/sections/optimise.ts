import { MAX_LIMIT } from "@/lib/plan/bounds";
import type { StopReason } from "@/lib/plan/result";
import { Stop, type Budget } from "../search/budget";
import type { Solution } from "@/lib/rules/solution";
import { Incumbent } from "./fallback/incumbent";
import { topUp } from "./fallback/greedy";
import { isCostly, type Problem } from "@/lib/rules/problem";
import { keepShown } from "./keep-shown";
import { fewerPromotions, nearerHorizons, scopeOf, type Scope } from "./scope";
import { Search } from "./search";

export type Outcome =
  | { solution: Solution; stopped?: undefined }
  | { solution: Solution; stopped: StopReason; boundCents: number };

/** One solve. */
interface Attempt {
  problem: Problem;
  budget: Budget;
  incumbent: Incumbent;
}

const FIRST_HORIZON = 8;
const HORIZON_GROWTH = 1.5;
/** The share of the time limit after which a search makes way for easier ones, and theirs. */
const TURN = 0.15;

/** The best layout, or if the budget runs out, the best that was found and a lower bound. */
export function optimise(problem: Problem, budget: Budget): Outcome {
  const incumbent = new Incumbent(problem);
  try {
    const best = widenHorizon({ problem, budget, incumbent });
    return { solution: problem.shown ? keepShown(problem, best, problem.shown) : best };
  } catch (error) {
    if (!(error instanceof Stop) || error.reason === "pause") throw error;
    return { ...incumbent.conclude(), stopped: error.reason };
  }
}

/**
 * Far limits are costly to search in sections, and seldom bind. So solve for the near ones first:
 * if that layout has capacity for all the others too, no layout is better.
 */
function widenHorizon(attempt: Attempt): Solution {
  const { problem, incumbent } = attempt;
  const isFlat = problem.nodes.every(({ level }) => level <= 1);
  let horizon = isFlat ? MAX_LIMIT : FIRST_HORIZON;
  for (;;) {
    const near = searchWithFallback(scopeOf(problem, horizon), attempt);
    const far = problem.ranked.filter((page) => page.limit > horizon && isCostly(page));
    const solution = topUp(problem, near, far);
    const missed = far.filter((page) => !solution.kept.has(page));
    if (missed.length === 0) {
      // A limit with no penalty is still met where that costs nothing.
      const free = problem.ranked.filter((page) => !isCostly(page) && !solution.kept.has(page));
      return topUp(problem, solution, free);
    }

    incumbent.addRelaxed(solution, horizon);
    const nearestMissed = missed.reduce((least, { limit }) => Math.min(least, limit), MAX_LIMIT);
    horizon = Math.max(nearestMissed, Math.ceil(horizon * HORIZON_GROWTH));
  }
}

/** If the search proves slow or too large, this secures something to fall back on. */
function searchWithFallback(scope: Scope, attempt: Attempt): Solution {
  const { problem, budget } = attempt;
  const search = new Search(problem, scope, budget);
  let hasFallback = false;
  try {
    const solution = budget.turn(TURN, () => search.run());
    if (solution) return solution;
    hasFallback = true;
    searchEasier(scope, attempt);
    return search.run();
  } catch (error) {
    search.close();
    if (!hasFallback && isOutOfMemory(error)) searchEasier(scope, attempt);
    throw error;
  } finally {
    search.close();
  }
}

/** Fewer promotions give good layouts, and nearer horizons give lower bounds. */
function searchEasier(scope: Scope, { problem, budget, incumbent }: Attempt): void {
  const climb = (ladder: Scope[], record: (solution: Solution, horizon: number) => void): void => {
    for (const rung of ladder) {
      const search = new Search(problem, rung, budget);
      try {
        record(search.run(), rung.horizon);
      } catch (error) {
        if (isOutOfMemory(error)) return;
        throw error;
      } finally {
        search.close();
      }
    }
  };
  budget.turn(TURN, () =>
    climb(fewerPromotions(scope), (solution) => incumbent.addRestricted(solution)),
  );
  budget.turn(TURN, () =>
    climb(nearerHorizons(scope), (solution, horizon) => incumbent.addRelaxed(solution, horizon)),
  );
}

function isOutOfMemory(error: unknown): boolean {
  return error instanceof Stop && error.reason === "memory";
}
