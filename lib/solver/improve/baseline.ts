import { InputError } from "@/lib/plan/errors";
import type { Tally } from "@/lib/rules/improve";
import type { Node, Problem } from "@/lib/rules/problem";

/** What each node and all beneath it cost at each depth, if nothing beneath it is changed. */
export class Baseline {
  /** By node, where its depths start in the two arrays below. */
  private readonly starts: Int32Array;
  private readonly conflicts: Float64Array;
  private readonly cents: Float64Array;
  /** By node, the visits of it and all beneath it, and their clicks if it were the home page. */
  private readonly visits: Float64Array;
  private readonly innerClicks: Float64Array;

  /** `tucks` is the most that can stand on one breadcrumb trail. */
  constructor(
    { nodes }: Problem,
    private readonly tucks: number,
  ) {
    const starts = (this.starts = new Int32Array(nodes.length + 1));
    for (const node of nodes) starts[node.index + 1] = starts[node.index] + this.deepest(node) + 1;
    const conflicts = (this.conflicts = new Float64Array(starts[nodes.length]));
    const cents = (this.cents = new Float64Array(starts[nodes.length]));
    const visits = (this.visits = new Float64Array(nodes.length));
    const innerClicks = (this.innerClicks = new Float64Array(nodes.length));

    for (let index = nodes.length - 1; index >= 0; index--) {
      const node = nodes[index];
      const [start, end] = [starts[index], starts[index + 1]];
      for (let at = start + node.limit + 1; at < end; at++) {
        conflicts[at] += Number(node.required);
        cents[at] += node.cents;
      }
      visits[index] += node.visits;
      if (!node.parent) continue;

      const parent = node.parent.index;
      visits[parent] += visits[index];
      innerClicks[parent] += innerClicks[index] + visits[index];
      for (let from = start + 1, to = starts[parent]; from < end; from++, to++) {
        conflicts[to] += conflicts[from];
        cents[to] += cents[from];
      }
    }
    if (!Number.isSafeInteger(this.at(nodes[0], tucks).clicks)) {
      throw new InputError("The visits are too many to add up exactly. Divide them all by 1,000.");
    }
  }

  /** The greatest depth at which a node can come to stand. */
  deepest({ level }: Node): number {
    return level + this.tucks;
  }

  at({ index }: Node, depth: number): Tally {
    const at = this.starts[index] + depth;
    const clicks = this.innerClicks[index] + depth * this.visits[index];
    return { conflicts: this.conflicts[at], cents: this.cents[at], clicks };
  }

  /** How much more it costs at one depth than at another. */
  ofMoving({ index }: Node, from: number, to: number): Tally {
    const { conflicts, cents } = this;
    const start = this.starts[index];
    return {
      conflicts: conflicts[start + to] - conflicts[start + from],
      cents: cents[start + to] - cents[start + from],
      clicks: (to - from) * this.visits[index],
    };
  }

  /** The most that any changes to it and beneath it can save: from the deepest to one click each. */
  mostGain(node: Node): Tally {
    const worst = this.at(node, this.deepest(node));
    worst.clicks -= this.visits[node.index];
    return worst;
  }
}
