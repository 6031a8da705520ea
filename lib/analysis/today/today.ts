import { Labels } from "@/lib/labels/labels";
import { visibleTree } from "@/lib/plan/entries";
import { InputError } from "@/lib/plan/errors";
import type { Entry } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { buildTopicTree, type TopicTree } from "@/lib/plan/topic-tree";
import { foldersOf, pageKey } from "@/lib/plan/urls";
import { countOf, formatNumber } from "@/lib/plan/words";
import { problemOf } from "@/lib/rules/problem";
import { applyChanges } from "@/lib/solver/arrange/apply-changes";
import { nameEntries } from "@/lib/solver/arrange/name-entries";
import type { Clicks } from "../figures/figures";
import { once } from "../menus/once";

/** One of today's menus that holds more entries than the plan allows. */
export interface WideMenu {
  path: string;
  title: string;
  isHome: boolean;
  entries: number;
  width: number;
}

/**
 * The site as it stands: every section lists all that is directly beneath it. A plan does not say
 * where a page's place used to be, so today's footer and lists are taken to be the plan's.
 */
interface Today {
  /** With the labels that the pages have without a planner's. */
  readonly tree: Entry;
  /** Steps through the navigation, as in a result. A crawler's depth is another measure. */
  clicks: Clicks;
  /** Those furthest over their width come first. */
  readonly wideMenus: WideMenu[];
}

export function todayOf(plan: Plan): Today {
  const topics = existingTopics(plan);
  // The free layout would put every page in the main menu.
  const layout = plan.settings.layout === "free" ? "sections" : plan.settings.layout;
  const problem = problemOf(
    { ...plan, decisions: undefined, settings: { ...plan.settings, layout } },
    topics,
  );
  const labels = once(() => new Labels(topics, plan.site));

  const tree = once(() => {
    const home = applyChanges(problem, { hosts: new Map(), tucked: new Set() });
    nameEntries(home, labels(), plan.settings);
    return visibleTree(home);
  });
  const wideMenus = once(() =>
    problem.nodes
      .flatMap(({ path, parent, width, places, sinkable }): WideMenu | [] => {
        const topic = sinkable > places && labels().topicAt(path);
        const entries = width - places + sinkable;
        return topic ? { path, title: labels().of(topic), isHome: !parent, entries, width } : [];
      })
      .sort((a, b) => b.entries - b.width - (a.entries - a.width)),
  );
  return {
    clicks: new Map(
      problem.nodes.filter(({ isPage }) => isPage).map(({ path, level }) => [path, level]),
    ),
    get tree() {
      return tree();
    },
    get wideMenus() {
      return wideMenus();
    },
  };
}

/** "The main menu has 14 entries, where 7 are allowed." */
export function describeWideMenu({ isHome, title, entries, width }: WideMenu): string {
  const count = countOf(entries, "entry", "entries");
  return `${isHome ? "The main menu" : title} has ${count}, where ${formatNumber(width)} are allowed.`;
}

/**
 * A page that a planner has moved stands, today, where it was. If that place or its parent is only
 * planned, or has been deleted, it stands where its address puts it.
 */
function existingTopics({ home, pages }: Plan): TopicTree {
  const existing = pages
    .filter((page) => !page.planned)
    .map((page) => (page.label ? { ...page, label: undefined } : page));
  if (existing.length === pages.length && !pages.some((page) => page.formerParent)) {
    return buildTopicTree({ home, pages: existing });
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
