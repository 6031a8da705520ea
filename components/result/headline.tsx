"use client";

import { clsx } from "clsx";
import { BadgeCheck, TriangleAlert } from "lucide-react";
import { Popover } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { describeLeftOut } from "@/lib/analysis/figures/account";
import { headlineOf, type ResultSummary } from "@/lib/analysis/figures/summary";
import { formatNumber } from "@/lib/plan/words";

export function Headline({
  summary,
  className,
}: {
  summary: ResultSummary;
  className?: string;
}): ReactElement {
  const { outcome, verdict } = headlineOf(summary);
  const { limits, missed, optimal, penalty, curve } = summary;
  const leftOut = summary.fromToday?.leftOut.visits
    ? describeLeftOut(summary.fromToday.leftOut)
    : undefined;
  // Where nothing is advised, the reason is the news, and is shown in full.
  const isProof = optimal && (limits > 0 || Boolean(summary.changes));
  return (
    <div className="flex items-center gap-3.5">
      {limits > 0 && <Ring share={(limits - missed) / limits} />}
      <div aria-live="polite" className="grid min-w-0 gap-1">
        <h2
          className={clsx(
            "font-semibold tracking-tight text-pretty",
            className ?? "text-base/snug",
          )}
        >
          {outcome}
        </h2>
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted">
          {isProof && <ProvenMark>{verdict}</ProvenMark>}
          {missed > 0 && !curve && `Total penalty ${formatNumber(penalty)}`}
        </div>
        {!isProof && (
          <p className="flex gap-1.5 text-muted">
            {!optimal && <TriangleAlert className="mt-0.5 text-warn" />}
            {verdict}
          </p>
        )}
        {leftOut && <p className="text-xs text-muted">{leftOut}</p>}
      </div>
    </div>
  );
}

/** `children` say what it is that has been proven. */
export function ProvenMark({ children }: { children: ReactNode }): ReactElement {
  return (
    <Popover.Root>
      <Popover.Trigger className="flex h-6 items-center gap-1 rounded-md bg-good-soft px-1.5 font-medium text-good [&_svg]:size-3.5!">
        <BadgeCheck /> Proven
      </Popover.Trigger>
      <Popover.Content
        aria-label="What is proven"
        sideOffset={6}
        collisionPadding={8}
        className="z-30 max-w-72 rounded-xl border bg-surface p-3 text-sm text-ink shadow-lg outline-none"
      >
        The search ran to its end, so this is no guess. {children}
      </Popover.Content>
    </Popover.Root>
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
