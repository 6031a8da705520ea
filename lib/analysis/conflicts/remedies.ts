import { MOST_CHANGES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import type { Page } from "@/lib/plan/schema";
import type { Topic } from "@/lib/plan/topic-tree";
import { maxChangesOf } from "@/lib/rules/improve";
import { menusGrow } from "@/lib/rules/menus";
import { canAllHold, type Trial } from "./fit";
import type { Claim, Inquiry } from "./inquiry";
import type { PageRule, Remedy } from "./findings";

/** Past these a change is no longer advice that anyone would take. */
const MOST_EXTRA_ENTRIES = 32;
const MOST_EXTRA_PROMOTIONS = 4;
const MOST_SECTIONS = 3;
const MOST_PAGE_RULES = 6;

/** Whether a page has each rule that can hold it, or what is beneath it, back; and how to lift it. */
const PAGE_RULES: Record<
  PageRule,
  { holds: (page: Page) => boolean | undefined; lifted: Partial<Page> }
> = {
  place: { holds: ({ place }) => place === "none", lifted: { place: "menu" } },
  footer: { holds: ({ place }) => place === "footer", lifted: { place: "utility" } },
  pinned: { holds: ({ pinned }) => pinned, lifted: { pinned: false } },
  neverPromote: { holds: ({ neverPromote }) => neverPromote, lifted: { neverPromote: false } },
};

/**
 * The settings that are in the way: those that, changed alone, let all of `wanted` hold. `conflict`
 * is a part of them that cannot hold as things are.
 */
export function findRemedies(inquiry: Inquiry, wanted: Claim[], conflict: Claim[]): Remedy[] {
  const { settings } = inquiry.plan;
  const remedies: Remedy[] = [];
  function works(trial: Trial): boolean {
    try {
      // The small set is quick to test, and rules most changes out.
      return [conflict, wanted].every((claims) => canAllHold(inquiry, claims, trial));
    } catch (error) {
      // The solver refuses these settings, so they are no remedy.
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  const named = (topic: Topic): { path: string; title: string } => ({
    path: topic.path,
    title: inquiry.labels().of(topic),
  });
  for (const [topic, setting] of rulesOver(conflict).slice(0, MOST_PAGE_RULES)) {
    if (works({ page: [topic, PAGE_RULES[setting].lifted] }))
      remedies.push({ setting, ...named(topic) });
  }

  if (settings.layout === "improve" && maxChangesOf(settings) < MOST_CHANGES) {
    const from = maxChangesOf(settings);
    const extra = least(MOST_CHANGES - from, (n) => works({ settings: { maxChanges: from + n } }));
    if (extra) remedies.push({ setting: "maxChanges", from, to: from + extra });
  }

  for (const setting of menusGrow(settings) ? [] : (["homeWidth", "menuWidth"] as const)) {
    const from = settings[setting];
    const extra = least(MOST_EXTRA_ENTRIES, (n) => works({ settings: { [setting]: from + n } }));
    if (extra) remedies.push({ setting, from, to: from + extra });
  }
  if (settings.layout === "free") return remedies;

  for (const [section, from] of ownWidthsAbove(conflict).slice(0, MOST_SECTIONS)) {
    const extra = least(MOST_EXTRA_ENTRIES, (n) =>
      works({ page: [section, { menuWidth: from + n }] }),
    );
    if (extra)
      remedies.push({ setting: "sectionWidth", ...named(section), from, to: from + extra });
  }

  if (
    settings.layout === "improve" &&
    !menusGrow(settings) &&
    works({ settings: { makeRoom: "grow" } })
  )
    remedies.push({ setting: "makeRoom", from: "more", to: "grow" });

  // The least raise at every level, and then the fewest levels that need it.
  const from = settings.promotions;
  const caps = from.length > 0 ? from : [0];
  const raised = (extra: number, levels: number): number[] =>
    caps.map((cap, level) => (level < levels ? cap + extra : cap));
  const suffices = (promotions: number[]): boolean => works({ settings: { promotions } });
  const extra = least(MOST_EXTRA_PROMOTIONS, (n) => suffices(raised(n, caps.length)));
  if (extra) {
    const levels = least(caps.length, (n) => suffices(raised(extra, n))) ?? caps.length;
    remedies.push({ setting: "promotions", from, to: raised(extra, levels) });
  }

  // Giving up today's menus, or the sections, is a last resort.
  for (const layout of ["sections", "free"] as const) {
    if (remedies.length > 0 || layout === settings.layout) continue;
    if (works({ settings: { layout } }))
      remedies.push({ setting: "layout", from: settings.layout, to: layout });
  }
  return remedies;
}

/** The least of 1 to `most` that works, given that more never works less well. */
export function least(most: number, works: (amount: number) => boolean): number | undefined {
  // Small amounts are tried first: they are the likeliest, and the quickest to solve.
  let [fails, enough] = [0, 1];
  while (!works(enough)) {
    if (enough === most) return undefined;
    [fails, enough] = [enough, Math.min(most, enough * 2)];
  }
  while (enough - fails > 1) {
    const middle = (fails + enough) >> 1;
    if (works(middle)) enough = middle;
    else fails = middle;
  }
  return enough;
}

/** The sections above these pages that set a width of their own, which `menuWidth` does not reach. */
function ownWidthsAbove(claims: Claim[]): [Topic, number][] {
  const widths = new Map<Topic, number>();
  for (const { topic } of claims) {
    for (let above = topic.parent; above?.parent; above = above.parent) {
      if (above.page?.menuWidth) widths.set(above, above.page.menuWidth);
    }
  }
  return [...widths];
}

/** The rules of these pages and of the sections above them. */
function rulesOver(claims: Claim[]): [Topic, PageRule][] {
  const topics = new Set(claims.map(({ topic }) => topic));
  for (const { parent } of topics) if (parent?.parent) topics.add(parent);
  return (Object.keys(PAGE_RULES) as PageRule[]).flatMap((rule) =>
    [...topics]
      .filter(({ page }) => page && PAGE_RULES[rule].holds(page))
      .map((topic): [Topic, PageRule] => [topic, rule]),
  );
}
