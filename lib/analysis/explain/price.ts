import { MAX_PENALTY } from "@/lib/plan/bounds";
import { fromCents, toCents } from "@/lib/plan/demands";
import type { Plan } from "@/lib/plan/schema";
import { scorePlan, type Score } from "@/lib/solver/solve";
import type { Claim, Inquiry } from "../conflicts/inquiry";
import type { Explanation } from "../conflicts/findings";

type Price = Pick<
  Explanation,
  "extraPenalty" | "extraClicks" | "winsAbove" | "displaced" | "gained"
>;

/** What meeting a missed limit would cost. Undefined if no way was found that adds no conflict. */
export function priceOf(inquiry: Inquiry, claim: Claim, current: Score): Price | undefined {
  const { path } = claim.page;
  const forced = inquiry.attempt({ time: 0.9, progress: 0.6 }, (options) =>
    scorePlan(
      requiring(inquiry, claim, ({ cents }) => cents),
      options,
    ),
  );
  if (!forced) return undefined;
  inquiry.relyOn(forced);
  if (forced.conflicts.length > current.conflicts.length || forced.missed.includes(path)) {
    return undefined;
  }

  const extraCents = toCents(forced.penalty) - toCents(current.penalty);
  const extraClicks =
    forced.clicks === undefined ? undefined : forced.clicks - (current.clicks ?? 0);
  const clickCents = ((extraClicks ?? 0) * toCents(inquiry.plan.settings.clickCost ?? 0)) / 1000;
  // Below zero only if the current layout is not the best.
  const extraCost = Math.max(0, Math.floor(extraCents + clickCents));
  const { missed } = leastUpheaval(inquiry, claim, current, forced);
  return {
    extraPenalty: fromCents(Math.max(0, extraCents)),
    extraClicks,
    winsAbove: fromCents(claim.cents + extraCost),
    displaced: without(missed, current.missed),
    gained: without(current.missed, [path, ...missed]),
  };
}

/**
 * Of the best layouts that meet the limit, one that displaces the fewest pages. Otherwise pages with
 * equal penalties could trade places for no reason, and be named as losers. Penalties are scaled up
 * until a point added for each displaced page can only break ties.
 */
function leastUpheaval(inquiry: Inquiry, claim: Claim, current: Score, forced: Score): Score {
  const scale = without(forced.missed, current.missed).length + 1;
  // With "improve", clicks already break the ties, and scaled penalties would outweigh their cost.
  if (scale <= 2 || !forced.optimal || forced.clicks !== undefined) return forced;

  const allCents = [...inquiry.claims.values()].map(({ cents }) => cents);
  const unit = allCents.reduce(greatestCommonDivisor) || 1;
  const scaled = (cents: number): number => (cents / unit) * scale;
  if (allCents.some((cents) => scaled(cents) >= toCents(MAX_PENALTY))) return forced;

  const missedNow = new Set(current.missed);
  const plan = requiring(
    inquiry,
    claim,
    ({ page, cents }) => scaled(cents) + (missedNow.has(page.path) ? 0 : 1),
  );
  // `forced` is a true answer too, so the figures stay proven if this search does not finish.
  const calmest = inquiry.run({ time: 1, progress: 1 }, (options) => scorePlan(plan, options));
  return calmest.optimal && !calmest.missed.includes(claim.page.path) ? calmest : forced;
}

/** The plan with one more limit required, and with the given penalties. */
function requiring(inquiry: Inquiry, forced: Claim, centsOf: (claim: Claim) => number): Plan {
  const pages = inquiry.plan.pages.map((page) => {
    const claim = inquiry.claims.get(page.path);
    if (!claim) return page;
    const required = claim.required || claim === forced;
    return { ...page, required, penalty: fromCents(centsOf(claim)) };
  });
  return { ...inquiry.plan, pages };
}

function without(paths: string[], others: string[]): string[] {
  const excluded = new Set(others);
  return paths.filter((path) => !excluded.has(path));
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
