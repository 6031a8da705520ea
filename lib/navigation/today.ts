import { Labels } from "@/lib/labels/labels";
import { InputError } from "@/lib/plan/errors";
import { fieldsWhere, type PageField } from "@/lib/plan/page-fields";
import type { Entry } from "@/lib/plan/result";
import type { Page, Plan } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { foldersOf, pageKey } from "@/lib/plan/urls";
import { decidedTreeOf, type DecidedTree } from "@/lib/rules/decided-tree";
import { withoutFate } from "@/lib/rules/fates";
import { problemOf } from "@/lib/rules/problem";
import { applyChanges } from "@/lib/solver/arrange/apply-changes";
import { nameEntries } from "@/lib/solver/arrange/name-entries";
import { navigationOf, type Navigation } from "./navigation";
import { isSitePage } from "./steps/match-pages";

/** The site as it is today, as a plan with the same limits, visits and settings, and no decisions. */
export function todayOf(plan: Plan): Plan {
  const { today, decisions, menuChoices, shown, ...rest } = plan;
  const pages = today ? withNeeds(today.pages, plan.pages) : withoutPlanning(plan);
  return { ...rest, pages };
}

/** A plan's pages as they stand, with no solve: every section lists all that is directly beneath it. */
export function standingNavigation(plan: Plan): Navigation {
  return standingWithLabels(plan).navigation;
}

/** The same, with the labels that named it, which can find each entry's topic. */
export function standingWithLabels(plan: Plan): { navigation: Navigation; labels: Labels } {
  const topics = decidedTreeOf({ ...plan, decisions: undefined });
  const { tree, unlisted } = standingLayout(plan, topics);
  const labels = new Labels(topics, plan.site);
  nameEntries(tree, labels, plan.settings);
  return { navigation: navigationOf(plan, { tree, unlisted }), labels };
}

/** A sketch stands as it is drawn. A label stands too, unless the file says what the site's menu has. */
export function asItStands(plan: Plan): Navigation {
  const pages = plan.pages.map((page) => ({ ...page, menuText: page.menuText ?? page.label }));
  const today = todayOf({ ...plan, pages });
  const isSketch = pages.every(
    (page) => page.planned || !isSitePage(page) || page.path === plan.home,
  );
  return standingNavigation(isSketch ? { ...today, pages } : today);
}

/** The same as a result's tree, with no words in it. */
export function standingLayout(
  plan: Plan,
  topics?: DecidedTree,
): { tree: Entry; unlisted: string[] } {
  // The free layout would put every page in the main menu.
  const settings = { ...plan.settings, layout: "improve" as const };
  const problem = problemOf({ ...plan, settings, decisions: undefined }, topics);
  const tree = applyChanges(problem, { hosts: new Map(), tucked: new Set() });
  return { tree, unlisted: [...problem.unlisted] };
}

const NEEDS = [...fieldsWhere({ from: "analytics" }), "limit", "penalty", "required"] as const;

function withNeeds(today: Page[], planned: Page[]): Page[] {
  const byPath = new Map(planned.map((page) => [page.path, page]));
  return today.map((page) => {
    const needs = byPath.get(page.path);
    const stated = NEEDS.filter((field) => needs?.[field] !== undefined);
    return stated.length === 0
      ? page
      : { ...page, ...Object.fromEntries(stated.map((field) => [field, needs?.[field]])) };
  });
}

/**
 * A page that a planner has moved stands, today, where it was. If that place or its parent is only
 * planned, or has been deleted, it stands where its address puts it.
 */
function withoutPlanning({ home, pages }: Plan): Page[] {
  const existing = pages
    .filter((page) => !page.planned)
    .map(withoutFate)
    .map((page) => (page.label ? { ...page, label: undefined } : page));
  if (existing.length === pages.length && !pages.some((page) => page.formerParent)) return existing;

  const paths = [home, ...existing.map(({ path }) => path)];
  const places = new Set([...paths.map(pageKey), ...foldersOf(paths)]);
  const filed = existing.map(({ formerParent, ...page }) => {
    const parent = formerParent ?? page.parent;
    return { ...page, parent: parent && places.has(pageKey(parent)) ? parent : undefined };
  });
  try {
    buildTopicTree({ home, pages: filed });
    return filed;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // These parents make no tree, so only addresses are left.
    return filed.map(({ parent, ...page }) => page);
  }
}

/** What a navigation is drawn from. */
export const DRAWN: PageField[] = [
  "path",
  "title",
  "heading",
  "menuText",
  "parent",
  "place",
  "link",
  "linkless",
  "opens",
  "column",
  "vanished",
];

/**
 * A project's plan that can stand alone, as in a file or a stored result. It carries Today only if
 * its own pages do not tell it, and each page that has moved names its `formerParent`.
 */
export function withToday(plan: Plan, today: readonly Page[]): Plan {
  const isSame = (page: Page, index: number): boolean => {
    const other = plan.pages[index];
    if (other.planned || other.formerParent) return false;
    return DRAWN.every((field) => page[field] === other[field]);
  };
  if (today.length === plan.pages.length && today.every(isSame)) return plan;

  const [was, is] = [today, plan.pages].map((pages) => parentsOf(plan.home, pages));
  const pages = plan.pages.map((page) => {
    const [before, after] = [was.get(page.path), is.get(page.path)];
    const formerParent = before === after ? undefined : before;
    return formerParent === page.formerParent ? page : { ...page, formerParent };
  });
  const drawn = today.map((page) => {
    const stated = DRAWN.filter((field) => page[field] !== undefined);
    return Object.fromEntries(stated.map((field) => [field, page[field]])) as Page;
  });
  return { ...plan, pages, today: { pages: drawn } };
}

function parentsOf(home: string, pages: readonly Page[]): Map<string, string | undefined> {
  const { topics } = buildTopicTree({ home, pages });
  return new Map(topics.map(({ path, parent }) => [path, parent?.path]));
}
