import type { Page } from "./schema";

/** What a page asks of the layout, with the plan's defaults filled in. */
export interface Demand {
  page: Page;
  limit: number;
  /** The penalty in hundredths. Whole numbers add up exactly; 0.1 + 0.2 does not. */
  cents: number;
  required: boolean;
}

export const DEFAULT_PENALTY = 1;

export function toCents(penalty: number): number {
  return Math.round(penalty * 100);
}

export function fromCents(cents: number): number {
  return cents / 100;
}

/** The visits that a menu could shorten: those that did not begin on the page itself. */
export function menuVisitsOf({
  visits = 0,
  entrances = 0,
}: Pick<Page, "visits" | "entrances">): number {
  return Math.max(0, visits - entrances);
}
