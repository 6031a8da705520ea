import type { ReactElement } from "react";
import type { Step } from "@/lib/analysis/today/steps";
import { formatNumber } from "@/lib/plan/words";

const MEMBERS_NAMED = 40;

/** Part of a work list. `start` is the number of steps before it. */
export function StepList({ steps, start = 0 }: { steps: Step[]; start?: number }): ReactElement {
  return (
    <ol aria-label="Changes to make" start={start + 1} className="divide-y">
      {steps.map(({ kind, words, note, members }, index) => (
        <li key={index} className="flex break-inside-avoid gap-3 py-3 print:py-2">
          <span className="grid h-6 min-w-6 shrink-0 place-items-center rounded-full bg-subtle px-1.5 text-xs font-medium text-muted tabular-nums">
            {formatNumber(start + index + 1)}
          </span>
          <div className="min-w-0 pt-0.5 wrap-anywhere">
            <p>
              {words.map((word, at) =>
                typeof word === "string" ? (
                  word
                ) : (
                  <b key={at} className="font-semibold">
                    {word.name}
                  </b>
                ),
              )}
            </p>
            <p className="mt-0.5 text-xs text-muted">{note}</p>
            {members.length > 0 && (
              <p className="mt-1.5 flex flex-wrap items-center gap-1 text-xs">
                {kind !== "place" && (
                  <span className="mr-1 text-muted">
                    {kind === "create" ? "Move into it:" : "In this order:"}
                  </span>
                )}
                {members.slice(0, MEMBERS_NAMED).map((title, at) => (
                  <span key={at} className="rounded-md border bg-canvas px-1.5 py-0.5">
                    {title}
                  </span>
                ))}
                {members.length > MEMBERS_NAMED &&
                  `and ${formatNumber(members.length - MEMBERS_NAMED)} more`}
              </p>
            )}
          </div>
        </li>
      ))}
    </ol>
  );
}
