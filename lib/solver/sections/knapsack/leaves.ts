import { coinQuotas } from "@/lib/solver/paper/package-merge";
import type { Budget } from "../../search/budget";
import { addCosts, NO_COST, severityOf, type Cost } from "@/lib/rules/ranking";
import type { Node } from "@/lib/rules/problem";
import type { PageClass } from "../section";
import { takeReserve, type Scale } from "./weights";
import { add, multiply, type Whole } from "./whole";

export type LeafClass = Pick<PageClass, "limit" | "pages">;

/** The plain pages of a section that stay in it, and share what capacity is left: the paper's problem. */
export class Leaves {
  /** The capacity in which all meet their limits. */
  readonly need: Whole = 0;
  private coins: { sorted: Float64Array; starts: Int32Array } | undefined;

  constructor(
    readonly classes: LeafClass[],
    private readonly scale: Scale,
    private readonly budget: Budget,
  ) {
    for (const { limit, pages } of classes) {
      this.need = add(this.need, multiply(scale.weightAt(limit), pages.length));
    }
  }

  /** None if there is not even capacity for the pages that miss. */
  costIn(capacity: Whole): Cost | undefined {
    if (capacity >= this.need) return NO_COST;
    if (capacity <= 0) return undefined;
    const counts = this.countKept(capacity);
    return this.classes.reduce(
      (sum, { pages }, place) => addCosts(sum, costOfMissing(pages, counts[place])),
      NO_COST,
    );
  }

  keptIn(capacity: Whole): Node[] {
    const counts = capacity < this.need ? this.countKept(capacity) : [];
    return this.classes.flatMap(({ pages }, place) => pages.slice(0, counts[place]));
  }

  /** How many of each class to keep, when not all fit. */
  private countKept(capacity: Whole): number[] {
    const { scale, classes } = this;
    const { sorted, starts } = (this.coins ??= this.mintCoins());
    this.budget.spend(200 + 3 * sorted.length);
    const digits = scale.digitsOf(takeReserve(capacity));
    const quotas = coinQuotas({ sorted, starts, width: scale.width, digits, exact: false });
    return classes.map(({ limit }) => quotas?.[limit - scale.top] ?? 0);
  }

  private mintCoins(): { sorted: Float64Array; starts: Int32Array } {
    const { top, deepest } = this.scale;
    const starts = new Int32Array(deepest - top + 2);
    const costs: number[] = [];
    for (const { limit, pages } of this.classes) {
      // Package-merge only compares a sum with one page, so the rounding of large sums is harmless.
      for (const page of pages) costs.push(-severityOf(page));
      starts.fill(costs.length, limit - top + 1);
    }
    return { sorted: new Float64Array(costs), starts };
  }
}

/** The cost if the pages from `start` on all miss their limits. */
export function costOfMissing(pages: Node[], start: number): Cost {
  const cost = { high: 0, low: 0 };
  for (let rank = start; rank < pages.length; rank++) {
    cost.high += pages[rank].miss.high;
    cost.low += pages[rank].miss.low;
  }
  return cost;
}
