import { settingsSchema, type Page, type Plan, type Settings } from "@/lib/plan/schema";
import { suggestClutter } from "./clutter";
import { suggestOpenHeadings, suggestWideMenus } from "./headings";
import { suggestHome } from "./home";
import { suggestLanguages } from "./languages";
import { suggestLists, suggestOutsideMenus } from "./lists";
import { suggestNeverPromote } from "./never-promote";
import { inExpectedOrder } from "./order";
import { suggestPins } from "./pins";
import { suggestSiteWide } from "./site-wide";
import { Survey, type SuggestedEdit, type Suggestion } from "./survey";

export type { SuggestedEdit, Suggestion };

interface Suggested {
  plan: Plan;
  suggestions: Suggestion[];
}

const STARTING_STRETCH = 2;
/** Scrolling to the footer and searching it is as much work as opening a menu. */
const STARTING_FOOTER_CLICKS = 2;
/** Many sites fill the default width already, and their first shortcut would go to a strip that they lack. */
const GROWING_HOME_WIDTH = 9;

/** In this order: each leaves alone what an earlier one has placed. */
const RULES = [
  suggestLanguages,
  suggestClutter,
  suggestSiteWide,
  suggestOutsideMenus,
  suggestLists,
  suggestHome,
  suggestOpenHeadings,
  suggestWideMenus,
  suggestPins,
  suggestNeverPromote,
];

/**
 * A plan with starting settings and suggested places, and what was suggested. A value that the plan
 * has already is never changed. A folder that gets a place gets a row, as a heading. With
 * `reorder`, for pages in an order that nobody chose, the usual ones go where visitors expect them.
 */
export function suggest(plan: Plan, { reorder = false } = {}): Suggested {
  const suggested = applyRules({ ...plan, settings: startingSettings(plan) }, RULES);
  if (!reorder) return suggested;
  // New headings stay last, as they do when a suggestion is applied again. Their pages give their order.
  const headings = new Set(suggested.plan.pages.slice(plan.pages.length));
  const pages = inExpectedOrder(suggested.plan).filter((page) => !headings.has(page));
  return { ...suggested, plan: { ...suggested.plan, pages: [...pages, ...headings] } };
}

/** For a plan of a site's own menus, which leave nothing to guess: only what protects them. */
export function suggestForCrawl(plan: Plan): Suggestion[] {
  return applyRules(plan, [suggestPins, suggestNeverPromote]).suggestions;
}

function applyRules(plan: Plan, rules: typeof RULES): Suggested {
  const survey = new Survey(plan);
  for (const rule of rules) rule(survey);
  const { suggestions } = survey;
  for (const suggestion of suggestions) {
    // As JSON holds them: without the fields that are undefined.
    suggestion.edits = JSON.parse(JSON.stringify(suggestion.edits));
  }
  return { plan: { ...plan, pages: applyEdits(plan.pages, suggestions) }, suggestions };
}

/** Today's menus are worth improving only if they are the site's own, and not a guess from folders. */
function startingSettings({ settings, pages }: Plan): Settings {
  const hasOwnMenus = pages.some(({ menuText }) => menuText !== undefined);
  const layout = hasOwnMenus && settings.layout === "sections" ? "improve" : settings.layout;
  const startsToGrow = layout === "improve" && settings.makeRoom === undefined;
  const hasDefaultWidth = settings.homeWidth === settingsSchema.parse({}).homeWidth;
  return {
    ...settings,
    layout,
    homeWidth: startsToGrow && hasDefaultWidth ? GROWING_HOME_WIDTH : settings.homeWidth,
    stretch: settings.stretch ?? STARTING_STRETCH,
    grouping: settings.grouping ?? "names",
    makeRoom: settings.makeRoom ?? "grow",
    worthwhile: settings.worthwhile ?? true,
    footerClicks: settings.footerClicks ?? STARTING_FOOTER_CLICKS,
  };
}

export function applyEdits(pages: Page[], suggestions: Suggestion[]): Page[] {
  const byPath = new Map(pages.map((page) => [page.path, page]));
  for (const edit of suggestions.flatMap(({ edits }) => edits)) {
    byPath.set(edit.path, { ...(byPath.get(edit.path) ?? { linkless: true }), ...edit });
  }
  return [...byPath.values()];
}
