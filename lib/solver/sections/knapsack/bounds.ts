import { rough } from "@/lib/rules/ranking";
import type { RowList } from "../tables/row-list";
import type { Workspace } from "../tables/workspace";
import type { Knapsack } from "./knapsack";
import type { Item } from "./options";

/**
 * Lagrangian bounds for a fold. Put a price on capacity, and let the remaining children take as much as
 * they care to pay for: no real completion is cheaper. That gives a bound for each number of items
 * placed, each row and each price. A state whose cost, less the worth of its capacity, reaches any of its
 * bounds cannot lead to a layout that beats a target.
 */
export class LagrangianBounds {
  /** The greatest excess that may still beat a target: -1, plus all that rounding can add up to. */
  readonly margin: number;
  private readonly values: Float64Array;
  private readonly rowCount: number;
  /** What the group at hand would pay at each price. */
  private readonly charges: Float64Array;

  /**
   * `prices` fall. `targets` has a cost for each row of borrowed slots. Without it the bounds only
   * rank the states of each row, as if no more slots were to be used.
   */
  constructor(
    private readonly knapsack: Knapsack,
    private readonly prices: number[],
    targets: Float64Array | undefined,
    private readonly workspace: Workspace,
  ) {
    const { items, subproblem } = knapsack;
    const { used, ownStride, rowCount } = subproblem.slots;
    const { worstCost, terms } = scaleOf(knapsack, workspace.options);
    this.margin = targets ? 8 * terms * worstCost * Number.EPSILON - 1 : Infinity;
    this.charges = new Float64Array(prices.length);
    this.rowCount = targets ? rowCount : 1;
    this.values = workspace.bounds.atLeast(this.startOf(items.length + 1, 0));

    const rows: number[] = [];
    const rest = prices.map((price) => this.costOfRest(price));
    for (let row = 0; row < this.rowCount; row++) {
      if (used[row] < 0) continue;
      rows.push(row);
      const target = Math.min(targets?.[row % ownStride] ?? 0, 2 * worstCost + 1);
      const start = this.startOf(items.length, row);
      for (let price = 0; price < prices.length; price++) {
        this.values[start + price] = target - rest[price];
      }
    }
    for (let placed = items.length - 1; placed >= 0; placed--) {
      this.stepBack(placed, items[placed], rows);
    }
  }

  /** The index of the price at which a state's excess is greatest. It is concave in the price. */
  tightestPrice(placed: number, row: number, capacity: number): number {
    const { prices, values } = this;
    const start = this.startOf(placed, row);
    let first = 0;
    let last = prices.length - 1;
    while (first < last) {
      const middle = (first + last) >> 1;
      const gain = (prices[middle] - prices[middle + 1]) * capacity;
      if (gain > values[start + middle + 1] - values[start + middle]) first = middle + 1;
      else last = middle;
    }
    return first;
  }

  /** A state's cost, less the worth of its capacity. */
  netCost(price: number, cost: number, capacity: number): number {
    return cost - this.prices[price] * capacity;
  }

  at(placed: number, row: number, price: number): number {
    return this.values[this.startOf(placed, row) + price];
  }

  private startOf(placed: number, row: number): number {
    return (placed * this.rowCount + (this.rowCount > 1 ? row : 0)) * this.prices.length;
  }

  /** What the leaves and the forced children come to at one price. */
  private costOfRest(price: number): number {
    const { leaves, scale, fixedCost } = this.knapsack;
    let total = rough(fixedCost);
    for (const { limit, pages } of leaves.classes) {
      this.workspace.budget.spend(pages.length);
      const charge = price * Number(scale.weightAt(limit));
      for (const { miss } of pages) total += Math.min(rough(miss), charge);
    }
    return total;
  }

  /** Works out the bounds before an item from those after it. */
  private stepBack(placed: number, { groups }: Item, rows: number[]): void {
    const { prices, values, charges, rowCount } = this;
    const count = prices.length;
    const { options, budget } = this.workspace;
    const { used } = this.knapsack.subproblem.slots;
    const [here, next] = [this.startOf(placed, 0), this.startOf(placed + 1, 0)];
    values.fill(-Infinity, here, next);
    for (const group of groups) {
      const weight = Number(this.knapsack.scale.weightOf(group));
      for (let price = 0; price < count; price++) charges[price] = prices[price] * weight;
      for (let option = group.start; option < group.end; option++) {
        const row = options.row[option];
        if (row >= rowCount) continue;
        budget.spend((rows.length * count) >> 2);
        const cost = options.roughCost(option);
        for (let at = 0; at < rows.length; at++) {
          const before = rows[at];
          if (used[before + row] !== used[before] + used[row]) continue;
          const to = here + before * count;
          const from = next + (before + row) * count;
          for (let price = 0; price < count; price++) {
            const bound = values[from + price] - cost - charges[price];
            if (bound > values[to + price]) values[to + price] = bound;
          }
        }
      }
    }
  }
}

/** No layout in the knapsack costs more than `worstCost`, and no bound sums more than `terms`. */
function scaleOf(
  { items, leaves, fixedCost }: Knapsack,
  options: RowList,
): { worstCost: number; terms: number } {
  let worstCost = rough(fixedCost);
  let terms = items.length + 2;
  for (const item of items) worstCost += options.costRange(item).most;
  for (const { pages } of leaves.classes) {
    terms += pages.length;
    for (const { miss } of pages) worstCost += rough(miss);
  }
  return { worstCost, terms };
}
