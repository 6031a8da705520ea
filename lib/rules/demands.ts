import { DEFAULT_PENALTY, toCents, type Demand } from "@/lib/plan/demands";
import { unlistedOf } from "@/lib/plan/places";
import type { Plan } from "@/lib/plan/schema";
import type { TopicTree } from "@/lib/plan/topic-tree";
import { pageKey } from "@/lib/plan/urls";
import { decidedTreeOf } from "./decided-tree";
import { survivorsOf } from "./fates";

function isLeftOut(pageOrDecision: object): boolean {
  return "place" in pageOrDecision && pageOrDecision.place === "none";
}

/** The demand of every page that has a limit and stays, by path, in the plan's order. */
export function demandsOf(plan: Plan, tree?: TopicTree): Map<string, Demand> {
  const { defaultLimit } = plan.settings;
  const homeKey = pageKey(plan.home);
  // The default limit is not for the pages that are out of the navigation.
  const hasExempt = defaultLimit && (plan.pages.some(isLeftOut) || plan.decisions?.some(isLeftOut));
  const unlisted = hasExempt ? [...unlistedOf(tree ?? decidedTreeOf(plan))] : [];
  const exempt = new Set(unlisted.map(({ path }) => path));

  const demands = new Map<string, Demand>();
  for (const page of survivorsOf(plan)) {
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
