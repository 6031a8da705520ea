import { demandsOf, type Demand } from "@/lib/plan/demands";
import type { Plan, Settings } from "@/lib/plan/schema";
import { buildTopicTree, isPage, type Topic } from "@/lib/plan/topic-tree";
import { widthOf } from "./menus";
import { missPricer, NO_COST, severityOf, type Cost } from "./ranking";

/** A page or section, with the rules applied to it. It has no title or owner: no rule reads them. */
export interface Node {
  path: string;
  isPage: boolean;
  /** Its place in `Problem.nodes`. */
  index: number;
  parent: Node | undefined;
  children: Node[];
  /** Steps from home. */
  level: number;
  /** The width of its own menu. */
  width: number;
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
}

/** Whether it matters to the ranking if the page misses its limit. */
export function isCostly(page: Node): boolean {
  return severityOf(page) > 0;
}

export function problemOf(plan: Plan, tree = buildTopicTree(plan)): Problem {
  const { settings } = plan;
  const topics = settings.layout === "free" ? flatten(tree.topics) : tree.topics;
  const demands = demandsOf(plan);

  const trail: Node[] = [];
  const nodes = topics.map((topic, index) => {
    const { level, page, path } = topic;
    const demand = page && level > 0 ? demands.get(path) : undefined;
    const parent = level > 0 ? trail[level - 1] : undefined;
    trail[level] = {
      path,
      isPage: isPage(topic),
      index,
      parent,
      children: [],
      level,
      width: widthOf(topic, settings),
      visits: page?.visits ?? 0,
      limit: demand?.limit ?? Infinity,
      cents: demand?.cents ?? 0,
      required: demand?.required ?? false,
      miss: NO_COST,
    };
    parent?.children.push(trail[level]);
    return trail[level];
  });
  return { settings, nodes, ranked: priceLimits(nodes), demands: [...demands.values()] };
}

/** Sets the `miss` of each page that has a limit, and returns those pages, the costliest first. */
export function priceLimits(nodes: Node[]): Node[] {
  const pages = nodes.filter(({ limit }) => limit < Infinity);
  const totalCents = pages.reduce((sum, { cents }) => sum + cents, 0);
  const priceMiss = missPricer(totalCents, nodes.length);
  for (const page of pages) page.miss = priceMiss(page);
  return pages.sort((a, b) => severityOf(b) - severityOf(a));
}

/** The free layout's tree: every page is a child of home, and headings are left out. */
function flatten(topics: Topic[]): Topic[] {
  const home: Topic = { ...topics[0], children: [] };
  home.children = topics
    .slice(1)
    .filter(isPage)
    .map((topic) => ({ ...topic, parent: home, children: [], level: 1 }));
  return [home, ...home.children];
}
