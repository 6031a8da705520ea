import { demandsOf, type Demand } from "@/lib/plan/demands";
import type { Plan, Settings } from "@/lib/plan/schema";
import { buildTopicTree, isPage, type Topic } from "@/lib/plan/topic-tree";
import { missPricer, NO_COST, type Cost } from "./cost";

/** A topic, with the figures that the solver needs of it. */
export interface Item {
  topic: Topic;
  /** Its place in `Problem.items`. */
  index: number;
  parent: Item | undefined;
  childCount: number;
  /** Steps from home. */
  level: number;
  /** The width of its own menu. */
  width: number;
  /** Infinity if it has none. */
  limit: number;
  cents: number;
  required: boolean;
  /** What missing its limit costs. */
  miss: Cost;
}

export interface Problem {
  settings: Settings;
  /** Home first, each before what is beneath it. */
  items: Item[];
  /** The pages that can miss a limit, the costliest first. */
  ranked: Item[];
  /** In the plan's order. Home's is among them, though it is always met. */
  demands: Demand[];
}

/** Whether it matters to the total if the page misses its limit. */
export function hasStake({ required, cents }: Item): boolean {
  return required || cents > 0;
}

export function buildProblem(plan: Plan): Problem {
  const { settings } = plan;
  const tree = buildTopicTree(plan);
  const topics = settings.layout === "free" ? flatten(tree.topics) : tree.topics;
  const demands = demandsOf(plan);
  let totalCents = 0;
  for (const { cents } of demands.values()) totalCents += cents;
  const priceMiss = missPricer(totalCents, topics.length);

  const trail: Item[] = [];
  const items = topics.map((topic, index) => {
    const { level, page } = topic;
    const demand = page && level > 0 ? demands.get(page.path) : undefined;
    return (trail[level] = {
      topic,
      index,
      parent: level > 0 ? trail[level - 1] : undefined,
      childCount: topic.children.length,
      level,
      width: level > 0 ? (page?.menuWidth ?? settings.menuWidth) : settings.homeWidth,
      limit: demand?.limit ?? Infinity,
      cents: demand?.cents ?? 0,
      required: demand?.required ?? false,
      miss: demand ? priceMiss(demand) : NO_COST,
    });
  });

  const ranked = items
    .filter((item) => item.limit < Infinity)
    .sort((a, b) => Number(b.required) - Number(a.required) || b.cents - a.cents);
  return { settings, items, ranked, demands: [...demands.values()] };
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
