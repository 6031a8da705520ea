import type { Workspace } from "../tables/workspace";
import type { Ceilings } from "./ceilings";
import type { Contest } from "./contest";
import type { Layer } from "./fold";
import type { Contender, Group } from "./options";
import { usable } from "./room";

/** The best of the states that have one row, and are bound most tightly by one price. */
interface Envoy {
  row: number;
  price: number;
  excess: number;
}

const DROPPED = Infinity;

/** Cuts down the states of one pass by their bounds, and to a beam of so many for each row. */
export class Pruner {
  /** Whether the beam has dropped a state that the bounds could not rule out. */
  hasGuessed = false;
  /** By new state, how far it is above its ceiling. */
  private excesses: Float64Array = new Float64Array(0);
  private envoys: Envoy[] | undefined;

  constructor(
    private readonly contest: Contest,
    private readonly ceilings: Ceilings,
    private readonly beam: number,
    private readonly workspace: Workspace,
  ) {}

  /** The next rival's groups, without the options that would put every state above its ceiling. */
  affordable({ groups }: Contender, placed: number): Group[] {
    const { envoys, ceilings } = this;
    if (!envoys || ceilings.margin === Infinity) return groups;
    const kept: Group[] = [];
    for (const group of groups) {
      const share = Number(this.contest.rooms.shareOf(group));
      let { start, end } = group;
      while (start < end && !this.canAfford(envoys, placed, start, share)) start++;
      while (end > start + 1 && !this.canAfford(envoys, placed, end - 1, share)) end--;
      if (start < end) kept.push({ seat: group.seat, count: group.count, start, end });
    }
    return kept;
  }

  /** The layers must be the last states in their list. */
  prune(layers: Layer[], placed: number): Layer[] {
    if (layers.length === 0) return layers;
    const { states, excesses, budget } = this.workspace;
    const count = states.length - layers[0].start;
    budget.spend(4 * count + (this.contest.stance.slots.rowCount >> 2));
    this.excesses = excesses.atLeast(2 * count);

    const { least, survivors, rows } = this.bound(layers, placed);
    if (survivors > this.beam * rows) this.narrow(layers[0].start, least, this.beam * rows);
    return this.compact(layers);
  }

  private canAfford(envoys: Envoy[], placed: number, option: number, share: number): boolean {
    const { ceilings } = this;
    const { options, budget } = this.workspace;
    const { used } = this.contest.stance.slots;
    const slots = options.row[option];
    budget.spend(envoys.length);
    for (const { row, price, excess } of envoys) {
      if (used[row + slots] !== used[row] + used[slots]) continue;
      const added = ceilings.netCost(price, options.roughCost(option), -share);
      const fall = ceilings.at(placed, row, price) - ceilings.at(placed + 1, row + slots, price);
      if (excess + added + fall <= ceilings.margin) return true;
    }
    return false;
  }

  /** Drops the states that cannot beat a target. `least` is the least excess of each row. */
  private bound(
    layers: Layer[],
    placed: number,
  ): { least: number[]; survivors: number; rows: number } {
    const { ceilings, excesses } = this;
    const { states } = this.workspace;
    const { rowCount } = this.contest.stance.slots;
    const first = layers[0].start;
    const envoys: Envoy[] = (this.envoys = []);
    const envoyOf = new Array<Envoy | undefined>(rowCount);
    const least = new Array<number>(rowCount).fill(Infinity);
    let survivors = 0;
    let rows = 0;
    for (const layer of layers) {
      const room = usable(layer.room);
      for (let state = layer.start; state < layer.end; state++) {
        const row = states.row[state];
        const price = ceilings.tightestPrice(placed, row, room);
        const net = ceilings.netCost(price, states.roughCost(state), room);
        const excess = net - ceilings.at(placed, row, price);
        excesses[state - first] = excess > ceilings.margin ? DROPPED : excess;
        if (excess > ceilings.margin) continue;

        survivors++;
        const envoy = envoyOf[row];
        if (!envoy) rows++;
        if (envoy?.price !== price) envoys.push((envoyOf[row] = { row, price, excess }));
        else if (excess < envoy.excess) envoy.excess = excess;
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
    this.hasGuessed = true;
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
      if (states.length > start) kept.push({ room: layer.room, start, end: states.length });
    }
    return kept;
  }
}
