"use client";

import { clsx } from "clsx";
import { Undo2 } from "lucide-react";
import { use, useEffect, useEffectEvent, useMemo, type ReactElement } from "react";
import { readJobAction } from "@/app/projects/[projectId]/actions";
import {
  priceDecisionsAction,
  undoDecisionAction,
} from "@/app/projects/[projectId]/scenarios/[scenarioId]/result/actions";
import { SessionContext } from "@/components/scenarios/use-scenario";
import { Button } from "@/components/ui/button";
import { Paged } from "@/components/ui/paged";
import { useJob } from "@/components/ui/use-job";
import type { DecisionPrice } from "@/lib/analysis/decisions/decision-prices";
import { describeDecisions, describePrice } from "@/lib/analysis/decisions/words";
import { isArrangement, subjectOf } from "@/lib/plan/decisions";
import type { DecisionInfo } from "@/lib/server/decisions/reads";
import type { Prices } from "@/lib/server/decisions/tasks";
import { keepFocusInPanel, PanelSection } from "./panel-section";
import { useSolved, type ResultSource } from "./use-solved";

/** Prices take a solve each, so they wait for the result to be drawn and for a run of drops to end. */
const PRICING_PAUSE_MS = 800;

interface DecisionListProps {
  source: ResultSource;
  decisions: DecisionInfo[];
  canEdit: boolean;
}

/** What planners have decided by hand, newest first, and what each decision costs. */
export function DecisionList({
  source,
  decisions,
  canEdit,
}: DecisionListProps): ReactElement | undefined {
  const { projectId, scenarioId, solvedAt } = source;
  const session = use(SessionContext);
  const { data: solved } = useSolved(source);
  const { job, follow } = useJob<Prices>({ poll: (jobId) => readJobAction(projectId, jobId) });
  const price = useEffectEvent(() => follow(() => priceDecisionsAction(projectId, scenarioId)));
  useEffect(() => {
    const timer = setTimeout(price, PRICING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [solvedAt]);

  const rows = useMemo(() => {
    if (!solved) return [];
    const { plan, result } = solved;
    const sentences = describeDecisions({
      ...plan,
      decisions: decisions.map(({ decision }) => decision),
    });
    const subjects = (plan.decisions ?? []).map(subjectOf);
    const lapses = new Map(
      result.lapsed?.map(({ decision, reason }) => [subjects[decision], reason]),
    );
    return decisions
      .map((info, index) => ({
        ...info,
        sentence: sentences[index],
        lapse: lapses.get(subjectOf(info.decision)),
      }))
      .reverse();
  }, [solved, decisions]);
  if (!solved) return undefined;

  const prices = job?.status === "done" ? job.value : undefined;
  const waiting = job?.status === "failed" ? job.message : "Working out the price…";
  const inWords = (one: DecisionPrice | undefined): string =>
    one ? describePrice(one) + (one.proven ? "" : " (not proven)") : waiting;
  const together =
    prices && decisions.length > 1 ? ` Taken together: ${inWords(prices.together)}.` : "";
  return (
    <PanelSection
      title="Decisions"
      description={`The result is solved around these. Each is priced by itself, against the best layout with none.${together}`}
    >
      <Paged noun="decisions" items={rows} size={10}>
        {(shown) => (
          <ul aria-label="Decisions" className="-my-1.5 divide-y">
            {shown.map(({ id, decision, overruled, sentence, lapse }) => (
              <li key={id} className="flex items-center gap-3 py-2">
                <div className="min-w-0 flex-1 wrap-anywhere">
                  <p
                    className={clsx(
                      "font-medium",
                      (overruled || lapse) && "text-muted line-through",
                    )}
                  >
                    {sentence}
                  </p>
                  <p className="text-xs text-muted first-letter:uppercase">
                    {overruled ? (
                      "Overruled by a later decision"
                    ) : lapse ? (
                      <span className="font-medium text-warn">Cannot hold: {lapse}</span>
                    ) : isArrangement(decision) ? (
                      "changes no page’s clicks"
                    ) : (
                      inWords(prices?.each[subjectOf(decision)])
                    )}
                    {decision.by && ` · ${decision.by}`}
                  </p>
                </div>
                {canEdit && (
                  <Button
                    size="sm"
                    variant="ghost"
                    aria-label={`Undo: ${sentence}`}
                    onClick={(event) => {
                      keepFocusInPanel(event);
                      session?.follow(() => undoDecisionAction(projectId, { scenarioId, id }));
                    }}
                  >
                    <Undo2 /> Undo
                  </Button>
                )}
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </PanelSection>
  );
}
