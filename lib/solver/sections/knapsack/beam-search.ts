import type { Workspace } from "../tables/workspace";
import { LagrangianBounds } from "./bounds";
import type { Knapsack } from "./knapsack";
import { firstLayers, foldItem, foldSoleOption, type Layer } from "./fold";
import { Pruner } from "./pruner";
import { choosePrices, listEfficiencies, type Efficiencies } from "./capacity-prices";
import { add, type Whole } from "./whole";

/** How a pass ended for some of its states. */
export interface Completion {
  leafCapacity: Whole;
  /** The options that every state of the pass took. The states' own chains leave them out. */
  sharedOptions: number[];
}

/** How many states to keep for each row, and how many prices to bound them by. */
interface Effort {
  beam: number;
  prices: number;
}

/** Bounds are not worth their cost for fewer states a row than this, or fewer items to come. */
const FEW_STATES = 4;
const FEW_ITEMS = 4;
/** Bounds are doubles, which could overflow where capacity is divided more finely than this. */
const FINEST_SCALE = 1e250;
const FIRST_BEAM: Effort = { beam: 1, prices: 16 };
const FIRST_PROOF: Effort = { beam: 32, prices: 8 };
const GROWTH: Effort = { beam: 8, prices: 2 };

/**
 * Shares a section's capacity between its items and its leaves, and leaves the best state for each row in
 * `workspace.best`, made `via` one of the completions.
 *
 * The first pass keeps every state for as long as they are few, and then only the most promising.
 * Each later pass tries to beat what has been found. One that dropped states only by their bounds
 * is the proof.
 */
export class BeamSearch {
  private readonly completions: Completion[] = [];
  /** By item, the most capacity that the later ones and the leaves can use. */
  private readonly enough: Whole[];
  private efficiencies: Efficiencies | undefined;

  constructor(
    private readonly knapsack: Knapsack,
    private readonly workspace: Workspace,
  ) {
    const { items, scale, leaves } = knapsack;
    this.enough = new Array<Whole>(items.length);
    let need = add(leaves.need, 1);
    for (let place = items.length - 1; place >= 0; place--) {
      const { groups } = items[place];
      this.enough[place] = need;
      need = add(need, scale.weightOf(groups[groups.length - 1]));
    }
  }

  run(): Completion[] {
    let { beam, prices } = FIRST_PROOF;
    let isHeuristic = this.pass(undefined);
    while (isHeuristic) {
      isHeuristic = this.pass(this.newPruner({ beam, prices }, this.targets()));
      beam *= GROWTH.beam;
      prices *= GROWTH.prices;
    }
    return this.completions;
  }

  /** Returns whether the beam dropped a state that the bounds could not rule out. */
  private pass(firstPruner: Pruner | undefined): boolean {
    const { knapsack, workspace } = this;
    const sharedOptions: number[] = [];
    let pruner = firstPruner;
    let layers = firstLayers(knapsack, workspace);
    for (let place = 0; place < knapsack.items.length && layers.length > 0; place++) {
      const item = knapsack.items[place];
      const groups = pruner ? pruner.affordable(item, place) : item.groups;
      if (foldSoleOption(layers, groups, knapsack, workspace)) {
        sharedOptions.push(groups[0].start);
        continue;
      }
      layers = foldItem(layers, groups, this.enough[place], knapsack, workspace);
      if (!pruner && this.isCrowded(layers, place + 1)) pruner = this.newPruner(FIRST_BEAM);
      if (pruner) layers = pruner.prune(layers, place + 1);
    }
    this.addLeaves(layers, sharedOptions);
    return pruner?.isHeuristic ?? false;
  }

  private isCrowded(layers: Layer[], placed: number): boolean {
    const { items, scale, subproblem } = this.knapsack;
    if (layers.length <= FEW_STATES || items.length - placed < FEW_ITEMS) return false;
    const stateCount = this.workspace.states.length - layers[0].start;
    const total = Number(scale.weightAt(scale.top)) * subproblem.section.node.children.length;
    return stateCount > FEW_STATES * subproblem.slots.usableRows && total < FINEST_SCALE;
  }

  private addLeaves(layers: Layer[], sharedOptions: number[]): void {
    const { leaves, fixedCost, subproblem } = this.knapsack;
    const { states, best } = this.workspace;
    for (const { capacity, start, end } of layers) {
      const cost = leaves.costIn(capacity);
      if (!cost) continue;
      const completion = this.completions.push({ leafCapacity: capacity, sharedOptions }) - 1;
      const high = cost.high + fixedCost.high;
      const low = cost.low + fixedCost.low;
      for (let state = start; state < end; state++) {
        const borrowed = states.row[state] % subproblem.slots.ownStride;
        best.offer(borrowed, states.high[state] + high, states.low[state] + low, state, completion);
      }
    }
  }

  private newPruner(effort: Effort, targets?: Float64Array): Pruner {
    const { knapsack, workspace } = this;
    this.efficiencies ??= listEfficiencies(knapsack, workspace.options);
    const prices = choosePrices(this.efficiencies, effort.prices);
    const bounds = new LagrangianBounds(knapsack, prices, targets, workspace);
    return new Pruner(knapsack, bounds, effort.beam, workspace);
  }

  /** For each row, the least cost found so far with those slots or fewer. */
  private targets(): Float64Array {
    const { high, low } = this.workspace.best;
    const { ownStride, above, used } = this.knapsack.subproblem.slots;
    const targets = new Float64Array(ownStride);
    for (let row = 0; row < ownStride; row++) {
      targets[row] = high[row] + low[row];
      for (const slot of above) {
        if (slot > row || used[row - slot] !== used[row] - 1) continue;
        targets[row] = Math.min(targets[row], targets[row - slot]);
      }
    }
    return targets;
  }
}
