import type { Result, StopReason } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { countOf, formatNumber } from "@/lib/plan/words";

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
  /** A planner's decisions narrow what was searched, and so what is proven. */
  decided?: boolean;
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

export function summarise(result: Result, plan?: Pick<Plan, "decisions">): ResultSummary {
  const { penalty, promotions, optimal, lowerBound, stopped, limits, changes, clicks, curve } =
    result;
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
    ...(result.leftOut && { leftOut: result.leftOut }),
    ...(plan?.decisions?.length && { decided: true }),
  };
}

export function headlineOf(summary: ResultSummary): Headline {
  if (summary.curve) return headlineOfChanges(summary, summary.curve[0]);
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

function headlineOfChanges(
  summary: ResultSummary,
  today: { penalty: number; clicks: number },
): Headline {
  const { changes = 0, clicks = 0, limits, penalty, optimal, stopped } = summary;
  if (limits === 0 && today.clicks === 0) {
    const verdict = "Add an analytics report or some limits to see which changes would help.";
    return { outcome: "These are today's menus.", verdict };
  }
  const one = changes === 1 ? "s" : "";
  const effects = [
    penalty !== today.penalty &&
      `${penalty < today.penalty ? "cut" : "raise"}${one} the penalty from ${formatNumber(today.penalty)} to ${formatNumber(penalty)}`,
    clicks !== today.clicks &&
      `${clicks < today.clicks ? "save" : "add"}${one} ${countOf(Math.abs(today.clicks - clicks), "click")}`,
  ].filter(Boolean);
  const made =
    changes === 0
      ? "No change to today's menus."
      : `${countOf(changes, "change")} ${effects.join(" and ") || `meet${one} more required limits`}.`;
  const outcome = limits > 0 ? `${made} ${outcomeOf(summary)}` : made;
  if (!optimal) return { outcome, verdict: `${whyStopped(stopped)}, so better changes may exist.` };
  const better =
    limits > 0
      ? "do better. Required limits count first, then the penalty with any click cost, and then clicks"
      : "save more clicks";
  return { outcome, verdict: proofOfChanges(summary, better) };
}

/** Where changes were left out as not worthwhile, the proof is only of as many, and of the others. */
function proofOfChanges(summary: ResultSummary, better: string): string {
  const { changes = 0, leftOut } = summary;
  const { small = 0, leastClicks = 0, alike = [] } = leftOut ?? {};
  const asMany = changes === 1 ? "other single change" : `other ${formatNumber(changes)} changes`;
  const others = small > 0 ? asMany : "other changes";
  const sentences = [
    (small === 0 || changes > 0) &&
      `It is proven that no ${others} within ${boundsOf(summary)} ${small > 0 ? "would " : ""}${better}.`,
    small > 0 &&
      `${changes > 0 ? "Further changes" : "Changes"} would save under ${countOf(leastClicks, "click")} each, which is too little to act on.`,
    alike.length > 0 &&
      `That leaves aside ${countOf(alike.length, "shortcut")} that would read like another entry.`,
  ];
  return sentences.filter(Boolean).join(" ");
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
