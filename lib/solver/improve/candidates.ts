import { compareTallies, type Ranking, type Tally } from "@/lib/rules/improve";
import type { Node, Problem } from "@/lib/rules/problem";
import type { Baseline } from "./baseline";

interface Candidate {
  node: Node;
  gain: Tally;
  /** Its children have been looked at. */
  isOpened: boolean;
}

/**
 * The nodes by the most that they could gain. None can gain more than its parent, so the best are found
 * from home down, and most of a large site is never looked at.
 */
export class Candidates {
  private readonly home: Node;

  constructor(
    { nodes }: Problem,
    private readonly baseline: Baseline,
    private readonly rank: Ranking,
  ) {
    this.home = nodes[0];
  }

  /** How many could gain more than this. It stops counting once it has `enough`. */
  countAbove(gain: Tally, enough = Infinity): number {
    const { baseline, rank } = this;
    const found = [this.home];
    for (let at = 0; at < found.length && found.length <= enough; at++) {
      for (const child of found[at].children) {
        if (compareTallies(baseline.mostGain(child), gain, rank) > 0) found.push(child);
      }
    }
    return Math.min(enough, found.length - 1);
  }

  /** The indexes of the best so many. Each comes before those beneath it. */
  first(count: number): number[] {
    const { baseline, rank } = this;
    const best: Candidate[] = [];
    let toOpen = [this.home];
    while (toOpen.length > 0) {
      const bar = best.at(count - 1)?.gain;
      for (const node of toOpen.flatMap(({ children }) => children)) {
        const gain = baseline.mostGain(node);
        if (!bar || compareTallies(gain, bar, rank) >= 0)
          best.push({ node, gain, isOpened: false });
      }
      best.sort((a, b) => compareTallies(b.gain, a.gain, rank) || a.node.index - b.node.index);
      best.length = Math.min(best.length, count);
      toOpen = best.filter(({ isOpened }) => !isOpened).map(({ node }) => node);
      for (const candidate of best) candidate.isOpened = true;
    }
    return best.map(({ node }) => node.index);
  }
}
