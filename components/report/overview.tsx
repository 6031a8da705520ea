import type { ReactElement } from "react";
import { Headline } from "@/components/result/headline";
import { Shifts } from "@/components/result/today/against-today";
import { Badge } from "@/components/ui/badge";
import { hasNothingToGoBy } from "@/lib/analysis/figures/summary";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { Report } from "@/lib/server/reports/reads";
import { StepList } from "./step-list";

const MOST_STEPS = 6;
const MOST_NAMES = 12;

const STANCES = [
  { agrees: true, label: "Agree", tone: "good" },
  { agrees: false, label: "Object", tone: "bad" },
  { agrees: undefined, label: "No answer yet", tone: "neutral" },
] as const;

/** The page for a director: what the plan gains, what changes, and who has agreed. */
export function Overview({
  report: { summary, comparison, steps, answers },
}: {
  report: Report;
}): ReactElement {
  const first = steps.items.slice(0, MOST_STEPS);
  return (
    <>
      <section className="space-y-4">
        {!hasNothingToGoBy(summary) && <Headline summary={summary} className="text-xl" />}
        <Shifts {...comparison} />
      </section>
      <section className="space-y-3">
        <h2 className="text-lg font-semibold tracking-tight">What changes</h2>
        {first.length > 0 ? (
          <StepList sentences={first} />
        ) : (
          <p className="text-muted">Nothing: today’s menus are already the planned ones.</p>
        )}
        {steps.total > first.length && (
          <p className="text-muted">And {countOf(steps.total - first.length, "more step")}.</p>
        )}
      </section>
      {answers.length > 0 && (
        <section className="space-y-3">
          <h2 className="text-lg font-semibold tracking-tight">Who has agreed</h2>
          {STANCES.map(({ agrees, label, tone }) => {
            const names = answers
              .filter((answer) => answer.agrees === agrees)
              .map(({ name }) => name);
            return (
              names.length > 0 && (
                <p key={label} className="flex items-baseline gap-2.5 wrap-anywhere">
                  <Badge tone={tone}>
                    {label}: {formatNumber(names.length)}
                  </Badge>
                  {names.slice(0, MOST_NAMES).join(", ")}
                  {names.length > MOST_NAMES &&
                    ` and ${formatNumber(names.length - MOST_NAMES)} more`}
                </p>
              )
            );
          })}
        </section>
      )}
    </>
  );
}
