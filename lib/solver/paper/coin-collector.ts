import {
  checkList,
  DEPTH_RANGE,
  expected,
  isWhole,
  MAX_DEPTH,
  widthOf,
  type TreeOptions,
} from "./checks";
import { packageMerge } from "./package-merge";

export interface Coin {
  /** Its size is 1 at level 0, and `width` times smaller at each level below. */
  level: number;
  /** Any finite number. */
  cost: number;
}

export interface CoinCollection {
  cost: number;
  /** The indexes of the chosen coins, in rising order. */
  chosen: number[];
}

/**
 * The Coin Collector's problem, by package-merge in O(n log n): the cheapest set of coins whose sizes
 * add up to exactly `total`, or undefined if no set does. `total` is written in base `width`, whole
 * part first: at width 2, [1, 0, 1] is 1¼.
 */
export function solveCoinCollector(
  coins: readonly Coin[],
  total: readonly number[],
  options: TreeOptions = {},
): CoinCollection | undefined {
  const width = widthOf(options);
  checkList("coins", coins);
  checkList("total", total);
  for (const [level, digit] of total.entries()) {
    if (isWhole(digit, 0, level === 0 ? undefined : width - 1)) continue;
    const wanted = level === 0 ? "a whole number, 0 or more" : `a digit from 0 to ${width - 1}`;
    throw expected(`total[${level}]`, wanted, digit);
  }

  const levels = new Int32Array(coins.length);
  const costs = new Float64Array(coins.length);
  for (let index = 0; index < coins.length; index++) {
    const { level, cost }: Coin = Object(coins[index]);
    if (!isWhole(level, 0, MAX_DEPTH)) throw expected(`coins[${index}].level`, DEPTH_RANGE, level);
    if (!Number.isFinite(cost)) throw expected(`coins[${index}].cost`, "a finite number", cost);
    levels[index] = level;
    costs[index] = cost;
  }

  const marks = packageMerge({ levels, costs, width, digits: total, exact: true });
  if (!marks) return undefined;
  const chosen = [...marks.keys()].filter((index) => marks[index]);
  return { cost: chosen.reduce((sum, index) => sum + costs[index], 0), chosen };
}
