import type { Budget, Memory } from "../../search/budget";
import { Frontier } from "./frontier";
import { RowList } from "./row-list";
import { Slots } from "./slots";

/** The arrays that one search uses over and over. */
export class Workspace {
  readonly slots: Slots;
  /** Every finished table. */
  readonly tables: RowList;
  /** The options of the children of the section at hand. */
  readonly options: RowList;
  /** The states of its fold. */
  readonly states: RowList;
  /** For one step at a time. */
  readonly frontier: Frontier;
  /** The best whole layouts of the section at hand, over all its passes. */
  readonly best: Frontier;
  readonly bounds: Scratch;
  readonly excesses: Scratch;

  constructor(
    caps: readonly number[],
    readonly menuWidth: number,
    readonly budget: Budget,
    memory: Memory,
  ) {
    this.slots = new Slots(caps, memory);
    this.tables = new RowList(memory);
    this.options = new RowList(memory);
    this.states = new RowList(memory);
    this.frontier = new Frontier(this.slots.rowCount, memory);
    this.best = new Frontier(this.slots.rowCount, memory);
    this.bounds = new Scratch(memory);
    this.excesses = new Scratch(memory);
  }
}

/** Capacity for numbers that are only needed until the next call. */
class Scratch {
  private values = new Float64Array(0);

  constructor(private readonly memory: Memory) {}

  atLeast(length: number): Float64Array {
    if (length > this.values.length) {
      const capacity = Math.ceil(1.5 * length);
      this.memory.claim((capacity - this.values.length) * Float64Array.BYTES_PER_ELEMENT);
      this.values = new Float64Array(capacity);
    }
    return this.values;
  }
}
