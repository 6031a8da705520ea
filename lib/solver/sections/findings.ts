import { countingBound } from "./counting-bound";
import { isBetter, tallyOf, type Draft, type Tally } from "./draft";
import { improveGreedily } from "./greedy";
import type { Problem } from "./problem";

/** What is known of a problem short of a proof: the best layout so far, and a lower bound. */
export class Findings {
  private best: { draft: Draft; tally: Tally } | undefined;
  /** The optimum for the limits up to some horizon, the furthest so far. */
  private nearOptimum: { horizon: number; tally: Tally } | undefined;

  constructor(private readonly problem: Problem) {}

  addLayout(start: Draft): void {
    const draft = improveGreedily(this.problem, start);
    const tally = tallyOf(draft, this.problem);
    if (!this.best || isBetter(tally, this.best.tally)) this.best = { draft, tally };
  }

  /** `draft` must be proven the best for the limits up to `horizon`. */
  addOptimum(draft: Draft, horizon: number): void {
    this.addLayout(draft);
    if (this.nearOptimum && this.nearOptimum.horizon >= horizon) return;
    this.nearOptimum = { horizon, tally: tallyOf(draft, this.problem, horizon) };
  }

  /** The best layout found, and cents that the best of all layouts is sure to pay. */
  conclude(): { draft: Draft; boundCents: number } {
    const { problem, nearOptimum } = this;
    const empty: Draft = { hosts: new Map(), kept: new Set() };
    if (!this.best) this.addLayout(empty);
    const { draft, tally } = this.best ?? { draft: empty, tally: tallyOf(empty, problem) };

    let bound = countingBound(problem, 0);
    // A layout that misses more of the near required limits could pay less for the near ones. The
    // best layout does not, if one is known that misses no more in all.
    if (nearOptimum && tally.conflicts === nearOptimum.tally.conflicts) {
      bound = Math.max(
        bound,
        nearOptimum.tally.cents + countingBound(problem, nearOptimum.horizon),
      );
    }
    return { draft, boundCents: Math.min(bound, tally.cents) };
  }
}
