import type { Entry } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { decidedTreeOf } from "@/lib/plan/decided-tree";
import { type Topic } from "@/lib/plan/topic-tree";
import { clicksOf, figuresOf, type Figures } from "../figures/figures";
import { listMissedPages, type MissedPage } from "../menus/missed-pages";
import { once } from "../menus/once";
import type { Outline } from "../menus/outline";
import { todayOf, type WideMenu } from "./today";
import { listPlacings } from "./placings";
import { stepOf, type Step } from "./steps";
import { listTasks } from "./work-list";

/** Today's site and a planned layout, scored under the same plan. */
export interface AgainstToday {
  today: Figures;
  planned: Figures;
  /** What a crawler counted. It follows links in the text too, so this compares with neither. */
  crawl: { pages: number; averageDepth: number } | undefined;
  wideMenus: WideMenu[];
}

/** What there is to say about a layout. Each part is worked out only when it is asked for. */
export interface Review {
  /** Where a page or section belongs, and whose it is. */
  topicAt: (path: string) => Topic | undefined;
  missedPages: (outline: Outline) => MissedPage[];
  /** Today's menus. */
  today: () => Entry;
  againstToday: () => AgainstToday;
  /** `chosen` is the layout with its menus renamed and reordered. */
  workList: (chosen: Entry) => Step[];
}

export function reviewOf(plan: Plan, tree: Entry): Review {
  const topics = once(() => decidedTreeOf(plan));
  const today = once(() => todayOf(plan));
  return {
    topicAt: (path) => topics().topics.find((topic) => topic.path === path),
    missedPages: (outline) => listMissedPages(outline, topics()),
    today: () => today().tree,
    againstToday: once(() => ({
      today: figuresOf(plan, today().clicks, topics()),
      planned: figuresOf(plan, clicksOf(tree), topics()),
      crawl: crawlOf(plan),
      wideMenus: today().wideMenus,
    })),
    workList: (chosen) =>
      [...listTasks(today().tree, chosen), ...listPlacings(topics(), chosen)].map(stepOf),
  };
}

function crawlOf({ pages }: Plan): AgainstToday["crawl"] {
  // Home, where a crawl starts, is left out as it is of the average clicks.
  const depths = pages.flatMap(({ crawlDepth }) => crawlDepth || []);
  const total = depths.reduce((sum, depth) => sum + depth, 0);
  return depths.length > 0
    ? { pages: depths.length, averageDepth: total / depths.length }
    : undefined;
}
