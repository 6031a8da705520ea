import { levelStarts } from "./levels";

interface Total {
  /** How many coins at one level are as large as one at the level above. */
  width: number;
  /** The total size in base `width`: `digits[l]` times the size of a coin at level `l`. */
  digits: ArrayLike<number>;
  /** Whether the total must be reached exactly. If not, no cost may be above zero. */
  exact: boolean;
}

/** Coins, each with a level and a cost, and the total to make of them. */
interface Purse extends Total {
  levels: Int32Array;
  costs: Float64Array;
}

/** The same with the costs sorted: level `l` runs from `starts[l]` up to `starts[l + 1]`. */
interface SortedPurse extends Total {
  sorted: Float64Array;
  starts: Int32Array;
}

/**
 * Package-merge (Larmore and Hirschberg): marks the cheapest set of coins that makes up the total,
 * or returns undefined if none does. Sizes are only ever digits, so it is exact at any depth.
 */
export function packageMerge(purse: Purse): Uint8Array | undefined {
  const { levels, costs, width, digits, exact } = purse;

  // Sort each level's costs. Bare numbers sort several times faster than coins would.
  const starts = levelStarts(levels, digits.length);
  const levelCount = starts.length - 1;
  const sorted = new Float64Array(costs.length);
  const next = starts.slice();
  for (let coin = 0; coin < costs.length; coin++) sorted[next[levels[coin]]++] = costs[coin];
  for (let level = 0; level < levelCount; level++) {
    const [start, end] = [starts[level], starts[level + 1]];
    if (end - start > 1) sorted.subarray(start, end).sort();
  }

  const quotas = coinQuotas({ sorted, starts, width, digits, exact });
  return quotas && markCheapest(purse, sorted, starts, quotas);
}

/** The merge itself, in linear time: how many of each level's cheapest coins to take. */
export function coinQuotas(purse: SortedPurse): Int32Array | undefined {
  const { sorted, starts, width, digits, exact } = purse;
  const levelCount = starts.length - 1;

  // From the deepest level up: merge the coins with the packages from below, set aside what the
  // level's digit asks for, and package the rest. Each list is at least halved on its way up.
  const isCoin = new Uint8Array(2 * sorted.length + levelCount);
  const listEnds = new Int32Array(levelCount + 1);
  let below: number[] = [];
  for (let level = levelCount - 1, place = 0; level >= 0; level--) {
    const end = starts[level + 1];
    let coin = starts[level];
    // Negative while the digit's items are being set aside.
    let filled = -(digits[level] ?? 0);
    let taken = 0;
    let packageCost = 0;
    const above: number[] = [];
    for (; coin < end || taken < below.length; place++) {
      const takesCoin = taken === below.length || (coin < end && sorted[coin] <= below[taken]);
      const cost = takesCoin ? sorted[coin++] : below[taken++];
      if (takesCoin) isCoin[place] = 1;
      if (++filled > 0) packageCost += cost;
      if (filled === width) {
        above.push(packageCost);
        filled = packageCost = 0;
      }
    }
    if (exact && filled < 0) return undefined;
    if (!exact && filled > 0) above.push(packageCost);
    listEnds[level] = place;
    below = above;
  }

  // From the top down: what is chosen of each list is its head, so a count says it all.
  const quotas = new Int32Array(levelCount);
  for (let level = 0, packages = 0; level < levelCount; level++) {
    const start = listEnds[level + 1];
    const end = Math.min(listEnds[level], start + (digits[level] ?? 0) + packages * width);
    for (let place = start; place < end; place++) quotas[level] += isCoin[place];
    packages = end - start - quotas[level];
  }
  return quotas;
}

/** Marks each level's quota of its cheapest coins. Of equal coins, the first are taken. */
function markCheapest(
  { levels, costs }: Purse,
  sorted: Float64Array,
  starts: Int32Array,
  quotas: Int32Array,
): Uint8Array {
  const dearest = new Float64Array(quotas.length).fill(-Infinity);
  const ties = new Int32Array(quotas.length);
  for (let level = 0; level < quotas.length; level++) {
    const last = starts[level] + quotas[level] - 1;
    for (let place = last; place >= starts[level] && sorted[place] === sorted[last]; place--) {
      dearest[level] = sorted[last];
      ties[level]++;
    }
  }

  const chosen = new Uint8Array(costs.length);
  for (let coin = 0; coin < costs.length; coin++) {
    const level = levels[coin];
    if (costs[coin] < dearest[level] || (costs[coin] === dearest[level] && ties[level]-- > 0)) {
      chosen[coin] = 1;
    }
  }
  return chosen;
}
