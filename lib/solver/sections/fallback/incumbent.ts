import type { Node, Problem } from "@/lib/rules/problem";
import { bestOf, missedBy, type Solution } from "@/lib/rules/solution";
import { lowerBound } from "./lower-bound";
import { improveGreedily } from "./greedy";

/** The best that easier searches have found, to fall back on if there is to be no proof. */
export class Incumbent {
  /** Layouts for all the limits, with fewer promotions than are allowed. */
  private restricted: Solution[] = [];
  /** The proven best for the limits up to a horizon. */
  private relaxed: { solution: Solution; horizon: number } = {
    solution: { hosts: new Map(), kept: new Set() },
    horizon: 0,
  };

  constructor(private readonly problem: Problem) {}

  addRestricted(solution: Solution): void {
    this.restricted = [bestOf([...this.restricted, solution], this.problem)];
  }

  addRelaxed(solution: Solution, horizon: number): void {
    if (horizon > this.relaxed.horizon) this.relaxed = { solution, horizon };
  }

  /** The best layout that they lead to, and cents that the best of all layouts is sure to pay. */
  conclude(): { solution: Solution; boundCents: number } {
    const { problem, restricted, relaxed } = this;
    const starts = [...restricted, relaxed.solution];
    const solution = bestOf(
      starts.map((start) => improveGreedily(problem, start)),
      problem,
    );
    const missed = missedBy(solution, problem);

    // A layout could pay less for the near limits by missing more of the required ones. The best
    // layout does not, if one is known that misses no more of them in all.
    const near = missedBy(relaxed.solution, problem).filter(
      ({ limit }) => limit <= relaxed.horizon,
    );
    let bound = lowerBound(problem);
    if (relaxed.horizon > 0 && conflictsIn(missed) === conflictsIn(near)) {
      bound = Math.max(bound, centsOf(near));
    }
    return { solution, boundCents: Math.min(bound, centsOf(missed)) };
  }
}

function conflictsIn(missed: Node[]): number {
  return missed.filter(({ required }) => required).length;
}

function centsOf(missed: Node[]): number {
  return missed.reduce((sum, { cents }) => sum + cents, 0);
}
