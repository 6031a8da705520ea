import { clsx } from "clsx";
import { Check } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { FieldError } from "@/components/ui/field";
import { Progress } from "@/components/ui/progress";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { Points } from "@/lib/server/owners/own-pages";
import { isStuck, type TypedNeed } from "./typed-needs";

interface SubmitBarProps {
  points: Points;
  needs: TypedNeed[];
  submittedAt: Date | null;
  isSubmitting: boolean;
  /** Why submitting has just failed. */
  refusal: string | undefined;
  onSubmit: () => void;
}

/** Stays in view: the points left, whether all is saved, and the way to finish. */
export function SubmitBar({
  points,
  needs,
  submittedAt,
  isSubmitting,
  refusal,
  onSubmit,
}: SubmitBarProps): ReactElement {
  const { budget, spent } = points;
  const isOver = budget !== null && spent > budget;
  return (
    <div className="sticky bottom-0 -mx-4 -mb-6 grid gap-2.5 border-t bg-surface px-4 py-3 shadow-[0_-4px_12px_-8px] shadow-scrim sm:-mx-2 sm:rounded-t-xl sm:border-x sm:px-7">
      {refusal && <FieldError>{refusal}</FieldError>}
      <div className="flex items-center justify-between gap-3">
        <div role="status" className="min-w-0">
          <p className={clsx("font-semibold tabular-nums", isOver && "text-bad")}>
            {describePoints(points)}
          </p>
          <p
            className={clsx("text-xs", needs.some(isStuck) ? "font-medium text-bad" : "text-muted")}
          >
            {describeSaving(needs, submittedAt !== null)}
          </p>
        </div>
        <div aria-live="polite" className="flex h-11 shrink-0 items-center">
          {submittedAt ? (
            <p className="flex items-center gap-1.5 text-base font-medium text-good">
              <Check aria-hidden /> Submitted
            </p>
          ) : (
            <Button variant="primary" size="lg" busy={isSubmitting} onClick={onSubmit}>
              Submit
            </Button>
          )}
        </div>
      </div>
      {budget !== null && <Progress label="Points used" value={budget ? spent / budget : 1} />}
    </div>
  );
}

function describePoints({ budget, spent }: Points): string {
  if (budget === null) return `${countOf(spent, "point")} used`;
  if (spent > budget) return `${countOf(spent - budget, "point")} over budget`;
  return `${formatNumber(budget - spent)} of ${countOf(budget, "point")} left`;
}

function describeSaving(needs: TypedNeed[], isSubmitted: boolean): string {
  const stuck = needs.filter(isStuck).length;
  if (stuck > 0) return `${countOf(stuck, "page")} not saved`;
  if (needs.some((typed) => !typed.isSaved)) return "Saving…";
  if (isSubmitted) return "Saved. You can still make changes.";
  return needs.length > 0 ? "All changes saved" : "Changes save as you go";
}
