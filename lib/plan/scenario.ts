import { MAX_PENALTY } from "./bounds";
import { DEFAULT_PENALTY, fromCents, toCents, menuVisitsOf } from "./demands";
import type { Page, Plan, Settings } from "./schema";
import { buildTopicTree } from "./topic-tree";

export type Override = Pick<Page, "limit" | "penalty" | "required">;

/** What a scenario lays over the base plan, which holds the needs as their owners entered them. */
export interface ScenarioRules {
  settings: Settings;
  /** A page's penalty is its visits, and at least 1, whatever its owner entered. */
  penaltiesFromVisits: boolean;
  /** By owner's name: what their penalties are multiplied by. */
  weights: ReadonlyMap<string, number>;
  /** By path. An overridden penalty is not weighted. */
  overrides: ReadonlyMap<string, Override>;
  decisions?: Plan["decisions"];
}

/** The plan that a scenario stands for. The base plan is left as it is. */
export function resolveScenario(base: Plan, rules: ScenarioRules): Plan {
  const weightOf = weighPages(base, rules.weights);
  const pages = base.pages.map((page): Page => {
    if (page.linkless) return page;
    const stated = rules.penaltiesFromVisits ? Math.max(1, menuVisitsOf(page)) : page.penalty;
    const weight = weightOf.get(page);
    const penalty = weight === undefined ? stated : (stated ?? DEFAULT_PENALTY) * weight;
    return {
      ...page,
      ...(penalty !== undefined && { penalty }),
      ...rules.overrides.get(page.path),
    };
  });
  const { settings, decisions } = rules;
  return { ...base, settings, pages: fitPenalties(pages), ...(decisions?.length && { decisions }) };
}

function weighPages(plan: Plan, weights: ReadonlyMap<string, number>): Map<Page, number> {
  const weightOf = new Map<Page, number>();
  if (weights.size === 0) return weightOf;
  for (const { page, owner } of buildTopicTree(plan).topics) {
    const weight = owner === undefined ? undefined : weights.get(owner);
    if (page && weight !== undefined) weightOf.set(page, weight);
  }
  return weightOf;
}

/**
 * Brings penalties into a plan's range. If any is too large, all shrink alike, which keeps their
 * proportions; none above zero is rounded down to it.
 */
function fitPenalties(pages: Page[]): Page[] {
  const largest = pages.reduce((most, page) => Math.max(most, page.penalty ?? 0), MAX_PENALTY);
  const scale = MAX_PENALTY / largest;
  return pages.map((page) => {
    const stated = page.penalty ?? DEFAULT_PENALTY;
    const penalty = stated && fromCents(Math.max(1, toCents(stated * scale)));
    return penalty === stated || page.linkless ? page : { ...page, penalty };
  });
}
