import type { RowList } from "../tables/row-list";
import type { Workspace } from "../tables/workspace";
import { thinOptions, type Item } from "./options";
import type { Subproblem } from "./subproblem";

/** A lower price is always safe, and this one can be added to a cost without rounding. */
const HIGHEST_PRICE = 2 ** 50;

/**
 * Drops the options that use a slot which is worth more elsewhere, and returns each slot's price.
 *
 * With S slots in all, a layout that gives one up has fewer than S children that borrow. So one of
 * the S children that are sure to gain the most from that slot is free to take it. The least of
 * their gains is the price. They keep the options that tie with it; the other children lose those.
 */
export function priceSlots(items: Item[], subproblem: Subproblem, workspace: Workspace): number[] {
  const { slotCount } = subproblem;
  const { strides } = subproblem.slots;
  if (items.length <= slotCount || slotCount === 0) return strides.map(() => 0);

  const isLeader = new Uint8Array(items.length);
  const prices = strides.map((slot) => {
    const gains = items.map((item) => sureGain(item, slot, workspace.options));
    const price = nthGreatest(gains, slotCount);
    let ties = slotCount;
    for (const gain of gains) if (gain > price) ties--;
    for (let place = 0; place < gains.length; place++) {
      if (gains[place] > price || (gains[place] === price && ties-- > 0)) isLeader[place] = 1;
    }
    return price;
  });
  workspace.budget.spend(strides.length * workspace.options.length);
  if (prices.every((price) => price === 0)) return prices;

  const leaderPrices = prices.map((price) => Math.max(0, price - 1));
  for (let place = 0; place < items.length; place++) {
    const charged = isLeader[place] ? leaderPrices : prices;
    items[place] = thinOptions(items[place], charged, subproblem, workspace);
  }
  return prices;
}

/** `rank` is from 1, and small. */
function nthGreatest(values: number[], rank: number): number {
  const greatest = values.slice(0, rank).sort((a, b) => b - a);
  for (let next = rank; next < values.length; next++) {
    const value = values[next];
    let place = rank - 1;
    if (value <= greatest[place]) continue;
    for (; place > 0 && greatest[place - 1] < value; place--) greatest[place] = greatest[place - 1];
    greatest[place] = value;
  }
  return greatest[rank - 1];
}

/** What a child that uses no slot saves with this one, wherever it stands. */
function sureGain({ groups }: Item, slot: number, { row, high, low }: RowList): number {
  let gain = HIGHEST_PRICE;
  let withSlot = -1;
  for (const { start, end } of groups) {
    let without = -1;
    for (let option = start; option < end; option++) {
      if (row[option] === slot) withSlot = option;
      else if (row[option] === 0) without = option;
    }
    if (without < 0) continue;
    if (withSlot < 0) return 0;
    gain = Math.min(gain, high[without] - high[withSlot] + (low[without] - low[withSlot]));
  }
  return Math.max(0, gain);
}
