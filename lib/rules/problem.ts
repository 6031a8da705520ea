import { decidedTreeOf } from "@/lib/plan/decided-tree";
import type { Lapse, Shown } from "@/lib/plan/decisions";
import { verdictsOf, type Verdict } from "./verdicts";
import { demandsOf, type Demand } from "@/lib/plan/demands";
import { unlistedOf } from "@/lib/plan/places";
import type { Plan, Settings } from "@/lib/plan/schema";
import { isPage } from "@/lib/plan/topic-tree";
import { freedomOf, type Freedom } from "./freedom";
import { roomOf, type Room } from "./menus";
import { navigationOf } from "./navigation";
import { missPricer, NO_COST, severityOf, type Cost } from "./ranking";

/** A page, section or link, with the rules applied to it. It has no title or owner: no rule reads them. */
export interface Node extends Room {
  path: string;
  isPage: boolean;
  link: string | undefined;
  opens: boolean;
  /** Its place in `Problem.nodes`. */
  index: number;
  parent: Node | undefined;
  children: Node[];
  /** Steps from home. */
  level: number;
  freedom: Freedom;
  visits: number;
  /** Infinity if it has none. */
  limit: number;
  cents: number;
  required: boolean;
  /** What missing its limit costs. */
  miss: Cost;
}

/** All that a solver sees of a plan. */
export interface Problem {
  settings: Settings;
  /** Home first, each before what is beneath it. */
  nodes: Node[];
  /** The pages that can miss a limit, the costliest first. */
  ranked: Node[];
  /** In the plan's order. Home's is among them, though it is always met. */
  demands: Demand[];
  /** The paths of the pages that are out of the navigation, and so have no node. */
  unlisted: Set<string>;
  verdicts: Verdict[];
  /** The decisions that cannot hold, as far as that is known before a search. */
  lapsed: Lapse[];
  shown?: Shown;
}

/** Whether it matters to the ranking if the page misses its limit. */
export function isCostly(page: Node): boolean {
  return severityOf(page) > 0;
}

export function problemOf(plan: Plan, tree = decidedTreeOf(plan)): Problem {
  const { settings } = plan;
  const { topics } = navigationOf(tree, settings);
  const demands = demandsOf(plan, tree);

  const trail: Node[] = [];
  const nodes = topics.map((topic, index) => {
    const { level, page, path } = topic;
    const demand = page && level > 0 ? demands.get(path) : undefined;
    const parent = level > 0 ? trail[level - 1] : undefined;
    const { width, places, sinkable } = roomOf(topic, settings);
    trail[level] = {
      path,
      isPage: isPage(topic),
      link: page?.link,
      opens: page?.opens ?? false,
      index,
      parent,
      children: [],
      level,
      freedom: freedomOf(topic, settings),
      width,
      places,
      sinkable,
      visits: isPage(topic) ? (page?.visits ?? 0) : 0,
      limit: demand?.limit ?? Infinity,
      cents: demand?.cents ?? 0,
      required: demand?.required ?? false,
      miss: NO_COST,
    };
    parent?.children.push(trail[level]);
    return trail[level];
  });
  const unlisted = new Set([...unlistedOf(tree)].filter(isPage).map(({ path }) => path));
  const { verdicts, lapsed } = verdictsOf(plan, nodes);
  return {
    settings,
    nodes,
    ranked: priceLimits(nodes),
    demands: [...demands.values()],
    unlisted,
    verdicts,
    lapsed: [...(tree.lapsed ?? []), ...lapsed],
    shown: plan.shown,
  };
}

/** Sets the `miss` of each page that has a limit, and returns those pages, the costliest first. */
export function priceLimits(nodes: Node[]): Node[] {
  const pages = nodes.filter(({ limit }) => limit < Infinity);
  const totalCents = pages.reduce((sum, { cents }) => sum + cents, 0);
  const priceMiss = missPricer(totalCents, nodes.length);
  for (const page of pages) page.miss = priceMiss(page);
  return pages.sort((a, b) => severityOf(b) - severityOf(a));
}
