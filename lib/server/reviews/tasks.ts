import { isDeepStrictEqual } from "node:util";
import { describeChanges } from "@/lib/analysis/changes/describe-changes";
import { priceDecisions } from "@/lib/analysis/decisions/decision-prices";
import { describePrice } from "@/lib/analysis/decisions/words";
import type { CrawlEvidence, Finding, FindingRemedy } from "@/lib/analysis/review/finding";
import { review } from "@/lib/analysis/review/review";
import { menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import { navigationOf } from "@/lib/navigation/navigation";
import { standingNavigation, todayOf } from "@/lib/navigation/today";
import { importanceOf, type Importance } from "@/lib/plan/importance";
import type { Result } from "@/lib/plan/result";
import { resolveScenario, type ScenarioRules } from "@/lib/plan/scenario";
import type { Page, Plan } from "@/lib/plan/schema";
import { titleFromPath } from "@/lib/plan/titles";
import { unpack } from "@/lib/server/packed";
import { unpackPlan, type PackedResult } from "@/lib/server/results/packing";
import { decodeBase, type Base } from "@/lib/server/scenarios/source";
import { unpackToday } from "@/lib/server/today/packing";
import type { TaskControl } from "@/lib/server/workers/protocol";

/** How much of the menus, the findings and the advice a screen is sent. */
const MOST = { levels: 3, entries: 40, findings: 200, wishes: 30, otherLimits: 8, changes: 10 };

export interface ReviewSource extends Base {
  /** Those of the scenario that remedies go into, if there is one. */
  rules: ScenarioRules | undefined;
  /** JSON: what the crawl that made Today found. */
  findings: string | undefined;
}

export interface OutlineEntry {
  label: string;
  /** How many pages are beneath it. */
  pages: number;
  children: OutlineEntry[];
  /** How many of its menu's entries are not among `children`. */
  more: number;
}

export interface ReviewedFinding extends Finding {
  /** The plan has its remedy. */
  isMended: boolean;
}

export interface TodaysReview {
  menus: Record<"menu" | "utility" | "footer", OutlineEntry>;
  findings: ReviewedFinding[];
  total: number;
}

function planOf(source: ReviewSource): Plan {
  const plan = decodeBase(source);
  return source.rules ? resolveScenario(plan, source.rules) : plan;
}

function findingsOf(plan: Plan, { today, findings }: ReviewSource): ReviewedFinding[] {
  const crawl =
    findings === undefined ? undefined : (JSON.parse(findings) as { report: CrawlEvidence }).report;
  const labels = new Map(plan.pages.map(({ path, label }) => [path, label]));
  const decided = (plan.decisions ?? []).map(({ by, ...decision }) => decision);
  // Only "improve" has shortcuts to accept.
  const fits = ({ decisions = [], edits = [] }: FindingRemedy): boolean =>
    edits.every(({ path }) => labels.has(path)) &&
    decisions.every(({ kind }) => kind !== "accept" || plan.settings.layout === "improve");
  const isMade = ({ decisions = [], edits = [] }: FindingRemedy): boolean =>
    edits.every(({ path }) => labels.get(path) !== undefined) &&
    decisions.every((one) =>
      decided.some((other) => isDeepStrictEqual(other, JSON.parse(JSON.stringify(one)))),
    );
  const { hasMenus, partialMenus } = unpackToday(today, plan.home);
  return review(plan, { crawl, isGuess: !hasMenus, partialMenus }).findings.map(
    ({ remedy, ...finding }) =>
      remedy && fits(remedy)
        ? { ...finding, remedy, isMended: isMade(remedy) }
        : { ...finding, isMended: false },
  );
}

function outlineOf(
  entry: NavigationEntry,
  menu = menuOf(entry),
  levels = MOST.levels,
): OutlineEntry {
  const shown = levels > 0 ? menu.slice(0, MOST.entries) : [];
  return {
    label: entry.label,
    pages: entry.pagesBeneath,
    children: shown.map((child) => outlineOf(child, menuOf(child), levels - 1)),
    more: menu.length - shown.length,
  };
}

export function reviewToday(source: ReviewSource): TodaysReview {
  const plan = planOf(source);
  const { home } = standingNavigation(todayOf(plan));
  const findings = findingsOf(plan, source);
  return {
    menus: {
      menu: outlineOf(home),
      utility: outlineOf(home, menuOf(home, "utility")),
      footer: outlineOf(home, menuOf(home, "footer")),
    },
    findings: findings.slice(0, MOST.findings).map((finding) => ({ ...finding, paths: [] })),
    total: findings.length,
  };
}

/** What each of some findings' remedies would cost, in words, by the finding's id. */
export function priceRemedies(
  source: ReviewSource & { ids: string[] },
  { isCancelled }: TaskControl,
): Record<string, string> {
  const plan = planOf(source);
  const priced = findingsOf(plan, source).flatMap(({ id, remedy }) => {
    if (!remedy || !source.ids.includes(id)) return [];
    const { decisions } = remedy;
    const price = decisions
      ? priceDecisions({ ...plan, decisions }, { isCancelled }).together
      : { penalty: 0, clicks: 0 };
    // Moving a page up adds clicks where the solver would have brought it nearer still.
    const isDearer = price.penalty > 0 || price.clicks > 0;
    return [
      [id, `${isDearer ? "Beside the advised layout, that" : "That"} ${describePrice(price)}.`],
    ];
  });
  return Object.fromEntries(priced);
}

/** A page with a limit. Its clicks are none where it is out of the navigation, or not known yet. */
export interface Wish {
  path: string;
  title: string;
  limit: number;
  /** None if its limit and penalty are not a preset's. */
  importance: Importance | undefined;
  today: number | undefined;
  planned: number | undefined;
}

export interface Wishes {
  pages: Wish[];
  total: number;
  /** The scenario's changes as sentences, and how many more it has. None without a result that is up to date. */
  advice?: { changes: string[]; more: number; isImproving: boolean };
}

export function listWishes({
  stored,
  ...base
}: Base & { stored: PackedResult | undefined }): Wishes {
  const plan = decodeBase(base);
  const wanted = plan.pages.filter(({ limit }) => limit !== undefined);
  if (wanted.length === 0) return { pages: [], total: 0 };
  const today = standingNavigation(todayOf(plan)).entries;
  const solved = stored && { plan: unpackPlan(stored), result: unpack<Result>(stored.result) };
  const planned = solved && navigationOf(solved.plan, solved.result).entries;
  const clicksOf = (entry: NavigationEntry | undefined): number | undefined =>
    entry && Number.isFinite(entry.clicks) ? entry.clicks : undefined;
  const changes = solved
    ? describeChanges(solved.plan, solved.result).map(({ sentence }) => sentence)
    : [];
  const missesToday = ({ path, limit = 0 }: Page): number =>
    Number((today.get(path)?.clicks ?? Infinity) > limit);
  // Pages that were picked here come before the limits that were typed elsewhere, which may be thousands.
  const picked = wanted.filter((page) => importanceOf(page)).slice(0, MOST.wishes);
  const others = wanted
    .filter((page) => !importanceOf(page))
    .sort((a, b) => missesToday(b) - missesToday(a))
    .slice(0, MOST.otherLimits);
  return {
    total: wanted.length,
    pages: [...picked, ...others].map((page) => ({
      path: page.path,
      title: today.get(page.path)?.label ?? page.title ?? titleFromPath(page.path),
      limit: page.limit ?? 0,
      importance: importanceOf(page),
      today: clicksOf(today.get(page.path)),
      planned: clicksOf(planned?.get(page.path)),
    })),
    advice: solved && {
      changes: changes.slice(0, MOST.changes),
      more: Math.max(0, changes.length - MOST.changes),
      isImproving: solved.plan.settings.layout === "improve",
    },
  };
}
