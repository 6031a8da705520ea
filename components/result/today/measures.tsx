import { clsx } from "clsx";
import { ArrowRight } from "lucide-react";
import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import type { Score } from "@/lib/analysis/figures/figures";
import { fromCents } from "@/lib/plan/demands";
import { formatNumber } from "@/lib/plan/words";

interface Measure {
  label: string;
  valueOf: (score: Score) => number | undefined;
  format: (value: number) => string;
  needsLimits?: true;
  /** Which way is better, and what a rise and a fall are called. */
  better: "rise" | "fall";
  rise: string;
  fall: string;
}

export const MEASURES: Measure[] = [
  {
    label: "Penalty",
    needsLimits: true,
    valueOf: ({ cents }) => fromCents(cents),
    format: formatNumber,
    better: "fall",
    rise: "higher",
    fall: "lower",
  },
  {
    label: "Limits met",
    needsLimits: true,
    valueOf: ({ met }) => met,
    format: formatNumber,
    better: "rise",
    rise: "more",
    fall: "fewer",
  },
  {
    label: "Average clicks",
    valueOf: ({ averageClicks }) => averageClicks && Math.round(averageClicks * 100) / 100,
    format: (value) => value.toFixed(2),
    better: "fall",
    rise: "more",
    fall: "fewer",
  },
];

/** One measure, from today to planned. */
interface Shift {
  before: string;
  after: string;
  tone: "good" | "bad" | "neutral";
  /** "12 more" */
  words: string;
}

export function shiftOf(measure: Measure, today: Score, planned: Score): Shift {
  const [from, to] = [today, planned].map(measure.valueOf);
  const [before, after] = [from, to].map((value) =>
    value === undefined ? "–" : measure.format(value),
  );
  if (from === undefined || to === undefined || from === to) {
    return { before, after, tone: "neutral", words: from === to ? "No change" : "New" };
  }
  const way = to > from ? "rise" : "fall";
  const words = `${measure.format(Math.abs(to - from))} ${measure[way]}`;
  return { before, after, tone: way === measure.better ? "good" : "bad", words };
}

export function ShiftTile({
  label,
  before,
  after,
  tone,
  words,
}: Shift & { label: string }): ReactElement {
  return (
    <div className="rounded-lg border p-4">
      <dt className="flex flex-wrap items-center justify-between gap-x-2 gap-y-1 font-medium">
        {label} <Badge tone={tone}>{words}</Badge>
      </dt>
      <dd className="mt-2 flex flex-wrap items-end gap-x-3">
        <span className="text-2xl text-muted">
          <span className="block text-xs">Today</span> {before}
        </span>
        <ArrowRight className="mb-2 text-muted" />
        <span className="text-2xl font-semibold">
          <span className="block text-xs font-normal text-muted">Planned</span> {after}
        </span>
      </dd>
    </div>
  );
}

/** "12 → 15", with the planned figure coloured by whether it is better. */
export function BeforeAndAfter({ before, after, tone }: Shift): ReactElement {
  if (before === after) return <span className="text-muted">{after}</span>;
  return (
    <span className="inline-flex items-center gap-1.5 whitespace-nowrap text-muted [&_svg]:size-3">
      {before}
      <span className="sr-only"> today, planned </span>
      <ArrowRight />
      <b
        className={clsx("font-semibold", {
          "text-good": tone === "good",
          "text-bad": tone === "bad",
        })}
      >
        {after}
      </b>
    </span>
  );
}
