import type { StopReason } from "@/lib/plan/result";
import { Stop, type Budget } from "./budget";
import type { Draft } from "./draft";
import { Findings } from "./findings";
import { topUp } from "./greedy";
import type { Item, Problem } from "./problem";
import { fewerPromotions, scopeOf, type Scope } from "./scope";
import { Search } from "./search";

export type Verdict =
  { draft: Draft; stopped?: undefined } | { draft: Draft; stopped: StopReason; boundCents: number };

const FIRST_HORIZON = 8;
const HORIZON_GROWTH = 1.5;
/** The share of the time limit after which a search makes way for easier ones, and theirs. */
const TURN = 0.1;

/** The best layout, or if the budget runs out, the best that was found and a lower bound. */
export function optimise(problem: Problem, budget: Budget): Verdict {
  const findings = new Findings(problem);
  try {
    return { draft: widenHorizon(problem, budget, findings) };
  } catch (error) {
    if (!(error instanceof Stop) || error.reason === "pause") throw error;
    return { ...findings.conclude(), stopped: error.reason };
  }
}

/**
 * Deep limits are costly to search, and seldom bind. So solve for the near ones first: if that
 * layout has room for all the others too, no layout is better.
 */
function widenHorizon(problem: Problem, budget: Budget, findings: Findings): Draft {
  const matters = (page: Item): boolean => page.required || page.cents > 0;
  for (let horizon = FIRST_HORIZON; ;) {
    const near = searchWithFallback(problem, horizon, budget, findings);
    const far = problem.ranked.filter((page) =>
      matters(page) ? page.limit > horizon : !near.kept.has(page),
    );
    const draft = topUp(problem, near, far);
    const missed = far.filter((page) => matters(page) && !draft.kept.has(page));
    if (missed.length === 0) return draft;

    findings.addOptimum(draft, horizon);
    const nearestMissed = missed.reduce((least, { limit }) => Math.min(least, limit), Infinity);
    horizon = Math.max(nearestMissed, Math.ceil(horizon * HORIZON_GROWTH));
  }
}

/** Solves up to a horizon. If that proves slow or too large, it first secures something to show. */
function searchWithFallback(
  problem: Problem,
  horizon: number,
  budget: Budget,
  findings: Findings,
): Draft {
  const scope = scopeOf(problem, horizon);
  const search = new Search(problem, scope, budget);
  let hasFallback = false;
  try {
    const draft = budget.turn(TURN, () => search.run());
    if (draft) return draft;
    hasFallback = true;
    solveEasier(problem, scope, budget, findings);
    return search.run();
  } catch (error) {
    if (!hasFallback && isOutOfMemory(error)) {
      search.close();
      solveEasier(problem, scope, budget, findings);
    }
    throw error;
  } finally {
    search.close();
  }
}

/** Fewer promotions give good layouts, and nearer horizons give lower bounds. */
function solveEasier(problem: Problem, scope: Scope, budget: Budget, findings: Findings): void {
  const climb = (scopes: Scope[], record: (draft: Draft, scope: Scope) => void): void => {
    for (const easier of scopes) {
      const search = new Search(problem, easier, budget);
      try {
        record(search.run(), easier);
      } catch (error) {
        if (isOutOfMemory(error)) return;
        throw error;
      } finally {
        search.close();
      }
    }
  };
  const nearer = Array.from({ length: scope.horizon - 1 }, (_, index) =>
    scopeOf(problem, index + 1),
  );
  budget.turn(TURN, () =>
    climb(nearer, (draft, { horizon }) => findings.addOptimum(draft, horizon)),
  );
  const fewer = fewerPromotions(scope.caps).map((caps) => ({ ...scope, caps }));
  budget.turn(2 * TURN, () => climb(fewer, (draft) => findings.addLayout(draft)));
}

function isOutOfMemory(error: unknown): boolean {
  return error instanceof Stop && error.reason === "memory";
}
