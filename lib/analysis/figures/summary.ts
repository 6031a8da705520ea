import { isArrangement } from "@/lib/plan/decisions";
import { fromCents } from "@/lib/plan/demands";
import type { Change, Result, StopReason } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { LEAST_CLICKS, savesEnough } from "@/lib/rules/improve";
import { countOf, formatNumber } from "@/lib/plan/words";
import { accountOf, type LeftOut } from "./account";

/** A result without its tree, and with counts for its lists of pages. */
export interface ResultSummary {
  penalty: number;
  promotions: number;
  optimal: boolean;
  lowerBound: number;
  stopped?: StopReason;
  limits: number;
  missed: number;
  conflicts: number;
  /** Only with the layout "improve", as are the next two: how many changes it makes. */
  changes?: number;
  clicks?: number;
  curve?: Result["curve"];
  leftOut?: Result["leftOut"];
  /** With `leftOut`: the shortcuts that it makes, and those that it leaves out for their labels. */
  shortcuts?: Change[];
  /** A planner's decisions narrow what was searched, and so what is proven. */
  decided?: boolean;
  /** With the layout "improve": no limit is required and a click costs nothing, so the penalty comes first. */
  isByPenalty?: boolean;
  /** With the layout "improve": the result's account, in short. */
  fromToday?: FromToday;
}

interface FromToday {
  /** Today's and the planned. Clicks are counted on the pages that both navigations have. */
  penalty: [number, number];
  clicks: [number, number];
  leftOut: LeftOut;
}

/** Today's figures, and those of the best layout with at most n changes. Planners' own edits are in each. */
export interface Curve {
  today: Point;
  points: (Point & { changes: number })[];
  /** False if pages that Today lacks have visits, since the points' clicks cannot be told from theirs. */
  hasClicks: boolean;
}

interface Point {
  penalty: number;
  clicks: number;
}

interface Headline {
  /** What the layout achieves: "143 of 150 limits met." */
  outcome: string;
  /** What is proven of it. That is never the number of limits met, which a dearer layout may beat. */
  verdict: string;
}

const WHY_STOPPED: Record<StopReason, string> = {
  time: "The search reached its time limit",
  memory: "The search reached its memory limit",
  cancelled: "The search was stopped",
};

export function summarise(result: Result, plan?: Plan): ResultSummary {
  const { penalty, promotions, optimal, lowerBound, stopped, limits, changes, clicks, curve } =
    result;
  const { leftOut } = result;
  const counts = { missed: result.missed.length, conflicts: result.conflicts.length };
  return {
    penalty,
    promotions,
    optimal,
    lowerBound,
    stopped,
    limits,
    ...counts,
    ...(changes && { changes: changes.length, clicks, curve }),
    ...(leftOut && {
      leftOut,
      shortcuts: [...(changes ?? []), ...leftOut.alike].filter(({ kind }) => kind === "shortcut"),
    }),
    ...(plan?.decisions?.some((one) => !isArrangement(one)) && { decided: true }),
    ...(changes &&
      plan && { fromToday: fromTodayOf(plan, result), isByPenalty: isByPenalty(plan) }),
  };
}

function isByPenalty({ pages, settings }: Plan): boolean {
  return !settings.clickCost && !pages.some(({ required }) => required);
}

function fromTodayOf(plan: Plan, result: Result): FromToday {
  const { today, planned, leftOut } = accountOf(plan, result);
  return {
    penalty: [fromCents(today.cents), fromCents(planned.cents)],
    clicks: [today.clicks, planned.clicks],
    leftOut,
  };
}

/** None unless the layout is "improve". */
export function curveOf(summary: ResultSummary): Curve | undefined {
  const { clicks = 0, fromToday } = summary;
  const curve = advisedPoints(summary);
  if (!curve) return undefined;
  if (!fromToday) return { today: curve[0], points: curve, hasClicks: true };
  const uncounted = clicks - fromToday.clicks[1];
  return {
    today: { penalty: fromToday.penalty[0], clicks: fromToday.clicks[0] },
    points: curve.map((point) => ({ ...point, clicks: point.clicks - uncounted })),
    hasClicks: uncounted === 0,
  };
}

/** With `worthwhile`, allowing more changes gains nothing where they would be left out as too small. */
function advisedPoints({ curve, changes = 0, leftOut }: ResultSummary): Result["curve"] {
  if (!curve || !leftOut) return curve;
  const points = curve.slice(0, changes + 1);
  for (const next of curve.slice(points.length)) {
    const held = points[points.length - 1];
    const isTaken = next.penalty !== held.penalty || savesEnough(held, next, leftOut.leastClicks);
    points.push(isTaken ? next : held);
  }
  return points;
}

/** With no limits and no visits, the layout "improve" has nothing to go by: any steps are the planners' own. */
export function hasNothingToGoBy(summary: ResultSummary): boolean {
  return summary.limits === 0 && summary.changes === 0 && curveOf(summary)?.today.clicks === 0;
}

export function headlineOf(summary: ResultSummary): Headline {
  const curve = curveOf(summary);
  if (curve) return headlineOfChanges(summary, curve);
  return { outcome: outcomeOf(summary), verdict: verdictOf(summary) };
}

/** The warning that goes before the headline, if a required limit is missed. */
export function conflictWarning(summary: ResultSummary): string | undefined {
  const { conflicts, optimal } = summary;
  if (conflicts === 0) return undefined;
  const limits = countOf(conflicts, "required limit");
  return optimal
    ? `${limits} cannot be met within ${boundsOf(summary)}.`
    : `${limits} ${conflicts === 1 ? "is" : "are"} not met in the best layout found.`;
}

/** All of it as one paragraph, conflicts first. */
export function describeResult(summary: ResultSummary): string {
  const { outcome, verdict } = headlineOf(summary);
  return [conflictWarning(summary), outcome, verdict].filter(Boolean).join(" ");
}

/** The start of a sentence on a search that ended without a proof. */
export function whyStopped(stopped: StopReason | undefined): string {
  return stopped ? WHY_STOPPED[stopped] : "The search ended early";
}

function boundsOf({ decided }: ResultSummary): string {
  return decided ? "these settings and decisions" : "these settings";
}

function headlineOfChanges(summary: ResultSummary, { today, points }: Curve): Headline {
  const { changes = 0, limits, penalty, optimal, stopped, fromToday } = summary;
  const clicks = fromToday?.clicks[1] ?? summary.clicks ?? 0;
  if (hasNothingToGoBy(summary)) {
    const verdict = "Add an analytics report or some limits to see which changes would help.";
    return { outcome: "No change is advised yet.", verdict };
  }

  // The solver starts from the plan, which planners may have moved away from Today.
  const isEdited = points[0].penalty !== today.penalty || points[0].clicks !== today.clicks;
  const causes = [changes > 0 && countOf(changes, "change"), isEdited && "the planners’ own edits"];
  const cause = causes.filter(Boolean).join(" and ");
  const one = changes === 1 && !isEdited ? "s" : "";
  const effects = [
    penalty !== today.penalty &&
      `${penalty < today.penalty ? "cut" : "raise"}${one} the penalty from ${formatNumber(today.penalty)} to ${formatNumber(penalty)}`,
    clicks !== today.clicks &&
      `${clicks < today.clicks ? "save" : "add"}${one} ${countOf(Math.abs(today.clicks - clicks), "click")}`,
  ].filter(Boolean);
  const effect =
    effects.join(" and ") || `leave${one} the penalty and the clicks as they are today`;
  const made = cause
    ? `${cause[0].toUpperCase()}${cause.slice(1)} ${effect}`
    : "No change is advised";
  const outcome = limits > 0 ? `${made}, with ${outcomeOf(summary)}` : `${made}.`;
  if (!optimal) return { outcome, verdict: `${whyStopped(stopped)}, so better changes may exist.` };
  return { outcome, verdict: proofOfChanges(summary) };
}

/** Where changes were left out as not worthwhile, the proof is only of as many, and of the others. */
function proofOfChanges(summary: ResultSummary): string {
  const { changes = 0, limits, leftOut } = summary;
  const { small = 0, alike = [] } = leftOut ?? {};
  const asMany = changes === 1 ? "other single change" : `other ${formatNumber(changes)} changes`;
  const others = changes === 0 ? "change" : small > 0 ? asMany : "other changes";
  const byLimits = summary.isByPenalty
    ? "give a lower penalty, or the same with fewer clicks"
    : "do better";
  const better = limits > 0 ? byLimits : `save ${changes === 0 ? "a click" : "more clicks"}`;
  const isProofSaid = small === 0 || changes > 0;
  const caveat = alike.length > 0 ? " without repeating a label in a menu" : "";
  const sentences = [
    isProofSaid &&
      `It is proven that no ${others} within ${boundsOf(summary)} would ${better}${caveat}.`,
    isProofSaid &&
      limits > 0 &&
      !summary.isByPenalty &&
      "Required limits count first, then the penalty with any click cost, and then clicks.",
    small > 0 && smallGainsOf(summary, small),
    changes === 0 && limits === 0 && "If people cannot find a page, give it a limit on its clicks.",
  ];
  return sentences.filter(Boolean).join(" ");
}

/** What the changes that were left out for their size would have saved. */
function smallGainsOf(
  { changes = 0, clicks = 0, curve = [] }: ResultSummary,
  small: number,
): string {
  const saved = clicks - (curve.at(changes + small)?.clicks ?? clicks);
  const best = countOf(small, changes > 0 ? "more change" : "change");
  const gain = `${best} would save only ${countOf(saved, "click")}${small > 1 ? " in all" : ""}`;
  if (saved < LEAST_CLICKS * small) return `${gain}, too few to tell from chance.`;
  const percent = formatNumber(Number(((100 * saved) / curve[0].clicks).toPrecision(1)));
  return `${gain}, about ${percent}% of the site's, which is not worth the work.`;
}

function outcomeOf({ limits, missed }: ResultSummary): string {
  if (limits === 0) return "No page has a limit yet.";
  return `${formatNumber(limits - missed)} of ${countOf(limits, "limit")} met.`;
}

function verdictOf(summary: ResultSummary): string {
  const { limits, missed, optimal, stopped, penalty, lowerBound } = summary;
  if (optimal) {
    if (limits === 0)
      return "Give the pages that matter a limit, and the menus will be arranged around them.";
    if (missed === 0) return "No penalty is paid.";
    // A layout that broke a required limit might pay less.
    return `The total penalty, ${formatNumber(penalty)}, is proven the least that ${boundsOf(summary)} and any required limits allow.`;
  }

  const why = whyStopped(stopped);
  if (missed === 0) return `${why}, so a layout with fewer promotions or clicks may exist.`;
  const floor =
    lowerBound >= penalty
      ? "the best layout's is no lower"
      : `the best layout's is at least ${formatNumber(lowerBound)}`;
  return `${why}, so a better layout may exist. This one's penalty is ${formatNumber(penalty)}, and ${floor}.`;
}
