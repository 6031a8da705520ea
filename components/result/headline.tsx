import { BadgeCheck, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { describeLeftOut } from "@/lib/analysis/figures/account";
import { headlineOf, type ResultSummary } from "@/lib/analysis/figures/summary";
import { formatNumber } from "@/lib/plan/words";

export function Headline({ summary }: { summary: ResultSummary }): ReactElement {
  const { outcome, verdict } = headlineOf(summary);
  const { limits, missed, optimal, penalty, promotions, curve } = summary;
  const leftOut = summary.fromToday?.leftOut.visits
    ? describeLeftOut(summary.fromToday.leftOut)
    : undefined;
  const figures = { Missed: missed, "Total penalty": penalty, Promotions: promotions };
  return (
    <div className="flex flex-wrap items-center gap-x-8 gap-y-4">
      <div className="flex min-w-0 flex-1 basis-80 items-center gap-4">
        {limits > 0 && <Ring share={(limits - missed) / limits} />}
        <div aria-live="polite" className="min-w-0">
          <h2 className="text-xl font-semibold tracking-tight text-pretty">{outcome}</h2>
          <p className="mt-0.5 flex gap-1.5 text-muted [&_svg]:mt-0.5">
            {!optimal && <TriangleAlert className="text-warn" />}
            {optimal && (limits > 0 || Boolean(summary.clicks)) && (
              <BadgeCheck className="text-good" />
            )}
            {verdict}
          </p>
          {leftOut && <p className="mt-1 text-xs text-muted">{leftOut}</p>}
        </div>
      </div>
      {limits > 0 && !curve && (
        <dl className="flex divide-x">
          {Object.entries(figures).map(([label, value]) => (
            <div key={label} className="px-5 first:pl-0 last:pr-0">
              <dt className="text-xs whitespace-nowrap text-muted">{label}</dt>
              <dd className="text-lg font-semibold">{formatNumber(value)}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}

function Ring({ share }: { share: number }): ReactElement {
  // Rounded down, so that 100% means every one.
  const percent = Math.floor(share * 100 + 1e-9);
  const circle = { cx: 28, cy: 28, r: 25, fill: "none", strokeWidth: 5, pathLength: 100 };
  return (
    <svg aria-hidden viewBox="0 0 56 56" className="size-14 shrink-0">
      <circle {...circle} className="stroke-bad/30" />
      <circle
        {...circle}
        strokeDasharray={`${percent} 100`}
        transform="rotate(-90 28 28)"
        className="stroke-good transition-[stroke-dasharray]"
      />
      <text x="28" y="32.5" textAnchor="middle" className="fill-ink text-[13px] font-semibold">
        {percent}%
      </text>
    </svg>
  );
}
