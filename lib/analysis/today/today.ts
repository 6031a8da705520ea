import { InputError } from "@/lib/plan/errors";
import type { Entry } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { buildTopicTree, isPage, titleOf, type Topic, type TopicTree } from "@/lib/plan/topic-tree";
import { foldersOf, pageKey } from "@/lib/plan/urls";
import { countOf, formatNumber } from "@/lib/plan/words";
import { settingOf } from "@/lib/rules/menus";
import type { Clicks } from "../figures/figures";

/** One of today's menus that holds more entries than the plan allows. */
export interface WideMenu {
  path: string;
  title: string;
  isHome: boolean;
  entries: number;
  width: number;
}

/** The site as it stands: every section lists all that is directly beneath it. */
interface Today {
  tree: Entry;
  /** A crawler's count where there is one, and otherwise the depth in `tree`. */
  clicks: Clicks;
  /** How many of `clicks` a crawler counted. */
  crawled: number;
  /** Those furthest over their width come first. */
  wideMenus: WideMenu[];
}

export function todayOf(plan: Plan): Today {
  const { root, topics } = existingTopics(plan);
  const entries = new Map<Topic, Entry>();
  const clicks = new Map<string, number>();
  const wideMenus: WideMenu[] = [];
  let crawled = 0;

  const entryOf = (topic: Topic): Entry => ({
    kind: isPage(topic) ? "page" : "section",
    path: topic.path,
    title: titleOf(topic),
    label: titleOf(topic),
    children: topic.children.flatMap((child) => entries.get(child) ?? []),
  });

  // From the leaves up, so that a heading which leads to no page is known to be empty.
  for (const topic of topics.toReversed()) {
    const entry = entryOf(topic);
    const isHome = topic === root;
    if (entry.kind === "page" || entry.children.length > 0) entries.set(topic, entry);
    if (entry.kind === "page") {
      const crawlDepth = isHome ? undefined : topic.page?.crawlDepth;
      clicks.set(topic.path, crawlDepth ?? topic.level);
      if (crawlDepth !== undefined) crawled++;
    }
    const width = settingOf(topic, plan.settings);
    const { title, children } = entry;
    if (children.length > width) {
      wideMenus.push({ path: topic.path, title, isHome, entries: children.length, width });
    }
  }

  wideMenus.reverse().sort((a, b) => b.entries - b.width - (a.entries - a.width));
  return { tree: entries.get(root) ?? entryOf(root), clicks, crawled, wideMenus };
}

/** "The home menu has 14 entries, where 7 are allowed." */
export function describeWideMenu({ isHome, title, entries, width }: WideMenu): string {
  const count = countOf(entries, "entry", "entries");
  return `${isHome ? "The home menu" : title} has ${count}, where ${formatNumber(width)} are allowed.`;
}

/**
 * A page that a planner has moved stands, today, where it was. If that place or its parent is only
 * planned, or has been deleted, it stands where its address puts it.
 */
function existingTopics({ home, pages }: Plan): TopicTree {
  const existing = pages.filter((page) => !page.planned);
  if (existing.length === pages.length && !pages.some((page) => page.formerParent)) {
    return buildTopicTree({ home, pages });
  }

  const paths = [home, ...existing.map(({ path }) => path)];
  const places = new Set([...paths.map(pageKey), ...foldersOf(paths)]);
  const filed = existing.map((page) => {
    const parent = page.formerParent ?? page.parent;
    return { ...page, parent: parent && places.has(pageKey(parent)) ? parent : undefined };
  });
  try {
    return buildTopicTree({ home, pages: filed });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // These parents make no tree, so only addresses are left.
    return buildTopicTree({ home, pages: existing.map(({ parent, ...page }) => page) });
  }
}
