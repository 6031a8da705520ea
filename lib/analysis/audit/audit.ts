import { liveSiteOf } from "@/lib/merge/merge";
import { readingOfCrawl, type CrawlOutcome } from "@/lib/merge/reading";
import { listOpen } from "@/lib/navigation/entry";
import { navigationOf, type Navigation } from "@/lib/navigation/navigation";
import { differencesOf } from "@/lib/navigation/steps/differences";
import { matchPages, type Redirects } from "@/lib/navigation/steps/match-pages";
import { progressOf } from "@/lib/navigation/steps/progress";
import type { Step } from "@/lib/navigation/steps/steps";
import { standingNavigation, todayOf } from "@/lib/navigation/today";
import { fromCents } from "@/lib/plan/demands";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { clickFinder } from "../figures/figures";
import { checkAddresses, type AddressCheck } from "./addresses";
import { changesOf, driftOf, type AuditedChange, type Drift } from "./by-page";

export const AUDIT_FORMAT = 1;

export interface AuditInput {
  /** Its limits are the ones that are checked. */
  plan: Plan;
  /** The planned layout. With it, the audit says which planned changes are done. */
  result?: Result;
  /** The site as a crawl has just found it. */
  live: Plan;
  /** The site as the crawl before found it. With it, the audit says what has drifted. */
  previous?: Plan;
  /** The report of the crawl that gave `live`: which pages have moved or gone, and which it could not read. */
  report?: CrawlOutcome;
  /** A folder was read whose server will redirect by a file of rules, so a missing address may not be dead. */
  hasUnreadRedirects?: boolean;
}

export interface AuditedLimit {
  path: string;
  label: string;
  limit: number;
  penalty: number;
  required: boolean;
  /** Null if the live site's navigation does not reach it. */
  clicks: number | null;
  met: boolean;
}

export interface Audit {
  format: typeof AUDIT_FORMAT;
  /** What the live site pays under the plan's limits. */
  penalty: number;
  /** The missed ones first: required, and then the dearest. */
  limits: AuditedLimit[];
  /** The paths of the required limits that are missed. */
  conflicts: string[];
  changes: AuditedChange[];
  /** Every change to a page's entries since `previous`, planned or not. */
  drift: Drift[];
  /** What is left to do. */
  steps: Step[];
  /** The steps of the work list that are done. */
  done: Step[];
  /** What has changed since `previous` that the plan did not ask for. */
  unasked: Step[];
  /** What the old addresses answer, if the plan changes any and there is a `report`. */
  redirects?: AddressCheck;
}

/** Holds a live site against a plan. Clicks are steps through the site's own navigation. */
export function audit(input: AuditInput): Audit {
  const { plan, result, live, previous, report, hasUnreadRedirects } = input;
  const asItStands = (site: Plan): Navigation =>
    standingNavigation({ ...todayOf(site), settings: plan.settings });
  const start = asItStands(plan);
  const today = previous ? asItStands(previous) : start;
  const now = asItStands(report ? liveSiteOf(today.plan, readingOfCrawl(live, report)) : live);
  const redirects = report?.moved ?? [];
  const planned = result && navigationOf(plan, result);
  const progress = progressOf(
    { start, today, live: now, planned: planned ?? today },
    { redirects },
  );

  return {
    format: AUDIT_FORMAT,
    ...auditLimits(planned ?? start, now, redirects),
    changes: planned
      ? changesOf(differencesOf(start, planned, redirects), differencesOf(now, planned, redirects))
      : [],
    drift: previous ? driftOf(differencesOf(today, now, redirects)) : [],
    steps: planned ? progress.left : [],
    done: planned ? progress.work.flatMap(({ done, ...step }) => (done ? step : [])) : [],
    unasked: previous ? progress.drift : [],
    redirects: report && checkAddresses(plan, live, report, hasUnreadRedirects),
  };
}

/** How the live site does by a navigation's limits. */
export function auditLimits(
  planned: Navigation,
  live: Navigation,
  redirects: Redirects,
): Pick<Audit, "penalty" | "limits" | "conflicts"> {
  const { moved } = matchPages(live.plan, planned.plan, redirects);
  const livePaths = new Map(moved.map(([there, page]) => [page.path, there.path]));
  const reached = listOpen(live.home).filter(
    ({ kind, place }) => kind === "page" && place !== "none",
  );
  const clicksTo = clickFinder(new Map(reached.map(({ id, clicks }) => [id, clicks])));

  const limits = [...planned.demands.values()]
    .map(({ page: { path }, limit, cents, required }): AuditedLimit => {
      const clicks = clicksTo(livePaths.get(path) ?? path) ?? null;
      const label = planned.entries.get(path)?.label ?? path;
      return {
        path,
        label,
        limit,
        penalty: fromCents(cents),
        required,
        clicks,
        met: clicks !== null && clicks <= limit,
      };
    })
    .sort(
      (a, b) =>
        Number(a.met) - Number(b.met) ||
        Number(b.required) - Number(a.required) ||
        b.penalty - a.penalty,
    );
  const missed = limits.filter(({ met }) => !met);

  return {
    penalty: fromCents(missed.reduce((sum, { penalty }) => sum + Math.round(100 * penalty), 0)),
    limits,
    conflicts: missed.filter(({ required }) => required).map(({ path }) => path),
  };
}
