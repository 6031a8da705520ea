import { clsx } from "clsx";
import type { ReactElement } from "react";
import { countOf, formatNumber } from "@/lib/plan/words";

/** Anything deeper shares the last row. */
const MOST_ROWS = 10;

const SERIES = [
  { name: "Today", look: "border border-line-strong bg-line" },
  { name: "Planned", look: "bg-accent" },
];

/** `histograms` has today's and the planned count of pages at each number of clicks. */
export function Histogram({ histograms }: { histograms: [number[], number[]] }): ReactElement {
  const deepest = Math.max(...histograms.map(({ length }) => length - 1));
  const rows = Array.from({ length: Math.min(deepest, MOST_ROWS) }, (_, index) => {
    const clicks = index + 1;
    const end = clicks === MOST_ROWS ? deepest : clicks;
    const label = end > clicks ? `${clicks} or more` : countOf(clicks, "click");
    const counts = histograms.map((pages) => pages.slice(clicks, end + 1).reduce(add, 0));
    return { label, counts };
  });
  const most = Math.max(1, ...rows.flatMap(({ counts }) => counts));

  return (
    <figure className="grid break-inside-avoid gap-3">
      <figcaption className="flex flex-wrap items-center gap-x-4 gap-y-1">
        <h3 className="mr-auto font-semibold max-sm:w-full">Pages by clicks from home</h3>
        {SERIES.map(({ name, look }) => (
          <span key={name} aria-hidden className="flex items-center gap-1.5 text-xs text-muted">
            <span className={clsx("size-2.5 rounded-xs", look)} /> {name}
          </span>
        ))}
      </figcaption>
      <dl className="grid grid-cols-[auto_1fr] text-xs">
        {rows.map(({ label, counts }) => (
          <div key={label} className="col-span-2 grid grid-cols-subgrid items-center">
            <dt className="pr-3 text-right text-muted">{label}</dt>
            <dd className="border-l border-line-strong py-1.5 pr-16">
              {SERIES.map(({ name, look }, index) => (
                <div key={name} className="flex items-center gap-1.5 tabular-nums">
                  <span
                    className={clsx("h-3 shrink-0 rounded-r-xs", counts[index] > 0 && look)}
                    style={{ width: `${(counts[index] / most) * 100}%` }}
                  />
                  <span className="sr-only">{name}: </span>
                  <span className={index === 0 ? "text-muted" : "font-medium"}>
                    {formatNumber(counts[index])}
                  </span>
                </div>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </figure>
  );
}

function add(sum: number, count: number): number {
  return sum + count;
}
