import type { Budget } from "./budget";
import { Frontier } from "./frontier";
import { RowList } from "./row-list";
import { Slots } from "./slots";

/** The memory that one search uses over and over. */
export class Workspace {
  readonly slots: Slots;
  readonly frontier: Frontier;
  /** Every finished table. */
  readonly tables: RowList;
  /** The options of the children of the section at hand. */
  readonly options: RowList;
  /** The states of its fold. */
  readonly states: RowList;

  constructor(
    caps: readonly number[],
    readonly menuWidth: number,
    readonly budget: Budget,
  ) {
    this.slots = new Slots(caps, budget);
    this.frontier = new Frontier(this.slots.rowCount, budget);
    this.tables = new RowList(budget);
    this.options = new RowList(budget);
    this.states = new RowList(budget);
  }
}
