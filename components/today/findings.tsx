"use client";

import { Check } from "lucide-react";
import Link from "next/link";
import { useEffect, useState, type ReactElement } from "react";
import { readJobAction } from "@/app/projects/[projectId]/actions";
import {
  applyRemedyAction,
  dismissFindingAction,
  priceRemediesAction,
} from "@/app/projects/[projectId]/site/actions";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { Paged } from "@/components/ui/paged";
import { useToastAction } from "@/components/ui/use-action";
import { useJob } from "@/components/ui/use-job";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { ReviewedFinding } from "@/lib/server/reviews/tasks";

const SHOWN = 5;

export interface Working {
  projectId: string;
  canEdit: boolean;
  /** Where remedies go. */
  scenario: { id: string; name: string } | undefined;
}

interface FindingsProps extends Working {
  findings: ReviewedFinding[];
  /** How many there are, sent or not. */
  total: number;
  dismissed: string[];
  /** False while the menus are a guess, or none were found. */
  hasMenus: boolean;
}

export function Findings({
  findings,
  total,
  dismissed,
  hasMenus,
  ...working
}: FindingsProps): ReactElement {
  const [showsDismissed, setShowsDismissed] = useState(false);
  const open = findings.filter(({ id }) => !dismissed.includes(id));
  const closed = findings.filter(({ id }) => dismissed.includes(id));
  const isAside = showsDismissed && closed.length > 0;
  const count = total - closed.length;
  const nothing = !hasMenus
    ? "The site’s real menus have not been read, so there are none to review."
    : closed.length > 0
      ? "Every finding has been dismissed."
      : "None of the checks finds a fault in these menus.";
  return (
    <Panel
      title={isAside ? "Dismissed findings" : count > 0 ? countOf(count, "finding") : "No findings"}
      description={
        !isAside && (count > 0 ? count > 1 && "Those that matter most come first." : nothing)
      }
      actions={
        closed.length > 0 && (
          <Button size="sm" variant="ghost" onClick={() => setShowsDismissed(!isAside)}>
            {isAside ? "Back to the findings" : `${formatNumber(closed.length)} dismissed`}
          </Button>
        )
      }
    >
      <Paged key={String(isAside)} noun="findings" items={isAside ? closed : open} size={SHOWN}>
        {(shown) =>
          shown.length > 0 && <FindingList findings={shown} isDismissed={isAside} {...working} />
        }
      </Paged>
    </Panel>
  );
}

function FindingList({
  findings,
  ...props
}: Working & { findings: ReviewedFinding[]; isDismissed: boolean }): ReactElement {
  const { projectId, scenario } = props;
  const { follow, job } = useJob<Record<string, string>>({
    poll: (id) => readJobAction(projectId, id),
  });
  const wanted = JSON.stringify(
    findings.flatMap(({ id, remedy }) => (remedy && scenario ? id : [])),
  );
  // A refresh of the screen brings another `scenario`, and may have changed the prices.
  useEffect(() => {
    if (wanted !== "[]") follow(() => priceRemediesAction(projectId, JSON.parse(wanted)));
  }, [follow, projectId, wanted, scenario]);
  const prices = job?.status === "done" ? job.value : {};
  return (
    <ol aria-label="Findings" className="grid gap-3">
      {findings.map((finding) => (
        <FindingRow key={finding.id} finding={finding} price={prices[finding.id]} {...props} />
      ))}
    </ol>
  );
}

function FindingRow({
  finding: { id, sentence, evidence, remedy, isMended },
  price,
  isDismissed,
  projectId,
  canEdit,
  scenario,
}: Working & {
  finding: ReviewedFinding;
  price: string | undefined;
  isDismissed: boolean;
}): ReactElement {
  const apply = useToastAction(applyRemedyAction);
  const dismiss = useToastAction(dismissFindingAction);
  return (
    <li className="grid gap-2 border-t pt-3 wrap-anywhere">
      <div className="flex items-start gap-3">
        <div className="min-w-0 flex-1">
          <p className="font-medium">{sentence}</p>
          <p className="text-muted">{evidence}</p>
        </div>
        {canEdit && (
          <Button
            size="sm"
            variant="ghost"
            busy={dismiss.pending}
            onClick={() => dismiss.run(projectId, { id, dismissed: !isDismissed })}
          >
            {isDismissed ? "Bring back" : "Dismiss"}
          </Button>
        )}
      </div>
      {remedy && scenario && (
        <div className="flex flex-wrap items-center gap-x-3 gap-y-2 rounded-lg bg-subtle px-3 py-2">
          <p className="min-w-0 flex-1 basis-56">
            {remedy.words}. {price && <span className="text-muted">{price}</span>}
          </p>
          {isMended ? (
            <Link
              href={`/projects/${projectId}/scenarios/${scenario.id}`}
              className="flex h-8 items-center gap-1.5 font-medium text-good underline"
            >
              <Check aria-hidden />{" "}
              {remedy.decisions ? `In ${scenario.name}` : "Renamed in the plan"}
            </Link>
          ) : (
            canEdit && (
              <Button size="sm" busy={apply.pending} onClick={() => apply.run(projectId, id)}>
                Put it in the plan
              </Button>
            )
          )}
        </div>
      )}
    </li>
  );
}
