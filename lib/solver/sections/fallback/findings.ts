import { isBetter, tallyOf, type Draft } from "../draft";
import type { Problem } from "../problem";
import { countingBound } from "./counting-bound";
import { improveGreedily } from "./greedy";

/** What easier searches have found, to fall back on if there is to be no proof. */
export class Findings {
  /** A layout for all the limits, with fewer promotions than are allowed. */
  private modest: Draft | undefined;
  /** The proven best for the limits up to a horizon. */
  private near: { draft: Draft; horizon: number } = {
    draft: { hosts: new Map(), kept: new Set() },
    horizon: 0,
  };

  constructor(private readonly problem: Problem) {}

  addModest(draft: Draft): void {
    const { modest, problem } = this;
    if (!modest || isBetter(tallyOf(draft, problem), tallyOf(modest, problem))) this.modest = draft;
  }

  addNear(draft: Draft, horizon: number): void {
    if (horizon > this.near.horizon) this.near = { draft, horizon };
  }

  /** The best layout that they lead to, and cents that the best of all layouts is sure to pay. */
  conclude(): { draft: Draft; boundCents: number } {
    const { problem, modest, near } = this;
    const { draft, tally } = (modest ? [modest, near.draft] : [near.draft])
      .map((start) => improveGreedily(problem, start))
      .map((draft) => ({ draft, tally: tallyOf(draft, problem) }))
      .reduce((best, other) => (isBetter(other.tally, best.tally) ? other : best));

    // A layout could pay less for the near limits by missing more of the required ones. The best
    // layout does not, if one is known that misses no more of them in all.
    const nearTally = tallyOf(near.draft, problem, near.horizon);
    let bound = countingBound(problem, 0);
    if (near.horizon > 0 && tally.conflicts === nearTally.conflicts) {
      bound = Math.max(bound, nearTally.cents + countingBound(problem, near.horizon));
    }
    return { draft, boundCents: Math.min(bound, tally.cents) };
  }
}
