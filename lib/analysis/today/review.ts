import type { Entry } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { buildTopicTree, type Topic } from "@/lib/plan/topic-tree";
import { clicksOf, figuresOf, type Figures } from "../figures/figures";
import { listMissedPages, type MissedPage } from "../menus/missed-pages";
import { once } from "../menus/once";
import type { Outline } from "../menus/outline";
import { todayOf, type WideMenu } from "./today";
import { listChanges, stepOf, type Step } from "./work-list";

/** Today's site and a planned layout, scored under the same plan. */
export interface AgainstToday {
  today: Figures;
  planned: Figures;
  /** How many of today's depths a crawler counted. */
  crawled: number;
  wideMenus: WideMenu[];
}

/** What there is to say about a layout. Each part is worked out only when it is asked for. */
export interface Review {
  /** Where a page or section belongs, and whose it is. */
  topicAt: (path: string) => Topic | undefined;
  missedPages: (outline: Outline) => MissedPage[];
  againstToday: () => AgainstToday;
  /** `chosen` is the layout with its menus renamed and reordered. */
  workList: (chosen: Entry) => Step[];
}

export function reviewOf(plan: Plan, tree: Entry): Review {
  const topics = once(() => buildTopicTree(plan));
  const today = once(() => todayOf(plan));
  return {
    topicAt: (path) => topics().topics.find((topic) => topic.path === path),
    missedPages: (outline) => listMissedPages(outline, topics()),
    againstToday: once(() => ({
      today: figuresOf(plan, today().clicks, topics()),
      planned: figuresOf(plan, clicksOf(tree), topics()),
      crawled: today().crawled,
      wideMenus: today().wideMenus,
    })),
    workList: (chosen) => listChanges(today().tree, chosen).map(stepOf),
  };
}
