import { clsx } from "clsx";
import { ArrowRight } from "lucide-react";
import type { ReactElement } from "react";
import type { Score } from "@/lib/analysis/figures";
import { fromCents } from "@/lib/plan/demands";
import { formatNumber } from "@/lib/plan/words";

interface Measure {
  label: string;
  valueOf: (score: Score) => number | undefined;
  moreIsBetter: boolean;
  /** What a rise and a fall are called. */
  rise: string;
  fall: string;
}

export const MEASURES: Measure[] = [
  {
    label: "Limits met",
    valueOf: ({ met }) => met,
    moreIsBetter: true,
    rise: "more",
    fall: "fewer",
  },
  {
    label: "Penalty",
    valueOf: ({ cents }) => fromCents(cents),
    moreIsBetter: false,
    rise: "higher",
    fall: "lower",
  },
  {
    label: "Average clicks",
    valueOf: ({ averageClicks }) => averageClicks && Math.round(averageClicks * 100) / 100,
    moreIsBetter: false,
    rise: "more",
    fall: "fewer",
  },
];

export interface Shift {
  before: number | undefined;
  after: number | undefined;
  tone: "good" | "bad" | "neutral";
  /** "12 more" */
  words: string;
}

export function shiftOf(measure: Measure, today: Score, planned: Score): Shift {
  const [before, after] = [today, planned].map(measure.valueOf);
  if (before === undefined || after === undefined || before === after) {
    return { before, after, tone: "neutral", words: before === after ? "No change" : "New" };
  }
  const hasRisen = after > before;
  const words = `${formatNumber(Math.abs(after - before))} ${hasRisen ? measure.rise : measure.fall}`;
  return { before, after, tone: hasRisen === measure.moreIsBetter ? "good" : "bad", words };
}

/** "12 → 15", with the planned figure coloured by whether it is better. */
export function BeforeAndAfter({ before, after, tone }: Omit<Shift, "words">): ReactElement {
  const show = (value: number | undefined): string =>
    value === undefined ? "–" : formatNumber(value);
  return (
    <span className="inline-flex items-center gap-[0.4em] whitespace-nowrap tabular-nums">
      <span className="text-muted">
        {show(before)}
        <span className="sr-only"> today, </span>
      </span>
      <ArrowRight className="size-[0.8em]! text-muted" />
      <span
        className={clsx("font-semibold", {
          "text-good": tone === "good",
          "text-bad": tone === "bad",
        })}
      >
        {show(after)}
        <span className="sr-only"> planned</span>
      </span>
    </span>
  );
}
