import type { Item, Problem } from "./problem";

/** A layout, as far as its cost goes. Its depths and generated menus are yet to be arranged. */
export interface Draft {
  /** Each promoted item, and the section that lists it. */
  hosts: Map<Item, Item>;
  /** The pages that meet their limits. */
  kept: Set<Item>;
}

/** What a layout costs, in the order in which layouts are ranked. */
interface Tally {
  conflicts: number;
  cents: number;
  promotions: number;
}

/** Counts only the limits up to `horizon`. */
export function tallyOf({ hosts, kept }: Draft, { ranked }: Problem, horizon = Infinity): Tally {
  const tally = { conflicts: 0, cents: 0, promotions: hosts.size };
  for (const page of ranked) {
    if (page.limit > horizon || kept.has(page)) continue;
    if (page.required) tally.conflicts++;
    tally.cents += page.cents;
  }
  return tally;
}

export function isBetter(tally: Tally, than: Tally): boolean {
  const difference =
    tally.conflicts - than.conflicts ||
    tally.cents - than.cents ||
    tally.promotions - than.promotions;
  return difference < 0;
}
