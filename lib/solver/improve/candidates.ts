import { compareTallies, type Ranking, type Tally } from "@/lib/rules/improve";
import type { Problem } from "@/lib/rules/problem";
import type { Baseline } from "./baseline";

/** The nodes by the most that they could gain. Each comes before those beneath it. */
export class Candidates {
  private readonly gains: Tally[];
  private readonly order: number[];

  constructor(
    { nodes }: Problem,
    baseline: Baseline,
    private readonly rank: Ranking,
  ) {
    const gains = (this.gains = nodes.map((node) => baseline.mostGain(node)));
    this.order = nodes
      .slice(1)
      .map(({ index }) => index)
      .sort((a, b) => compareTallies(gains[b], gains[a], rank));
  }

  countAbove(gain: Tally): number {
    const { order, gains, rank } = this;
    const count = order.findIndex((index) => compareTallies(gains[index], gain, rank) <= 0);
    return count < 0 ? order.length : count;
  }

  /** The indexes of so many. */
  first(count: number): number[] {
    return this.order.slice(0, count);
  }
}
