"use client";

import { Download } from "lucide-react";
import { startTransition, useId, useOptimistic, type ReactElement } from "react";
import { toast } from "sonner";
import { markStepAction } from "@/app/projects/[projectId]/export/actions";
import { Badge } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { Checkbox, Input } from "@/components/ui/input";
import { Paged } from "@/components/ui/paged";
import { attempt } from "@/components/ui/use-action";
import { MAX_NAME_LENGTH } from "@/lib/plan/bounds";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { MarkedStep, StepMark } from "@/lib/server/launch/schema";
import type { WorkList } from "@/lib/server/launch/tasks";
import type { Outcome } from "@/lib/server/outcome";

interface WorkListProps {
  projectId: string;
  scenarioId: string;
  list: WorkList;
  /** Names to offer for whoever is to carry out a step. */
  people: string[];
  canEdit: boolean;
}

/** The steps from Today to a scenario's menus, to share out and tick off. */
export function WorkListPanel({
  projectId,
  scenarioId,
  list,
  people,
  canEdit,
}: WorkListProps): ReactElement {
  const peopleId = useId();
  const { total, ticked } = list;
  if (total === 0) {
    return (
      <Panel
        title="Work list"
        description="Nothing to do: the planned menus and pages are Today’s."
      />
    );
  }

  return (
    <Panel
      title="Work list"
      description={
        <span role="status">
          {formatNumber(ticked)} of {countOf(total, "step")} done. Carry them out in this order.
        </span>
      }
      actions={
        <a
          download
          href={`/projects/${projectId}/export/${scenarioId}/work-list`}
          className={buttonClass({ size: "sm" })}
        >
          <Download aria-hidden /> Download as CSV
        </a>
      }
    >
      <datalist id={peopleId}>
        {people.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <Paged noun="steps" items={list.steps} size={25}>
        {(shown, start) => (
          <ol aria-label="Work list" start={start + 1} className="-my-2 divide-y">
            {shown.map((step) => (
              <StepRow
                key={step.step}
                step={step}
                peopleId={peopleId}
                mark={
                  canEdit
                    ? (change) =>
                        markStepAction(projectId, {
                          scenarioId,
                          step: step.step,
                          sentence: step.sentence,
                          ...change,
                        })
                    : undefined
                }
              />
            ))}
          </ol>
        )}
      </Paged>
      {total > list.steps.length && (
        <p className="text-muted">
          These are the first {formatNumber(list.steps.length)}. The download has them all.
        </p>
      )}
    </Panel>
  );
}

type Change = Partial<Pick<StepMark, "assignee" | "ticked">>;

interface StepRowProps {
  step: MarkedStep;
  peopleId: string;
  /** None for a viewer. */
  mark: ((change: Change) => Promise<Outcome<unknown>>) | undefined;
}

function StepRow({ step, peopleId, mark }: StepRowProps): ReactElement {
  const [{ sentence, assignee, ticked, found }, show] = useOptimistic(
    step,
    (old, change: Change) => ({ ...old, ...change }),
  );
  const save = (change: Change): void =>
    startTransition(async () => {
      show(change);
      const outcome = mark && (await attempt(mark(change)));
      if (outcome?.ok === false) toast.error(outcome.message);
    });

  return (
    <li className="flex flex-wrap items-start gap-x-4 gap-y-2 py-2.5">
      <div className="grid min-w-0 flex-1 basis-72 justify-items-start gap-1 wrap-anywhere">
        <Checkbox
          label={sentence}
          checked={ticked}
          disabled={!mark}
          onChange={({ target }) => save({ ticked: target.checked })}
        />
        {found && (
          <Badge tone="good" className="ml-6">
            Found on the live site
          </Badge>
        )}
        {found === false && ticked && (
          <Badge tone="warn" className="ml-6">
            Not found by the last check
          </Badge>
        )}
      </div>
      {mark ? (
        <Input
          key={step.assignee}
          aria-label={`Who does this: ${sentence}`}
          placeholder="Give to…"
          list={peopleId}
          maxLength={MAX_NAME_LENGTH}
          defaultValue={assignee}
          className="ml-6 w-40"
          onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
          onBlur={({ target }) =>
            target.value.trim() !== assignee && save({ assignee: target.value })
          }
        />
      ) : (
        <span className="text-muted">{assignee}</span>
      )}
    </li>
  );
}
