import type { Result, StopReason } from "@/lib/plan/result";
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

export function summarise(result: Result): ResultSummary {
  const { penalty, promotions, optimal, lowerBound, stopped, limits } = result;
  const counts = { missed: result.missed.length, conflicts: result.conflicts.length };
  return { penalty, promotions, optimal, lowerBound, stopped, limits, ...counts };
}

export function headlineOf(summary: ResultSummary): Headline {
  return { outcome: outcomeOf(summary), verdict: verdictOf(summary) };
}

/** The warning that goes before the headline, if a required limit is missed. */
export function conflictWarning({ conflicts, optimal }: ResultSummary): string | undefined {
  if (conflicts === 0) return undefined;
  const limits = countOf(conflicts, "required limit");
  return optimal
    ? `${limits} cannot be met within these settings.`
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

function outcomeOf({ limits, missed }: ResultSummary): string {
  if (limits === 0) return "No page has a limit yet.";
  return `${formatNumber(limits - missed)} of ${countOf(limits, "limit")} met.`;
}

function verdictOf(summary: ResultSummary): string {
  const { limits, missed, optimal, stopped, penalty, lowerBound } = summary;
  if (optimal) {
    if (limits === 0)
      return "Within these settings, each section is arranged for the fewest clicks.";
    if (missed === 0) return "No penalty is paid.";
    // A layout that broke a required limit might pay less.
    return `The total penalty, ${formatNumber(penalty)}, is proven the least that these settings and any required limits allow.`;
  }

  const why = whyStopped(stopped);
  if (missed === 0) return `${why}, so a layout with fewer promotions or clicks may exist.`;
  const floor =
    lowerBound >= penalty
      ? "the best layout's is no lower"
      : `the best layout's is at least ${formatNumber(lowerBound)}`;
  return `${why}, so a better layout may exist. This one's penalty is ${formatNumber(penalty)}, and ${floor}.`;
}
