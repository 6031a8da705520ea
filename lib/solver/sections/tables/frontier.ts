import type { Memory } from "../../search/budget";
import { isLess } from "@/lib/rules/ranking";
import type { RowList } from "./row-list";
import type { SlotView } from "./slots";

const BYTES_PER_ROW = 33;

/**
 * The least cost offered so far for each row. Offers come in batches, from the one that leaves the
 * most capacity to the one that leaves the least, so an offer is only of use if it beats all before it.
 */
export class Frontier {
  readonly high: Float64Array;
  readonly low: Float64Array;
  private readonly from: Int32Array;
  private readonly via: Int32Array;
  /** The rows that this batch has improved. */
  private readonly fresh: Int32Array;
  private freshCount = 0;
  private readonly isFresh: Uint8Array;
  /** The rows that have any offer. */
  private readonly seen: Int32Array;
  private seenCount = 0;

  constructor(rowCount: number, memory: Memory) {
    memory.claim(rowCount * BYTES_PER_ROW);
    this.high = new Float64Array(rowCount).fill(Infinity);
    this.low = new Float64Array(rowCount);
    this.from = new Int32Array(rowCount);
    this.via = new Int32Array(rowCount);
    this.fresh = new Int32Array(rowCount);
    this.isFresh = new Uint8Array(rowCount);
    this.seen = new Int32Array(rowCount);
  }

  offer(row: number, high: number, low: number, from: number, via: number): void {
    if (!isLess(high, low, this.high[row], this.low[row])) return;
    if (!this.isFresh[row]) {
      this.isFresh[row] = 1;
      this.fresh[this.freshCount++] = row;
      if (this.high[row] === Infinity) this.seen[this.seenCount++] = row;
    }
    this.high[row] = high;
    this.low[row] = low;
    this.from[row] = from;
    this.via[row] = via;
  }

  /**
   * Ends a batch, and lists the rows that it improved. It leaves out a row if one with a slot fewer
   * is as cheap, once the slot's price is counted.
   */
  flush(list: RowList, slots: SlotView, slotPrices?: number[]): void {
    for (let place = 0; place < this.freshCount; place++) {
      const row = this.fresh[place];
      this.isFresh[row] = 0;
      if (this.wastesSlot(row, slots, slotPrices)) continue;
      list.push(row, this.high[row], this.low[row], this.from[row], this.via[row]);
    }
    this.freshCount = 0;
  }

  clear(): void {
    for (let place = 0; place < this.seenCount; place++) {
      this.high[this.seen[place]] = Infinity;
      this.isFresh[this.seen[place]] = 0;
    }
    this.seenCount = this.freshCount = 0;
  }

  private wastesSlot(row: number, { strides, taken }: SlotView, slotPrices?: number[]): boolean {
    const { high, low } = this;
    for (let bits = taken[row]; bits !== 0; bits &= bits - 1) {
      const level = 31 - Math.clz32(bits & -bits);
      const fewer = row - strides[level];
      const price = slotPrices ? slotPrices[level] : 0;
      if (!isLess(high[row], low[row] + price, high[fewer], low[fewer])) return true;
    }
    return false;
  }
}
