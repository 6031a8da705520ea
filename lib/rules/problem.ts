import type { Lapse, Shown } from "@/lib/plan/decisions";
import { menuVisitsOf, type Demand } from "@/lib/plan/demands";
import { isListedAway, unlistedOf } from "@/lib/plan/places";
import type { Plan, Settings } from "@/lib/plan/schema";
import { isPage, type Topic } from "@/lib/plan/topic-tree";
import { checkColumns, isColumn } from "./columns";
import { decidedTreeOf } from "./decided-tree";
import { demandsOf } from "./demands";
import { freedomOf, type Freedom } from "./freedom";
import { NO_ROOM, roomOf, type Room } from "./menus";
import { isOwnMore } from "./own-more";
import { missPricer, NO_COST, severityOf, type Cost } from "./ranking";
import { startingTreeOf } from "./starting-tree";
import { verdictsOf, type Verdict } from "./verdicts";

/**
 * A page, section or link, with the rules applied to it. It has no title or owner.
 *
 * A child is always one click from its parent, or more if it sinks. So a column's entries are children
 * of the column's parent, and a footer that counts for more clicks hangs from home by a chain of gaps.
 */
export interface Node extends Room {
  path: string;
  isPage: boolean;
  link: string | undefined;
  opens: boolean;
  isColumn: boolean;
  /** It is under its parent only because that page links to it. */
  isListedAway: boolean;
  /** It stands for one click on the way to the footer, and has no entry. */
  isGap: boolean;
  /** Where a result lists it, if not under its parent: in its column, or past the gaps under home. */
  shownIn: Node | undefined;
  /** With "improve", the More list that its menu has already. */
  ownMore: Node | undefined;
  /** Its place in `Problem.nodes`. */
  index: number;
  parent: Node | undefined;
  children: Node[];
  /** Its clicks from home, if nothing moves. */
  level: number;
  freedom: Freedom;
  /** Those that came through the site. */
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

/** No plan has this path, since it does not start with a slash. */
const GAP: Topic = {
  path: "gap",
  page: undefined,
  parent: undefined,
  children: [],
  level: 0,
  owner: undefined,
};
const FIXED: Freedom = { place: "footer", maySink: false, mayRise: false };

/** Whether it matters to the ranking if the page misses its limit. */
export function isCostly(page: Node): boolean {
  return severityOf(page) > 0;
}

export function problemOf(plan: Plan, tree = decidedTreeOf(plan)): Problem {
  const { settings } = plan;
  checkColumns(tree);
  const demands = demandsOf(plan, tree);
  const nodes = nodesOf(startingTreeOf(tree, settings).root, demands, settings);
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

/** It recurses only from a section to its children, and a site has few levels. */
function nodesOf(root: Topic, demands: Map<string, Demand>, settings: Settings): Node[] {
  const nodes: Node[] = [];
  function add(topic: Topic, freedom: Freedom, parent: Node | undefined, shownIn?: Node): Node {
    const { page, path } = topic;
    const demand = page && parent ? demands.get(path) : undefined;
    const isGap = topic === GAP;
    const freedoms = topic.children.map((child) => freedomOf(child, settings));
    const { width, places, sinkable } = isGap ? NO_ROOM : roomOf(topic, settings, freedoms);
    const hasPage = isPage(topic);
    const node: Node = {
      path,
      isPage: hasPage,
      link: page?.link,
      opens: page?.opens ?? false,
      isColumn: isColumn(topic, settings),
      isListedAway: isListedAway(page),
      isGap,
      shownIn,
      ownMore: undefined,
      index: nodes.length,
      parent,
      children: [],
      level: parent ? parent.level + 1 : 0,
      freedom,
      width,
      places,
      sinkable,
      visits: page && hasPage ? menuVisitsOf(page) : 0,
      limit: demand?.limit ?? Infinity,
      cents: demand?.cents ?? 0,
      required: demand?.required ?? false,
      miss: NO_COST,
    };
    nodes.push(node);
    parent?.children.push(node);
    topic.children.forEach((child, index) => addChild(child, freedoms[index], node));
    return node;
  }

  const { footerClicks = 1, layout } = settings;
  let lastGap: Node | undefined;
  function addChild(topic: Topic, freedom: Freedom, above: Node): void {
    if (above.isColumn && freedom.place === "menu") add(topic, freedom, above.parent, above);
    else if (footerClicks > 1 && freedom.place === "footer") {
      let gap = lastGap ?? above;
      while (gap.level + 1 < footerClicks) gap = add(GAP, FIXED, gap);
      lastGap = gap;
      add(topic, freedom, gap, above);
    } else {
      const node = add(topic, freedom, above);
      if (layout === "improve" && isOwnMore(topic)) above.ownMore ??= node;
    }
  }

  add(root, freedomOf(root, settings), undefined);
  return nodes;
}

/** Sets the `miss` of each page that has a limit, and returns those pages, the costliest first. */
export function priceLimits(nodes: Node[]): Node[] {
  const pages = nodes.filter(({ limit }) => limit < Infinity);
  const totalCents = pages.reduce((sum, { cents }) => sum + cents, 0);
  const priceMiss = missPricer(totalCents, nodes.length);
  for (const page of pages) page.miss = priceMiss(page);
  return pages.sort((a, b) => severityOf(b) - severityOf(a));
}
