import type { Problem } from "@/lib/rules/problem";
import { scopeOf } from "../scope";
import { buildSections, type Section } from "../section";
import { Relaxation, type Prices } from "./relaxation";

/** Further limits seldom bind, and leaving them out can only lower the bound. */
const HORIZON = 12;
/** The search for prices has this many rounds, or fewer where they would visit too many nodes. */
const ROUNDS = 30;
const MOST_VISITS = 500_000;
/** A price's step, as a logarithm: at first, and how it grows while its direction holds or turns. */
const FIRST_STEP = 0.7;
const SPEED_UP = 1.2;
const SLOW_DOWN = 0.6;
/** Far more than the rounding of the sums, as a share of all the penalties. */
const MARGIN = 1e-9;

/** The price of one section's slots at one level. */
interface Quote {
  /** The logarithm of its share of the price in the section above, and so at most 0. */
  discount: number;
  step: number;
}

/**
 * Cents that every legal layout pays. Any prices give a true bound. To find good ones, each round
 * raises the prices of the subtrees that buy more slots than they sell, and lowers the others.
 */
export function lowerBound(problem: Problem): number {
  const { horizon, caps } = scopeOf(problem, HORIZON);
  const sections = buildSections(problem, horizon);
  const [home] = sections;
  const { totals, highest } = sizeUp(sections);
  const quotes = new Map(
    sections.map((section) => [section, caps.map((): Quote => ({ discount: 0, step: 0 }))]),
  );

  let best = 0;
  const rounds =
    caps.length === 0 ? 1 : Math.min(ROUNDS, Math.ceil(MOST_VISITS / problem.nodes.length));
  for (let round = 0; round < rounds; round++) {
    const prices = pricesOf(sections, quotes, highest);
    const { cents, excess } = new Relaxation(problem, home, prices);
    best = Math.max(best, cents);

    const surplus = new Map<Section, number[]>();
    for (const section of sections.toReversed()) {
      const own = prices.get(section) ?? [];
      const sums = caps.map((_, level) =>
        section.subsections.reduce(
          (sum, child) => sum + (surplus.get(child)?.[level] ?? 0),
          (excess.get(section)?.[level] ?? 0) * (own[level] < Infinity ? own[level] : 0),
        ),
      );
      surplus.set(section, sums);
      quotes.get(section)?.forEach((quote, level) => adjust(quote, Math.sign(sums[level])));
    }
  }
  return Math.max(0, Math.ceil(best - MARGIN * (totals.get(home) ?? 0)));
}

function adjust(quote: Quote, direction: number): void {
  if (direction === 0) return;
  const factor = Math.sign(quote.step) === direction ? SPEED_UP : SLOW_DOWN;
  const size = quote.step === 0 ? FIRST_STEP : Math.min(FIRST_STEP, Math.abs(quote.step) * factor);
  quote.step = direction * size;
  quote.discount = Math.min(0, quote.discount + quote.step);
}

/** Home alone sells the slots of level 0, and it sells no others. */
function pricesOf(
  sections: Section[],
  quotes: Map<Section, Quote[]>,
  highest: Map<Section, number>,
): Prices {
  const [home] = sections;
  const priceOf = (section: Section, above: number, { discount }: Quote): number =>
    Math.min(above, highest.get(section) ?? 0) * Math.exp(discount);
  const prices: Prices = new Map();
  prices.set(
    home,
    (quotes.get(home) ?? []).map((quote, level) =>
      level === 0 ? priceOf(home, Infinity, quote) : Infinity,
    ),
  );
  for (const section of sections) {
    const above = prices.get(section) ?? [];
    for (const child of section.subsections) {
      const own = (quotes.get(child) ?? []).map((quote, level) =>
        level === 0 ? above[0] : priceOf(child, above[level], quote),
      );
      prices.set(child, own);
    }
  }
  return prices;
}

/** By section, the cents of it and all beneath it, and the most that any grandchild could save. */
function sizeUp(sections: Section[]): Record<"totals" | "highest", Map<Section, number>> {
  const totals = new Map<Section, number>();
  const dearestChild = new Map<Section, number>();
  const highest = new Map<Section, number>();
  for (const section of sections.toReversed()) {
    const { subsections, classes, node } = section;
    const stakes = [
      ...subsections.map((child) => totals.get(child) ?? 0),
      ...classes.flatMap(({ pages }) => pages.map(({ cents }) => cents)),
    ];
    totals.set(
      section,
      stakes.reduce((sum, cents) => sum + cents, node.cents),
    );
    dearestChild.set(
      section,
      stakes.reduce((most, cents) => Math.max(most, cents), 0),
    );
    highest.set(
      section,
      subsections.reduce((most, child) => Math.max(most, dearestChild.get(child) ?? 0), 0),
    );
  }
  return { totals, highest };
}
