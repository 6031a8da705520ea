import { countOf, formatNumber } from "@/lib/plan/words";
import type { Audit, AuditedChange, AuditedLimit, Drift } from "./audit";

/** A sentence, and the lines that stand under it. */
export interface AuditSection {
  heading: string;
  lines: string[];
}

/** An audit in words: the limits, and the planned changes and the drift if there are any. */
export function describeAudit({
  limits,
  penalty,
  conflicts,
  changes,
  drift,
}: Audit): AuditSection[] {
  const missed = limits.filter(({ met }) => !met);
  const held = `${formatNumber(limits.length - missed.length)} of ${countOf(limits.length, "limit")} met on the live site`;
  const required =
    conflicts.length > 0 ? ` ${countOf(conflicts.length, "required limit")} missed.` : "";
  const done = changes.filter((change) => change.done).length;
  return [
    {
      heading:
        limits.length > 0
          ? `${held}, with a penalty of ${formatNumber(penalty)}.${required}`
          : "The plan has no limits to check.",
      lines: missed.map(describeMiss),
    },
    ...(changes.length > 0
      ? [
          {
            heading: `${formatNumber(done)} of ${countOf(changes.length, "planned change")} done.`,
            lines: changes.map(describeChange),
          },
        ]
      : []),
    ...(drift.length > 0
      ? [
          {
            heading: `${countOf(drift.length, "change")} to the menus since the last crawl.`,
            lines: drift.map(describeDrift),
          },
        ]
      : []),
  ];
}

function describeMiss({ label, path, clicks, limit, required }: AuditedLimit): string {
  const where = clicks === null ? "is not in the navigation" : `takes ${countOf(clicks, "click")}`;
  return `${label} (${path}) ${where}; its ${required ? "required " : ""}limit is ${limit}.`;
}

function describeChange({ label, menu, done }: AuditedChange): string {
  return done ? `Done: ${label} is in ${menu}.` : `To do: put ${label} in ${menu}.`;
}

function describeDrift({ kind, label, before, after }: Drift): string {
  if (kind === "added") return `${label} is new in ${after}.`;
  if (kind === "removed") return `${label} is gone from ${before}.`;
  return kind === "moved"
    ? `${label} was in ${before}; it is now in ${after}.`
    : `${before} is now called ${after}.`;
}
