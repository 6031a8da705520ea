import type { Workspace } from "../tables/workspace";
import type { LagrangianBounds } from "./bounds";
import type { Knapsack } from "./knapsack";
import type { Layer } from "./fold";
import type { Item, Group } from "./options";
import { usable } from "./weights";

/** The best of the states that have one row, and are bound most tightly by one price. */
interface Representative {
  row: number;
  price: number;
  excess: number;
}

const DROPPED = Infinity;

/** Cuts down the states of one pass by their bounds, and to a beam of so many for each row. */
export class Pruner {
  /** Whether the beam has dropped a state that the bounds could not rule out. */
  isHeuristic = false;
  /** By new state, how far it is above its bound. */
  private excesses: Float64Array = new Float64Array(0);
  private representatives: Representative[] | undefined;

  constructor(
    private readonly knapsack: Knapsack,
    private readonly bounds: LagrangianBounds,
    private readonly beam: number,
    private readonly workspace: Workspace,
  ) {}

  /** The next item's groups, without the options that would put every state above its bound. */
  affordable({ groups }: Item, placed: number): Group[] {
    const { representatives, bounds } = this;
    if (!representatives || bounds.margin === Infinity) return groups;
    const kept: Group[] = [];
    for (const group of groups) {
      const weight = Number(this.knapsack.scale.weightOf(group));
      let { start, end } = group;
      while (start < end && !this.canAfford(representatives, placed, start, weight)) start++;
      while (end > start + 1 && !this.canAfford(representatives, placed, end - 1, weight)) end--;
      if (start < end) kept.push({ atDepth: group.atDepth, count: group.count, start, end });
    }
    return kept;
  }

  /** The layers must be the last states in their list. */
  prune(layers: Layer[], placed: number): Layer[] {
    if (layers.length === 0) return layers;
    const { states, excesses, budget } = this.workspace;
    const count = states.length - layers[0].start;
    budget.spend(4 * count + (this.knapsack.subproblem.slots.rowCount >> 2));
    this.excesses = excesses.atLeast(2 * count);

    const { least, survivors, rows } = this.bound(layers, placed);
    if (survivors > this.beam * rows) this.narrow(layers[0].start, least, this.beam * rows);
    return this.compact(layers);
  }

  private canAfford(
    representatives: Representative[],
    placed: number,
    option: number,
    weight: number,
  ): boolean {
    const { bounds } = this;
    const { options, budget } = this.workspace;
    const { used } = this.knapsack.subproblem.slots;
    const slots = options.row[option];
    budget.spend(representatives.length);
    for (const { row, price, excess } of representatives) {
      if (used[row + slots] !== used[row] + used[slots]) continue;
      const added = bounds.netCost(price, options.roughCost(option), -weight);
      const fall = bounds.at(placed, row, price) - bounds.at(placed + 1, row + slots, price);
      if (excess + added + fall <= bounds.margin) return true;
    }
    return false;
  }

  /** Drops the states that cannot beat a target. `least` is the least excess of each row. */
  private bound(
    layers: Layer[],
    placed: number,
  ): { least: number[]; survivors: number; rows: number } {
    const { bounds, excesses } = this;
    const { states } = this.workspace;
    const { rowCount } = this.knapsack.subproblem.slots;
    const first = layers[0].start;
    const representatives: Representative[] = (this.representatives = []);
    const representativeOf = new Array<Representative | undefined>(rowCount);
    const least = new Array<number>(rowCount).fill(Infinity);
    let survivors = 0;
    let rows = 0;
    for (const layer of layers) {
      const capacity = usable(layer.capacity);
      for (let state = layer.start; state < layer.end; state++) {
        const row = states.row[state];
        const price = bounds.tightestPrice(placed, row, capacity);
        const net = bounds.netCost(price, states.roughCost(state), capacity);
        const excess = net - bounds.at(placed, row, price);
        excesses[state - first] = excess > bounds.margin ? DROPPED : excess;
        if (excess > bounds.margin) continue;

        survivors++;
        const representative = representativeOf[row];
        if (!representative) rows++;
        if (representative?.price !== price)
          representatives.push((representativeOf[row] = { row, price, excess }));
        else if (excess < representative.excess) representative.excess = excess;
        if (excess < least[row]) least[row] = excess;
      }
    }
    return { least, survivors, rows };
  }

  /** Keeps about `wanted` states: those that are nearest to the best of their row. */
  private narrow(first: number, least: number[], wanted: number): void {
    const { excesses, beam } = this;
    const { row, length } = this.workspace.states;
    const count = length - first;
    for (let place = 0; place < count; place++) {
      if (excesses[place] !== DROPPED) excesses[place] -= least[row[first + place]];
    }
    const cutoff =
      beam > 1
        ? excesses
            .copyWithin(count, 0, count)
            .subarray(count, 2 * count)
            .sort()[wanted - 1]
        : 0;

    const ties = new Array<number>(least.length).fill(0);
    for (let place = 0; place < count; place++) {
      if (excesses[place] < cutoff) continue;
      if (excesses[place] > cutoff || ++ties[row[first + place]] > beam) excesses[place] = DROPPED;
    }
    this.isHeuristic = true;
  }

  private compact(layers: Layer[]): Layer[] {
    const { states } = this.workspace;
    const { row, high, low, from, via } = states;
    const first = layers[0].start;
    const kept: Layer[] = [];
    states.length = first;
    for (const layer of layers) {
      const start = states.length;
      for (let state = layer.start; state < layer.end; state++) {
        if (this.excesses[state - first] === DROPPED) continue;
        states.push(row[state], high[state], low[state], from[state], via[state]);
      }
      if (states.length > start) kept.push({ capacity: layer.capacity, start, end: states.length });
    }
    return kept;
  }
}
