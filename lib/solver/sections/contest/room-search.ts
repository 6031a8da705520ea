import type { Workspace } from "../tables/workspace";
import { Ceilings } from "./ceilings";
import type { Contest } from "./contest";
import { firstLayers, foldRival, foldSoleOption, type Layer } from "./fold";
import { Pruner } from "./pruner";
import { choosePrices, listWorths, type Worths } from "./room-prices";
import { add, type Whole } from "./whole";

/** How a pass ended for some of its states. */
export interface Ending {
  poolRoom: Whole;
  /** The options that every state of the pass took. The states' own chains leave them out. */
  sharedOptions: number[];
}

/** How many states to keep for each row, and how many prices to bound them by. */
interface Effort {
  beam: number;
  prices: number;
}

/** Bounds are not worth their cost for fewer states a row than this, or fewer rivals to come. */
const FEW_STATES = 4;
const FEW_RIVALS = 4;
/** Bounds are doubles, which could overflow where room is divided more finely than this. */
const FINEST_ROOM = 1e250;
const FIRST_GUESS: Effort = { beam: 1, prices: 16 };
const FIRST_PROOF: Effort = { beam: 32, prices: 8 };
const GROWTH: Effort = { beam: 8, prices: 2 };

/**
 * Shares a section's room between its rivals and its pool, and leaves the best state for each row in
 * `workspace.best`, made `via` one of the endings.
 *
 * The first pass keeps every state for as long as they are few, and then only the most promising.
 * Each later pass tries to beat what has been found. One that never had to guess is the proof.
 */
export class RoomSearch {
  private readonly endings: Ending[] = [];
  /** By rival, the most room that the later ones and the pool can use. */
  private readonly enough: Whole[];
  private worths: Worths | undefined;

  constructor(
    private readonly contest: Contest,
    private readonly workspace: Workspace,
  ) {
    const { rivals, rooms, pool } = contest;
    this.enough = new Array<Whole>(rivals.length);
    let need = add(pool.need, 1);
    for (let place = rivals.length - 1; place >= 0; place--) {
      const { groups } = rivals[place];
      this.enough[place] = need;
      need = add(need, rooms.shareOf(groups[groups.length - 1]));
    }
  }

  run(): Ending[] {
    let { beam, prices } = FIRST_PROOF;
    let hasGuessed = this.pass(undefined);
    while (hasGuessed) {
      hasGuessed = this.pass(this.newPruner({ beam, prices }, this.targets()));
      beam *= GROWTH.beam;
      prices *= GROWTH.prices;
    }
    return this.endings;
  }

  /** Returns whether it had to guess. */
  private pass(firstPruner: Pruner | undefined): boolean {
    const { contest, workspace } = this;
    const sharedOptions: number[] = [];
    let pruner = firstPruner;
    let layers = firstLayers(contest, workspace);
    for (let place = 0; place < contest.rivals.length && layers.length > 0; place++) {
      const rival = contest.rivals[place];
      const groups = pruner ? pruner.affordable(rival, place) : rival.groups;
      if (foldSoleOption(layers, groups, contest, workspace)) {
        sharedOptions.push(groups[0].start);
        continue;
      }
      layers = foldRival(layers, groups, this.enough[place], contest, workspace);
      if (!pruner && this.isCrowded(layers, place + 1)) pruner = this.newPruner(FIRST_GUESS);
      if (pruner) layers = pruner.prune(layers, place + 1);
    }
    this.addPool(layers, sharedOptions);
    return pruner?.hasGuessed ?? false;
  }

  private isCrowded(layers: Layer[], placed: number): boolean {
    const { rivals, rooms, stance } = this.contest;
    if (layers.length <= FEW_STATES || rivals.length - placed < FEW_RIVALS) return false;
    const stateCount = this.workspace.states.length - layers[0].start;
    const total = Number(rooms.shareAt(rooms.top)) * stance.section.item.childCount;
    return stateCount > FEW_STATES * stance.slots.usableRows && total < FINEST_ROOM;
  }

  private addPool(layers: Layer[], sharedOptions: number[]): void {
    const { pool, fixedCost, stance } = this.contest;
    const { states, best } = this.workspace;
    for (const { room, start, end } of layers) {
      const cost = pool.costIn(room);
      if (!cost) continue;
      const ending = this.endings.push({ poolRoom: room, sharedOptions }) - 1;
      const high = cost.high + fixedCost.high;
      const low = cost.low + fixedCost.low;
      for (let state = start; state < end; state++) {
        const borrowed = states.row[state] % stance.slots.ownStride;
        best.offer(borrowed, states.high[state] + high, states.low[state] + low, state, ending);
      }
    }
  }

  private newPruner(effort: Effort, targets?: Float64Array): Pruner {
    const { contest, workspace } = this;
    this.worths ??= listWorths(contest, workspace.options);
    const prices = choosePrices(this.worths, effort.prices);
    const ceilings = new Ceilings(contest, prices, targets, workspace);
    return new Pruner(contest, ceilings, effort.beam, workspace);
  }

  /** For each row, the least cost found so far with those slots or fewer. */
  private targets(): Float64Array {
    const { high, low } = this.workspace.best;
    const { ownStride, above, used } = this.contest.stance.slots;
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
