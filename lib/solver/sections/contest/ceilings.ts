import { rough } from "../cost";
import type { RowList } from "../tables/row-list";
import type { Workspace } from "../tables/workspace";
import type { Contest } from "./contest";
import type { Contender } from "./options";

/**
 * Lagrangian bounds for a fold. Put a price on room, and let the remaining children take as much as
 * they care to pay for: no real completion is cheaper. That gives a ceiling for each number of rivals
 * placed, each row and each price. A state whose cost, less the worth of its room, reaches any of its
 * ceilings cannot lead to a layout that beats a target.
 */
export class Ceilings {
  /** The greatest excess that may still beat a target: -1, plus all that rounding can add up to. */
  readonly margin: number;
  private readonly values: Float64Array;
  private readonly rowCount: number;

  /**
   * `prices` fall. `targets` has a cost for each row of borrowed slots. Without it the ceilings only
   * rank the states of each row, as if no more slots were to be used.
   */
  constructor(
    private readonly contest: Contest,
    private readonly prices: number[],
    targets: Float64Array | undefined,
    private readonly workspace: Workspace,
  ) {
    const { rivals, stance } = contest;
    const { used, ownStride, rowCount } = stance.slots;
    const { worstCost, terms } = scaleOf(contest, workspace.options);
    this.margin = targets ? 8 * terms * worstCost * Number.EPSILON - 1 : Infinity;
    this.rowCount = targets ? rowCount : 1;
    this.values = workspace.ceilings.atLeast(this.startOf(rivals.length + 1, 0));

    const rows: number[] = [];
    const rest = prices.map((price) => this.costOfRest(price));
    for (let row = 0; row < this.rowCount; row++) {
      if (used[row] < 0) continue;
      rows.push(row);
      const target = Math.min(targets?.[row % ownStride] ?? 0, 2 * worstCost + 1);
      const start = this.startOf(rivals.length, row);
      for (let price = 0; price < prices.length; price++) {
        this.values[start + price] = target - rest[price];
      }
    }
    for (let placed = rivals.length - 1; placed >= 0; placed--) {
      this.stepBack(placed, rivals[placed], rows);
    }
  }

  /** The index of the price at which a state's excess is greatest. It is concave in the price. */
  tightestPrice(placed: number, row: number, room: number): number {
    const { prices, values } = this;
    const start = this.startOf(placed, row);
    let first = 0;
    let last = prices.length - 1;
    while (first < last) {
      const middle = (first + last) >> 1;
      const gain = (prices[middle] - prices[middle + 1]) * room;
      if (gain > values[start + middle + 1] - values[start + middle]) first = middle + 1;
      else last = middle;
    }
    return first;
  }

  /** A state's cost, less the worth of its room. */
  netCost(price: number, cost: number, room: number): number {
    return cost - this.prices[price] * room;
  }

  at(placed: number, row: number, price: number): number {
    return this.values[this.startOf(placed, row) + price];
  }

  private startOf(placed: number, row: number): number {
    return (placed * this.rowCount + (this.rowCount > 1 ? row : 0)) * this.prices.length;
  }

  /** What the pool and the settled children come to at one price. */
  private costOfRest(price: number): number {
    const { pool, rooms, fixedCost } = this.contest;
    let total = rough(fixedCost);
    for (const { limit, pages } of pool.classes) {
      this.workspace.budget.spend(pages.length);
      const charge = price * Number(rooms.shareAt(limit));
      for (const { miss } of pages) total += Math.min(rough(miss), charge);
    }
    return total;
  }

  /** Works out the ceilings before a rival from those after it. */
  private stepBack(placed: number, { groups }: Contender, rows: number[]): void {
    const { prices, values, rowCount } = this;
    const { options, budget } = this.workspace;
    const { used } = this.contest.stance.slots;
    values.fill(-Infinity, this.startOf(placed, 0), this.startOf(placed + 1, 0));
    for (const group of groups) {
      const share = Number(this.contest.rooms.shareOf(group));
      for (let option = group.start; option < group.end; option++) {
        const row = options.row[option];
        if (row >= rowCount) continue;
        budget.spend((rows.length * prices.length) >> 2);
        const cost = options.roughCost(option);
        for (const before of rows) {
          if (used[before + row] !== used[before] + used[row]) continue;
          const to = this.startOf(placed, before);
          const from = this.startOf(placed + 1, before + row);
          for (let price = 0; price < prices.length; price++) {
            const ceiling = values[from + price] - cost - prices[price] * share;
            if (ceiling > values[to + price]) values[to + price] = ceiling;
          }
        }
      }
    }
  }
}

/** No layout in the contest costs more than `worstCost`, and no bound sums more than `terms`. */
function scaleOf(
  { rivals, pool, fixedCost }: Contest,
  options: RowList,
): { worstCost: number; terms: number } {
  let worstCost = rough(fixedCost);
  let terms = rivals.length + 2;
  for (const rival of rivals) worstCost += options.costRange(rival).most;
  for (const { pages } of pool.classes) {
    terms += pages.length;
    for (const { miss } of pages) worstCost += rough(miss);
  }
  return { worstCost, terms };
}
