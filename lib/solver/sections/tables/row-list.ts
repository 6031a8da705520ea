import type { Memory } from "../../search/budget";

const BYTES_PER_ENTRY = 28;
const FIRST_CAPACITY = 256;

/** A stretch of a RowList. */
export interface Span {
  start: number;
  end: number;
}

/** A growing list of rows, each with a cost and two numbers that say how it came about. */
export class RowList {
  length = 0;
  row = new Int32Array(0);
  high = new Float64Array(0);
  low = new Float64Array(0);
  /** The entry, in this list or another, that it was made from. */
  from = new Int32Array(0);
  /** The choice that was made. */
  via = new Int32Array(0);

  constructor(private readonly memory: Memory) {}

  push(row: number, high: number, low: number, from: number, via: number): void {
    if (this.length === this.row.length) this.grow();
    const entry = this.length++;
    this.row[entry] = row;
    this.high[entry] = high;
    this.low[entry] = low;
    this.from[entry] = from;
    this.via[entry] = via;
  }

  /** An entry's cost in one double, which may be rounded. */
  roughCost(entry: number): number {
    return this.high[entry] + this.low[entry];
  }

  costRange({ start, end }: Span): { least: number; most: number } {
    const range = { least: Infinity, most: 0 };
    for (let entry = start; entry < end; entry++) {
      range.least = Math.min(range.least, this.roughCost(entry));
      range.most = Math.max(range.most, this.roughCost(entry));
    }
    return range;
  }

  private grow(): void {
    const capacity = Math.max(FIRST_CAPACITY, 2 * this.length);
    this.memory.claim((capacity - this.length) * BYTES_PER_ENTRY);
    this.row = copyInto(new Int32Array(capacity), this.row);
    this.high = copyInto(new Float64Array(capacity), this.high);
    this.low = copyInto(new Float64Array(capacity), this.low);
    this.from = copyInto(new Int32Array(capacity), this.from);
    this.via = copyInto(new Int32Array(capacity), this.via);
  }
}

function copyInto<Column extends Int32Array | Float64Array>(target: Column, from: Column): Column {
  target.set(from);
  return target;
}
