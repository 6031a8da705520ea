import { inThePast } from "@/lib/navigation/steps/sentences";
import type { Step } from "@/lib/navigation/steps/steps";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { AddressCheck, AddressFault } from "./addresses";
import type { Audit, AuditedLimit } from "./audit";

/** A sentence, and the lines that stand under it. */
export interface AuditSection {
  heading: string;
  lines: string[];
}

/** An audit in words: the limits, and the work list and the drift if there are any. */
export function describeAudit(found: Audit): AuditSection[] {
  const { steps, done, unasked } = found;
  const sentences = (some: Step[], before: string): string[] =>
    some.map(({ sentence }) => before + sentence);
  const work = {
    heading: `${countOf(done.length, "step")} done, ${formatNumber(steps.length)} to do.`,
    lines: [...sentences(steps, "To do: "), ...sentences(done, "Done: ")],
  };
  const drift = {
    heading: `${countOf(unasked.length, "change")} since the last crawl that the plan did not ask for.`,
    lines: unasked.map(inThePast),
  };
  return [
    describeLimits(found),
    ...describeAddresses(found.redirects),
    ...[work, drift].filter(({ lines }) => lines.length > 0),
  ];
}

export function describeLimits({
  limits,
  penalty,
  conflicts,
}: Pick<Audit, "limits" | "penalty" | "conflicts">): AuditSection {
  if (limits.length === 0) return { heading: "The plan has no limits to check.", lines: [] };
  const missed = limits.filter(({ met }) => !met);
  const held = `${formatNumber(limits.length - missed.length)} of ${countOf(limits.length, "limit")} met on the live site`;
  const required =
    conflicts.length > 0 ? ` ${countOf(conflicts.length, "required limit")} missed.` : "";
  return {
    heading: `${held}, with a penalty of ${formatNumber(penalty)}.${required}`,
    lines: missed.map(describeMiss),
  };
}

function describeMiss({ label, path, clicks, limit, required }: AuditedLimit): string {
  const where = clicks === null ? "is not in the navigation" : `takes ${countOf(clicks, "click")}`;
  return `${label} (${path}) ${where}; its ${required ? "required " : ""}limit is ${limit}.`;
}

export function describeAddresses(check: AddressCheck | undefined): AuditSection[] {
  if (!check) return [];
  const { right, faults, unchecked } = check;
  const tried = countOf(right + faults.length, "old address answers", "old addresses answer");
  const missing = countOf(unchecked.length, "old address", "old addresses");
  return [
    { heading: `${formatNumber(right)} of ${tried} as planned.`, lines: faults.map(describeFault) },
    ...(unchecked.length > 0 ? [{ heading: `${missing} went unchecked.`, lines: unchecked }] : []),
  ];
}

function describeFault(fault: AddressFault): string {
  const { from, to, kind, landsAt, hops = 0, status, visits } = fault;
  const wanted = to === null ? "be gone" : to === from ? "still be a page" : `lead to ${to}`;
  const found = {
    dead: `is dead; it should ${wanted}`,
    elsewhere: `lands at ${landsAt}; it should ${wanted}`,
    hops: `takes ${countOf(hops, "hop")} to reach ${to}`,
    unmoved: `still gives a page; it should ${wanted}`,
    status:
      to === null
        ? `answers ${status}; a 410 would tell search engines that it is gone for good`
        : `has a temporary redirect (${status}); a 301 would tell search engines to list ${to} in its place`,
  };
  return `${from}${visits > 0 ? ` (${countOf(visits, "visit")})` : ""} ${found[kind]}.`;
}
