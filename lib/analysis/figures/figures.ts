import { menuVisitsOf } from "@/lib/plan/demands";
import { listEntries } from "@/lib/plan/entries";
import { unlistedOf } from "@/lib/plan/places";
import type { Entry } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { isPage, type Topic, type TopicTree } from "@/lib/plan/topic-tree";
import { pageKey } from "@/lib/plan/urls";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import { demandsOf } from "@/lib/rules/demands";

/** A layout, reduced to each page's clicks from the home page, by path. */
export type Clicks = ReadonlyMap<string, number>;

/** How well a layout serves some pages. */
export interface Score {
  pages: number;
  /** Pages that the layout should hold and does not. Their limits count as missed. */
  absent: number;
  /** Pages that the plan keeps out of the navigation. Their limits count as missed too. */
  unlisted: number;
  limits: number;
  met: number;
  /** Required limits that are missed. */
  conflicts: number;
  /** The total penalty, in hundredths. */
  cents: number;
  /** The sum of visits times clicks. */
  clicks: number;
  /** Weighted as the layout weighs pages, and without the home page. None if that leaves none. */
  averageClicks: number | undefined;
}

export interface OwnerScore extends Score {
  /** None for the pages that nobody owns. */
  owner: string | undefined;
}

export interface Figures extends Score {
  /** How many pages there are at each number of clicks, from 0. */
  histogram: number[];
  /** By name, and then the pages that nobody owns. The same rows for every layout of one plan. */
  owners: OwnerScore[];
}

interface Tally extends Omit<Score, "averageClicks"> {
  visits: number;
  visitClicks: number;
}

export function clicksOf(tree: Entry): Clicks {
  const clicks = new Map<string, number>();
  for (const { entry, depth } of listEntries(tree)) {
    if (entry.kind === "page") clicks.set(entry.path, depth);
  }
  return clicks;
}

/** Layouts side by side, under one plan's limits, penalties and visits. */
export interface SideBySide {
  figures: Figures[];
  /** The pages that only some of the layouts reach. Their clicks count in none of them. */
  leftOut: Topic[];
}

/** Scores any layouts, whatever they were solved from. Clicks are counted on the same pages in all. */
export function sideBySide(plan: Plan, layouts: Clicks[], tree = decidedTreeOf(plan)): SideBySide {
  const finders = layouts.map(clickFinder);
  const leftOut = tree.topics.concat(tree.leaving ?? []).filter((topic) => {
    if (!isPage(topic) || !topic.parent) return false;
    const reached = finders.filter((clicksTo) => clicksTo(topic.path) !== undefined).length;
    return reached > 0 && reached < finders.length;
  });
  const uncounted = new Set(leftOut);
  return { figures: finders.map((one) => figuresOf(plan, one, tree, uncounted)), leftOut };
}

function figuresOf(
  plan: Plan,
  clicksTo: (path: string) => number | undefined,
  tree: TopicTree,
  uncounted: ReadonlySet<Topic>,
): Figures {
  const demands = demandsOf(plan, tree);
  const unlisted = unlistedOf(tree);
  const leastVisits = leastVisitsOf(plan);
  const total = newTally();
  const byOwner = new Map<string | undefined, Tally>();
  const histogram: number[] = [];

  for (const topic of tree.topics.filter(isPage)) {
    const depth = clicksTo(topic.path);
    const demand = demands.get(topic.path);
    const owned = byOwner.get(topic.owner) ?? newTally();
    byOwner.set(topic.owner, owned);
    const isCounted = depth !== undefined && !uncounted.has(topic);
    if (isCounted) histogram[depth] = (histogram[depth] ?? 0) + 1;

    for (const tally of [total, owned]) {
      tally.pages++;
      if (depth === undefined) tally[unlisted.has(topic) ? "unlisted" : "absent"]++;
      else if (isCounted && topic.parent) {
        const visits = Math.max(leastVisits, menuVisitsOf(topic.page ?? {}));
        tally.visits += visits;
        tally.visitClicks += visits * depth;
        tally.clicks += menuVisitsOf(topic.page ?? {}) * depth;
      }
      if (!demand) continue;
      tally.limits++;
      if (depth !== undefined && depth <= demand.limit) tally.met++;
      else {
        tally.cents += demand.cents;
        if (demand.required) tally.conflicts++;
      }
    }
  }

  const owners = [...byOwner].map(([owner, tally]) => ({ owner, ...scoreOf(tally) }));
  return {
    ...scoreOf(total),
    histogram: Array.from(histogram, (pages) => pages ?? 0),
    owners: owners.sort(byOwnerName),
  };
}

/** Looks a page up by its path, or failing that by its key: another plan may spell it otherwise. */
export function clickFinder(clicks: Clicks): (path: string) => number | undefined {
  let byKey: Clicks | undefined;
  return (path) => {
    const depth = clicks.get(path);
    if (depth !== undefined) return depth;
    byKey ??= new Map([...clicks].map(([other, count]) => [pageKey(other), count]));
    return byKey.get(pageKey(path));
  };
}

/** "improve" counts visits as they are. Otherwise a page that nobody visits still counts once. */
function leastVisitsOf({ settings, pages }: Plan): number {
  return settings.layout === "improve" && pages.some(({ visits }) => visits) ? 0 : 1;
}

function newTally(): Tally {
  const counts = { pages: 0, absent: 0, unlisted: 0, limits: 0, met: 0, conflicts: 0, cents: 0 };
  return { ...counts, clicks: 0, visits: 0, visitClicks: 0 };
}

function scoreOf({ visits, visitClicks, ...counts }: Tally): Score {
  return { ...counts, averageClicks: visits > 0 ? visitClicks / visits : undefined };
}

function byOwnerName({ owner: a }: OwnerScore, { owner: b }: OwnerScore): number {
  if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
  return a.localeCompare(b, "en");
}
