import type { Demand } from "@/lib/plan/demands";
import type { Settings } from "@/lib/plan/schema";

// Layouts rank by fewest required limits missed, then least penalty, then fewest promotions.

/**
 * Those three, weighted into one whole number: the lower, the better the layout. It can need 82
 * bits, so it is held as two doubles, whose sums are each exact.
 */
export interface Cost {
  /** A multiple of `WORD`. */
  high: number;
  low: number;
}

/** What missing a limit counts for. */
type Miss = Pick<Demand, "cents" | "required">;

const WORD = 2 ** 32;
/** More than the cents of all pages together. */
const REQUIRED_CENTS = 2 ** 45;

export const NO_COST: Cost = { high: 0, low: 0 };
export const PROMOTION_COST = 1;

/** Ranks one miss against another. A sum of these may be rounded, so add up a `Cost` instead. */
export function severityOf({ cents, required }: Miss): number {
  return cents + (required ? REQUIRED_CENTS : 0);
}

/** Prices a missed limit so that a cent outweighs all promotions, and "required" all cents. */
export function missPricer(totalCents: number, topicCount: number): (miss: Miss) => Cost {
  const centWeight = powerOfTwoAbove(topicCount);
  const conflict = split(centWeight * powerOfTwoAbove(totalCents));
  return ({ cents, required }) =>
    addCosts(split(cents * centWeight), required ? conflict : NO_COST);
}

/** What one click to a page counts for. Only "improve" lets a page with no visits count for nothing. */
export function clickWeightOf(
  visits: number | undefined,
  { layout }: Pick<Settings, "layout">,
): number {
  return Math.max(layout === "improve" ? 0 : 1, visits ?? 0);
}

/** Exact: so are the two differences, and rounding their sum cannot change its sign. */
export function isLess(high: number, low: number, thanHigh: number, thanLow: number): boolean {
  return high - thanHigh + (low - thanLow) < 0;
}

/** In one double, which may be rounded. */
export function rough({ high, low }: Cost): number {
  return high + low;
}

export function addCosts(first: Cost, second: Cost): Cost {
  return { high: first.high + second.high, low: first.low + second.low };
}

function split(value: number): Cost {
  const high = Math.floor(value / WORD) * WORD;
  return { high, low: value - high };
}

function powerOfTwoAbove(value: number): number {
  let power = 1;
  while (power <= value) power *= 2;
  return power;
}
