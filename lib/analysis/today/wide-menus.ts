import { Labels } from "@/lib/labels/labels";
import { once } from "@/lib/plan/once";
import type { Plan } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { countOf, formatNumber } from "@/lib/plan/words";
import { problemOf } from "@/lib/rules/problem";

/** One of today's menus that holds more entries than the plan allows. */
export interface WideMenu {
  path: string;
  title: string;
  isHome: boolean;
  entries: number;
  width: number;
}

/** Those furthest over their width come first. */
export function wideMenusOf(today: Plan): WideMenu[] {
  const topics = buildTopicTree(today);
  // The free layout would put every page in the main menu.
  const layout = today.settings.layout === "free" ? "sections" : today.settings.layout;
  const { nodes } = problemOf({ ...today, settings: { ...today.settings, layout } }, topics);
  const labels = once(() => new Labels(topics, today.site));

  return nodes
    .flatMap(({ path, parent, width, places, sinkable }): WideMenu | [] => {
      const topic = sinkable > places && labels().topicAt(path);
      const entries = width - places + sinkable;
      return topic ? { path, title: labels().of(topic), isHome: !parent, entries, width } : [];
    })
    .sort((a, b) => b.entries - b.width - (a.entries - a.width));
}

/** "The main menu has 14 entries, where 7 are allowed." */
export function describeWideMenu({ isHome, title, entries, width }: WideMenu): string {
  const count = countOf(entries, "entry", "entries");
  return `${isHome ? "The main menu" : title} has ${count}, where ${formatNumber(width)} are allowed.`;
}
