import { ChartColumn } from "lucide-react";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { DecisionList } from "@/components/result/decision-list";
import { ConflictReasons } from "@/components/result/explanations";
import { Improvements } from "@/components/result/improve/improvements";
import { MissedList } from "@/components/result/missed-list";
import { PanelSection } from "@/components/result/panel-section";
import { Remedy } from "@/components/result/remedy";
import { AgainstToday } from "@/components/result/today/against-today";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { listMissedPages } from "@/lib/analysis/figures/missed-pages";
import { conflictWarning, curveOf } from "@/lib/analysis/figures/summary";
import { againstToday } from "@/lib/analysis/today/against-today";
import { listOpen } from "@/lib/navigation/entry";
import { countOf } from "@/lib/plan/words";
import { AnswersPanel } from "./answers-panel";
import { Suggestions } from "./suggestions";
import type { OpenPlan, WorkspaceProps } from "./use-plan";

interface AdviceProps extends WorkspaceProps {
  plan: OpenPlan;
  onExplain: (path: string) => void;
  onShow: (id: string) => void;
}

/** What the result advises, what it misses, and what planners have decided. */
export function Advice({
  project,
  scenario,
  decisions,
  suggestions,
  answers,
  plan,
  onExplain,
  onShow,
}: AdviceProps): ReactElement {
  const { source, stored, session, editable, editing, map } = plan;
  // On a large site the advice takes a moment, and the map does not wait for it.
  const [planned, solved] = [useDeferredValue(map.planned), useDeferredValue(stored.data)];
  const { result, publishedAt } = scenario;
  const [showsFigures, setShowsFigures] = useState(false);
  const curve = result && curveOf(result.summary);
  const conflicts = result && conflictWarning(result.summary);
  const missed = useMemo(() => listMissedPages(planned), [planned]);
  const toCheck = useMemo(
    () => listOpen(planned.home).filter(({ marks }) => marks.includes("check")),
    [planned],
  );
  const figures = useMemo(
    () => showsFigures && solved && againstToday(solved.plan, solved.result),
    [showsFigures, solved],
  );
  const hasRemedy =
    result &&
    result.summary.missed > 0 &&
    !result.stale &&
    !publishedAt &&
    !stored.isPlaceholderData &&
    solved === stored.data;

  return (
    <div className="divide-y">
      {publishedAt && (
        <AnswersPanel
          projectId={project.id}
          publishedAt={publishedAt}
          stands={scenario.chosen}
          owners={answers}
        />
      )}
      {conflicts && (
        <div className="p-4">
          <Notice tone="bad" title={conflicts}>
            <ConflictReasons {...source} />
          </Notice>
        </div>
      )}
      {solved && hasRemedy && (
        <Remedy
          solved={solved}
          solvedAt={source.solvedAt}
          onApply={editable ? (change) => session.change(change, { solves: true }) : undefined}
        />
      )}
      {solved && curve && (
        <Improvements
          solved={solved}
          curve={curve}
          steering={editable ? editing.steering : undefined}
        />
      )}
      {missed.length > 0 && <MissedList pages={missed} onExplain={onExplain} onShow={onShow} />}
      {toCheck.length > 0 && (
        <PanelSection
          title="Names to check"
          description={`${countOf(toCheck.length, "generated menu has", "generated menus have")} a name that may not tell visitors what is inside.`}
        >
          <Button size="sm" className="justify-self-start" onClick={() => onShow(toCheck[0].id)}>
            Show {toCheck.length > 1 ? "the first" : "it"}
          </Button>
        </PanelSection>
      )}
      {decisions.length > 0 && result && (
        <DecisionList source={source} decisions={decisions} canEdit={editable} />
      )}
      {suggestions.length > 0 && (
        <Suggestions
          projectId={project.id}
          suggestions={suggestions}
          onChanged={editable ? session.solve : undefined}
        />
      )}
      {solved && map.marks && (
        <div className="p-4">
          <Button size="sm" onClick={() => setShowsFigures(true)}>
            <ChartColumn /> Today and planned, in figures
          </Button>
        </div>
      )}
      {figures && (
        <Dialog wide title="Today and planned" onClose={() => setShowsFigures(false)}>
          <AgainstToday comparison={figures} />
        </Dialog>
      )}
    </div>
  );
}
