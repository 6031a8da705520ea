import { clsx } from "clsx";
import type { ReactElement } from "react";
import type { SweepPoint } from "@/lib/analysis/compare/sweep";
import { countOf, formatNumber } from "@/lib/plan/words";

const TALLEST_REM = 9;

interface SweepChartProps {
  label: string;
  points: SweepPoint[];
  present: number;
  onPick: ((value: number) => void) | undefined;
}

/** Total penalty against one setting. Each column is a button that takes the setting there. */
export function SweepChart({ label, points, present, onPick }: SweepChartProps): ReactElement {
  const highest = Math.max(...points.map(({ penalty }) => penalty)) || 1;
  return (
    <figure className="grid min-w-0 gap-3">
      <p role="status" className="font-medium">
        {describeNextStep(points, present)}
      </p>
      <ol aria-label="Total penalty" className="flex items-end gap-1 overflow-x-auto sm:gap-2">
        {points.map((point) => (
          <li key={point.value} className="flex-1">
            <button
              type="button"
              aria-disabled={!onPick}
              aria-current={point.value === present}
              title={describePoint(label, point)}
              aria-label={describePoint(label, point)}
              onClick={() => onPick?.(point.value)}
              className="group flex w-full flex-col items-center gap-1 rounded-lg tabular-nums -outline-offset-2 aria-disabled:cursor-default"
            >
              <span className={clsx("text-xs", point.conflicts > 0 ? "text-bad" : "text-muted")}>
                {formatNumber(point.penalty)}
                {!point.optimal && "*"}
                {point.conflicts > 0 && " !"}
              </span>
              <span
                style={{ height: `${(TALLEST_REM * point.penalty) / highest}rem` }}
                className={clsx(
                  "min-h-0.5 w-full max-w-20 rounded-t-md",
                  point.value === present ? "bg-accent" : "bg-accent/30 group-hover:bg-accent/50",
                )}
              />
              <span className={point.value === present ? "font-semibold" : "text-muted"}>
                {point.value}
              </span>
            </button>
          </li>
        ))}
      </ol>
      <figcaption className="text-center text-xs text-muted">
        Total penalty by {label.toLowerCase()}.{onPick && " Pick a column to use its value."}
        {points.some(({ optimal }) => !optimal) && " * The best found in time, not proven."}
        {points.some(({ conflicts }) => conflicts > 0) && " ! A required limit is missed."}
      </figcaption>
    </figure>
  );
}

function describePoint(label: string, { value, penalty, missed, conflicts }: SweepPoint): string {
  const required = conflicts > 0 ? `, ${formatNumber(conflicts)} of them required` : "";
  const misses = `${countOf(missed, "limit")} missed${required}`;
  return `${label}: ${value}. Penalty ${formatNumber(penalty)}, ${misses}.`;
}

function describeNextStep(points: SweepPoint[], present: number): string {
  const now = points.find(({ value }) => value === present);
  const next = points.find(({ value }) => value === present + 1);
  if (!now || !next) return "This setting cannot go any higher.";

  const step = `Going from ${present} to ${next.value}`;
  const [from, to] = [now, next].map(({ penalty }) => formatNumber(penalty));
  if (!now.optimal || !next.optimal) {
    return `${step}, the best penalty found in time goes from ${from} to ${to}.`;
  }
  if (next.conflicts < now.conflicts) {
    const won = countOf(now.conflicts - next.conflicts, "more required limit");
    return `${step} meets ${won}, and takes the penalty from ${from} to ${to}.`;
  }
  return from === to
    ? `${step} buys nothing: the penalty stays at ${from}.`
    : `${step} lowers the penalty by ${formatNumber(now.penalty - next.penalty)}, from ${from} to ${to}.`;
}
