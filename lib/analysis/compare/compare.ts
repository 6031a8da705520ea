import { Labels } from "@/lib/labels/labels";
import { navigationOf } from "@/lib/navigation/navigation";
import { fromCents } from "@/lib/plan/demands";
import type { Result } from "@/lib/plan/result";
import type { Plan, Settings } from "@/lib/plan/schema";
import { isPage, type TopicTree } from "@/lib/plan/topic-tree";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import { demandsOf } from "@/lib/rules/demands";
import { leftOutOf, type LeftOut } from "../figures/account";
import { clickFinder, clicksOf, sideBySide, type Score } from "../figures/figures";
import { summarise, type ResultSummary } from "../figures/summary";
import { differenceOf, type DifferenceLine } from "./tree-difference";

/** A result, and the plan that it was solved from. */
export interface NamedResult {
  name: string;
  plan: Plan;
  result: Result;
}

/** How a layout does under the reference's limits, penalties and visits. */
export interface Standing {
  limits: number;
  met: number;
  penalty: number;
  averageClicks?: number;
  /** The reference's pages that this layout does not hold. Their limits count as missed. */
  absent: number;
}

export interface ComparedScenario {
  name: string;
  settings: Settings;
  /** Under its own penalties, so not comparable with another scenario's. */
  own: ResultSummary;
  standing: Standing;
  /** Where its menus differ from the reference's. */
  difference: DifferenceLine[];
}

export interface ComparedOwner {
  /** None for the pages that nobody owns. */
  owner?: string;
  /** One for each scenario. */
  standings: Standing[];
}

export interface MovedPage {
  path: string;
  /** Its label. */
  title: string;
  owner?: string;
  limit?: number;
  /** One for each scenario; null where the page is not in its navigation. */
  clicks: (number | null)[];
}

export interface Comparison {
  /** The index of the scenario that all are measured against. */
  reference: number;
  scenarios: ComparedScenario[];
  /** Those who have a limit. */
  owners: ComparedOwner[];
  /** Pages whose clicks differ: first those that win or lose their limit, the costliest leading. */
  moved: MovedPage[];
  /** The pages that only some layouts reach, which no average of clicks counts. */
  leftOut: LeftOut;
}

/** Sets layouts side by side. Totals under different weights do not compare, so one plan scores all. */
export function compare(results: NamedResult[], reference = 0): Comparison {
  const { plan } = results[reference];
  const navigations = results.map((one) => navigationOf(one.plan, one.result));
  const topicTree = decidedTreeOf(plan);
  const clicks = results.map(({ result }) => clicksOf(result.tree));
  const { figures, leftOut } = sideBySide(plan, clicks, topicTree);

  return {
    reference,
    scenarios: results.map(({ name, plan: own, result }, index) => ({
      name,
      settings: own.settings,
      own: summarise(result, own),
      standing: standingOf(figures[index]),
      difference:
        index === reference ? [] : differenceOf(navigations[reference], navigations[index]),
    })),
    owners: figures[reference].owners.flatMap(({ owner, limits }, row) =>
      limits > 0 ? { owner, standings: figures.map(({ owners }) => standingOf(owners[row])) } : [],
    ),
    leftOut: leftOutOf(leftOut),
    moved: listMoved(plan, topicTree, clicks.map(clickFinder)),
  };
}

function standingOf({ limits, met, cents, averageClicks, absent }: Score): Standing {
  return { limits, met, penalty: fromCents(cents), averageClicks, absent };
}

function listMoved(
  plan: Plan,
  tree: TopicTree,
  layouts: ((path: string) => number | undefined)[],
): MovedPage[] {
  const demands = demandsOf(plan, tree);
  const labels = new Labels(tree, plan.site);
  const moved: { page: MovedPage; stake: number }[] = [];
  for (const topic of tree.topics.filter(isPage)) {
    const { path, owner } = topic;
    const clicks = layouts.map((clicksTo) => clicksTo(path) ?? null);
    if (new Set(clicks).size === 1) continue;

    const demand = demands.get(path);
    const verdicts = clicks.map((count) => demand && count !== null && count <= demand.limit);
    const stake = demand && new Set(verdicts).size > 1 ? demand.cents : -1;
    moved.push({
      page: { path, title: labels.of(topic), owner, limit: demand?.limit, clicks },
      stake,
    });
  }
  return moved.sort((a, b) => b.stake - a.stake).map(({ page }) => page);
}
