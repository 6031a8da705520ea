import type { Memory } from "../../search/budget";

const NO_ROW = -1;

/** The slots in the menus above a section, and in its own. */
export interface SlotView {
  rowCount: number;
  /**
   * How many slots each row uses, or -1 if there is no such row. Two rows can be added exactly when
   * their counts add up too, for a digit that passes its cap would carry.
   */
  used: Int32Array;
  /** How many rows there are that `used` allows. */
  usableRows: number;
  /** By level, the row for one slot in a menu above. */
  above: number[];
  /** Those, and the row for one slot in the section's own menu if it has any. */
  strides: number[];
  /** By row, a bit for each of the `strides` that it uses a slot of. */
  taken: Int32Array;
  /** The rows below this use no slot in the section's own menu. */
  ownStride: number;
  ownCap: number;
  /** The most entries that can be promoted out of the section. */
  mostAbove: number;
}

/**
 * Numbers the ways to use promotion slots. A row has a digit for each level, lowest for the main
 * menu, which says how many of that level's slots are used.
 */
export class Slots {
  /** `strides[level]` is the row that uses one slot at that level. The last is the row count. */
  private readonly strides = [1];
  private readonly views = new Map<number, SlotView>();

  /** No cap may be 0. */
  constructor(
    private readonly caps: readonly number[],
    private readonly memory: Memory,
  ) {
    for (const [level, cap] of caps.entries()) this.strides.push(this.strides[level] * (cap + 1));
  }

  get rowCount(): number {
    return this.strides[this.caps.length];
  }

  /** The slots that a section sees at some depth, if it has `ancestors` sections above it. */
  viewFrom(depth: number, ancestors: number): SlotView {
    const levels = Math.min(depth, this.caps.length);
    const hosts = Math.min(ancestors, levels);
    const ownCap = this.caps[depth] ?? 0;
    const key = (levels * this.strides.length + hosts) * 2 + Math.sign(ownCap);
    let view = this.views.get(key);
    if (!view) this.views.set(key, (view = this.buildView(levels, hosts, ownCap)));
    return view;
  }

  private buildView(levels: number, hosts: number, ownCap: number): SlotView {
    const { caps, strides } = this;
    const ownStride = strides[levels];
    const rowCount = ownStride * (ownCap + 1);
    this.memory.claim(3 * rowCount * Int32Array.BYTES_PER_ELEMENT);

    // Each level that is used takes an ancestor to host it, and home can only host the first.
    const used = new Int32Array(2 * rowCount).fill(NO_ROW);
    for (let row = 0; row < rowCount; row++) {
      let count = Math.floor(row / ownStride);
      let hostsNeeded = 0;
      for (let level = 0; level < levels; level++) {
        const digit = Math.floor(row / strides[level]) % (caps[level] + 1);
        count += digit;
        if (digit > 0 || level === 0) hostsNeeded++;
      }
      if (hostsNeeded <= hosts) used[row] = count;
    }

    const above = strides.slice(0, hosts > 1 ? levels : hosts);
    const mostAbove = caps.slice(0, hosts).reduce((sum, cap) => sum + cap, 0);
    const own = ownCap > 0 ? above.concat(ownStride) : above;
    const taken = Int32Array.from({ length: rowCount }, (_, row) =>
      own.reduce((bits, slot, at) => bits | (Number(used[row - slot] === used[row] - 1) << at), 0),
    );
    return newView({ above, strides: own, taken, ownStride, ownCap }, used, mostAbove);
  }
}

/** The same slots, but with no more borrowed at any level than in `target`. */
export function narrowTo(view: SlotView, target: number): SlotView {
  const { ownStride, rowCount } = view;
  const used = view.used.slice();
  for (let row = 0; row < rowCount; row++) {
    const borrowed = row % ownStride;
    const rest = borrowed <= target ? view.used[target - borrowed] : NO_ROW;
    const fits = rest >= 0 && view.used[borrowed] + rest === view.used[target];
    if (!fits) used[row] = NO_ROW;
  }
  return newView(view, used, view.used[target]);
}

/** Every view is made here, so that the inner loops only ever meet one shape of object. */
function newView(
  {
    above,
    strides,
    taken,
    ownStride,
    ownCap,
  }: Omit<SlotView, "rowCount" | "used" | "usableRows" | "mostAbove">,
  used: Int32Array,
  mostAbove: number,
): SlotView {
  const rowCount = ownStride * (ownCap + 1);
  let usableRows = 0;
  for (let row = 0; row < rowCount; row++) if (used[row] !== NO_ROW) usableRows++;
  return { rowCount, used, usableRows, above, strides, taken, ownStride, ownCap, mostAbove };
}
