import type { Memory } from "../search/budget";

/**
 * Numbers the ways to use what is scarce. A usage has a digit for the slots of each level, lowest for
 * the main menu; then one for the tucks in the menu at hand; and last one for the changes.
 */
export class Usages {
  /** `slot[level]` is the usage of one slot at that level, and likewise `tuck` and `change`. */
  readonly slot: number[];
  readonly tuck: number;
  readonly change: number;
  readonly count: number;
  /** The sum of each usage's digits, or -1 past the last usage. */
  private readonly sums: Int16Array;

  constructor(
    readonly caps: readonly number[],
    readonly maxChanges: number,
    /** In any one menu. */
    mostTucks: number,
    memory: Memory,
  ) {
    const strides = [1];
    for (const cap of [...caps, mostTucks, maxChanges]) {
      strides.push(strides[strides.length - 1] * (cap + 1));
    }
    this.slot = strides.slice(0, caps.length);
    [this.tuck, this.change, this.count] = strides.slice(caps.length);

    // The fold keeps one reference for each usage as well.
    memory.claim(this.count * 12);
    const sums = (this.sums = new Int16Array(2 * this.count).fill(-1));
    sums[0] = 0;
    for (let digit = 0; digit + 1 < strides.length; digit++) {
      const stride = strides[digit];
      for (let usage = stride; usage < strides[digit + 1]; usage++) {
        sums[usage] = sums[usage - stride] + 1;
      }
    }
  }

  /** Whether two together stay within every cap. A digit that passed its cap would carry. */
  canAdd(first: number, second: number): boolean {
    const { sums } = this;
    return sums[first + second] === sums[first] + sums[second];
  }

  /** Whether no digit of `part` is greater than that of `whole`. */
  isWithin(part: number, whole: number): boolean {
    return part <= whole && this.canAdd(part, whole - part);
  }

  /** Whether it uses a slot at this level or a deeper one. */
  reaches(usage: number, level: number): boolean {
    return level < this.slot.length && usage % this.tuck >= this.slot[level];
  }

  slotsAt(usage: number, level: number): number {
    return level < this.slot.length
      ? Math.floor(usage / this.slot[level]) % (this.caps[level] + 1)
      : 0;
  }

  slotsIn(usage: number): number {
    return this.sums[usage % this.tuck];
  }

  tucksIn(usage: number): number {
    return Math.floor((usage % this.change) / this.tuck);
  }

  changesIn(usage: number): number {
    return Math.floor(usage / this.change);
  }
}
