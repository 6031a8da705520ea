import { unlistedOf } from "./places";
import { decidedTreeOf } from "./decided-tree";
import type { TopicTree } from "./topic-tree";
import type { Page, Plan } from "./schema";
import { pageKey } from "./urls";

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

function isLeftOut(pageOrDecision: object): boolean {
  return "place" in pageOrDecision && pageOrDecision.place === "none";
}

/** The demand of every page that has a limit, by path, in the plan's order. */
export function demandsOf(plan: Plan, tree?: TopicTree): Map<string, Demand> {
  const { defaultLimit } = plan.settings;
  const homeKey = pageKey(plan.home);
  // The default limit is not for the pages that are out of the navigation.
  const hasExempt = defaultLimit && (plan.pages.some(isLeftOut) || plan.decisions?.some(isLeftOut));
  const unlisted = hasExempt ? [...unlistedOf(tree ?? decidedTreeOf(plan))] : [];
  const exempt = new Set(unlisted.map(({ path }) => path));

  const demands = new Map<string, Demand>();
  for (const page of plan.pages) {
    if (page.linkless || page.link !== undefined) continue;
    const takesDefault =
      page.limit === undefined &&
      defaultLimit &&
      !exempt.has(page.path) &&
      pageKey(page.path) !== homeKey;
    const limit = takesDefault ? defaultLimit : page.limit;
    if (limit === undefined) continue;
    const cents = toCents(page.penalty ?? DEFAULT_PENALTY);
    demands.set(page.path, { page, limit, cents, required: page.required ?? false });
  }
  return demands;
}
