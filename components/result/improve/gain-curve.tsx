import { useState, type ReactElement } from "react";
import { Segmented } from "@/components/ui/segmented";
import { Slider } from "@/components/ui/slider";
import type { Curve } from "@/lib/analysis/figures/summary";
import { countOf, formatNumber } from "@/lib/plan/words";

const MEASURES = { penalty: "Penalty saved", clicks: "Clicks saved" };
type Measure = keyof typeof MEASURES;

const TICK_EVERY = 5;

interface GainCurveProps {
  curve: Curve;
  /** The most changes that the scenario allows. */
  value: number;
  /** None for a viewer. */
  onChange: ((value: number) => void) | undefined;
}

/** The gain against the number of changes, with a slider for its horizontal axis. */
export function GainCurve({ curve, value, onChange }: GainCurveProps): ReactElement {
  const [wanted, setWanted] = useState<Measure>("penalty");
  const { today, points, hasClicks } = curve;
  const moving = (["penalty", "clicks"] as const).filter(
    (name) =>
      (name === "penalty" || hasClicks) && points.some((point) => point[name] !== today[name]),
  );
  const measure = moving.includes(wanted) ? wanted : (moving.at(0) ?? "penalty");

  const last = points.length - 1;
  const at = Math.min(value, last);
  const gains = points.map((point) => today[measure] - point[measure]);
  const [lowest, highest] = [Math.min(0, ...gains), Math.max(0, ...gains)];
  // In percent of the chart's width and height.
  const x = (changes: number): number => (100 * changes) / last;
  const y = (gain: number): number => 100 - (100 * (gain - lowest)) / (highest - lowest || 1);
  const lineTo = (end: number): string =>
    `M${gains
      .slice(0, end + 1)
      .map((gain, changes) => `${x(changes)},${y(gain)}`)
      .join("L")}`;
  const readout = describePoint(curve, at, measure);

  return (
    <figure className="grid grid-cols-1 gap-1">
      <figcaption className="mb-2 flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <p className="flex-1 basis-64">
          <b className="font-semibold">Up to {countOf(at, "change")}:</b> {readout}
        </p>
        {moving.length > 1 && (
          <Segmented
            label="Gain to plot"
            value={measure}
            onChange={setWanted}
            options={moving.map((name) => ({ value: name, label: MEASURES[name] }))}
          />
        )}
      </figcaption>
      {/* The margins are half the slider's thumb, so that it stands right under its point. */}
      <div aria-hidden className="relative mx-2 mt-4 h-24 border-b border-line-strong">
        <span className="absolute inset-x-0 bottom-full border-b border-dashed pb-1 text-xs text-muted">
          {formatNumber(highest)} {measure === "clicks" ? "clicks" : "points"} saved
        </span>
        <svg
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          className="relative size-full overflow-visible **:[vector-effect:non-scaling-stroke]"
        >
          <path d={`${lineTo(at)}V${y(0)}H0Z`} className="fill-accent/12" />
          <path d={lineTo(last)} fill="none" strokeWidth={2} className="stroke-line-strong" />
          <path d={lineTo(at)} fill="none" strokeWidth={2} className="stroke-accent" />
          <path
            d={`M${x(at)},${y(gains[at])}V100`}
            strokeDasharray="3 3"
            className="stroke-accent"
          />
        </svg>
        <span
          style={{ left: `${x(at)}%`, top: `${y(gains[at])}%` }}
          className="absolute size-3 -translate-1/2 rounded-full bg-accent ring-2 ring-surface"
        />
      </div>
      <Slider
        aria-label="Number of changes"
        aria-valuetext={`${at}: ${readout}`}
        min={0}
        max={last}
        value={at}
        disabled={!onChange}
        onChange={(event) => onChange?.(event.target.valueAsNumber)}
      />
      <div aria-hidden className="relative mx-2 -mt-1 h-4 text-xs text-muted tabular-nums">
        {points.map(
          (_, changes) =>
            changes % TICK_EVERY === 0 && (
              <span
                key={changes}
                style={{ left: `${x(changes)}%` }}
                className="absolute -translate-x-1/2 whitespace-nowrap first:-translate-x-2"
              >
                {changes}
              </span>
            ),
        )}
      </div>
    </figure>
  );
}

function describePoint(curve: Curve, at: number, measure: Measure): string {
  const [today, planned] = [curve.today[measure], curve.points[at][measure]];
  if (today === planned)
    return `${measure === "clicks" ? "visitors’ clicks stay" : "the penalty stays"} at today’s ${formatNumber(today)}.`;
  const subject = measure === "clicks" ? "visitors’ clicks go" : "the penalty goes";
  const percent = today > 0 ? Math.round((100 * (today - planned)) / today) : 0;
  const share = percent === 0 ? "" : `, ${percent > 0 ? "down" : "up"} ${Math.abs(percent)}%`;
  return `${subject} from today’s ${formatNumber(today)} to ${formatNumber(planned)}${share}.`;
}
