import { MAX_LIMIT } from "@/lib/plan/bounds";
import type { StopReason } from "@/lib/plan/result";
import { Stop, type Budget } from "./budget";
import type { Draft } from "./draft";
import { Findings } from "./fallback/findings";
import { topUp } from "./fallback/greedy";
import { hasStake, type Problem } from "./problem";
import { fewerPromotions, nearerHorizons, scopeOf, type Scope } from "./scope";
import { Search } from "./search";

export type Verdict =
  { draft: Draft; stopped?: undefined } | { draft: Draft; stopped: StopReason; boundCents: number };

/** One solve. */
interface Attempt {
  problem: Problem;
  budget: Budget;
  findings: Findings;
}

const FIRST_HORIZON = 8;
const HORIZON_GROWTH = 1.5;
/** The share of the time limit after which a search makes way for easier ones, and theirs. */
const TURN = 0.15;

/** The best layout, or if the budget runs out, the best that was found and a lower bound. */
export function optimise(problem: Problem, budget: Budget): Verdict {
  const findings = new Findings(problem);
  try {
    return { draft: widenHorizon({ problem, budget, findings }) };
  } catch (error) {
    if (!(error instanceof Stop) || error.reason === "pause") throw error;
    return { ...findings.conclude(), stopped: error.reason };
  }
}

/**
 * Far limits are costly to search in sections, and seldom bind. So solve for the near ones first:
 * if that layout has room for all the others too, no layout is better.
 */
function widenHorizon(attempt: Attempt): Draft {
  const { problem, findings } = attempt;
  const isFlat = problem.items.every(({ level }) => level <= 1);
  let horizon = isFlat ? MAX_LIMIT : FIRST_HORIZON;
  for (;;) {
    const near = searchWithFallback(scopeOf(problem, horizon), attempt);
    const far = problem.ranked.filter((page) => page.limit > horizon && hasStake(page));
    const draft = topUp(problem, near, far);
    const missed = far.filter((page) => !draft.kept.has(page));
    if (missed.length === 0) {
      // A limit with no penalty is still met where that costs nothing.
      const free = problem.ranked.filter((page) => !hasStake(page) && !draft.kept.has(page));
      return topUp(problem, draft, free);
    }

    findings.addNear(draft, horizon);
    const nearestMissed = missed.reduce((least, { limit }) => Math.min(least, limit), MAX_LIMIT);
    horizon = Math.max(nearestMissed, Math.ceil(horizon * HORIZON_GROWTH));
  }
}

/** If the search proves slow or too large, this secures something to fall back on. */
function searchWithFallback(scope: Scope, attempt: Attempt): Draft {
  const { problem, budget } = attempt;
  const search = new Search(problem, scope, budget);
  let hasFallback = false;
  try {
    const draft = budget.turn(TURN, () => search.run());
    if (draft) return draft;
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
function searchEasier(scope: Scope, { problem, budget, findings }: Attempt): void {
  const climb = (ladder: Scope[], record: (draft: Draft, horizon: number) => void): void => {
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
  budget.turn(TURN, () => climb(fewerPromotions(scope), (draft) => findings.addModest(draft)));
  budget.turn(TURN, () =>
    climb(nearerHorizons(scope), (draft, horizon) => findings.addNear(draft, horizon)),
  );
}

function isOutOfMemory(error: unknown): boolean {
  return error instanceof Stop && error.reason === "memory";
}
