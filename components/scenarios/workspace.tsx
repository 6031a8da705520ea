"use client";

import { clsx } from "clsx";
import { PanelRight } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useState, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { Canvas } from "@/components/map/canvas";
import { EditableMap } from "@/components/map/edit/editable-map";
import { MapToolbar } from "@/components/map/map-toolbar";
import { TaskDialog } from "@/components/pages/dialogs/task-dialog";
import { EditingContext } from "@/components/pages/editing-context";
import { HistoryButtons } from "@/components/pages/history-buttons";
import { HoldupNotice } from "@/components/pages/holdup-notice";
import { PagesTable } from "@/components/pages/pages-table";
import { SaveStatus } from "@/components/pages/status-bar";
import { Preview } from "@/components/result/preview/preview";
import { DisabledUntilReady } from "@/components/shell/disabled-until-ready";
import { IconButton } from "@/components/ui/button";
import { PlanBar, VIEWS, type View } from "./plan-bar";
import { SidePanel } from "./side-panel";
import { SolveNotice } from "./solve-status";
import { Unsolved } from "./unsolved";
import { usePlan, type WorkspaceProps } from "./use-plan";
import { SessionContext } from "./use-scenario";
import { ScenarioRowsContext } from "@/components/pages/scenario-rows";

/** The Plan: one scenario as a map, a table or a preview, beside its advice and its settings. */
export function Workspace(props: WorkspaceProps): ReactElement {
  const { project, scenario, isEditor } = props;
  const query = useSearchParams();
  const view = VIEWS.find(({ value }) => value === query.get("view"))?.value ?? "map";
  const [panels, setPanels] = useState({ map: true, table: false, preview: true });
  const plan = usePlan(props, view === "table");
  const { session, map, pages, editor, state, editable } = plan;

  function setView(next: View): void {
    history.replaceState(null, "", next === "map" ? location.pathname : `?view=${next}`);
  }

  function content(): ReactElement {
    if (view === "table") {
      return (
        <PagesTable
          projectId={project.id}
          canEdit={isEditor}
          isFrozen={scenario.publishedAt !== null}
          owner={query.get("owner") ?? undefined}
          editor={editor}
          state={state}
        />
      );
    }
    if (!plan.isLoaded) return <Unsolved pageCount={project.pageCount} plan={plan} />;
    if (view === "preview") {
      return (
        <div className="min-h-0 flex-1 overflow-y-auto">
          <h2 className="sr-only">Preview</h2>
          <Preview planned={map.planned} relabel={editable ? plan.relabel : undefined} />
        </div>
      );
    }
    if (!editable)
      return (
        <>
          <MapToolbar map={map} />
          <Canvas map={map} treeRef={plan.treeRef} />
        </>
      );
    return (
      <EditableMap
        map={map}
        editing={plan.editing}
        treeRef={plan.treeRef}
        history={<HistoryButtons editor={editor} state={state} show={map.browsing.reveal} />}
        status={
          <p role="status" className="ml-auto flex min-w-0 items-center gap-1.5">
            {state.undo && <span className="truncate text-ink">{state.undo} ·</span>}
            <SaveStatus state={state} canEdit />
          </p>
        }
      />
    );
  }

  return (
    <main id="main" className="flex flex-1 flex-col lg:min-h-[30rem] lg:contain-size">
      <DisabledUntilReady>
        <SessionContext value={session}>
          <ScenarioRowsContext value={plan.rows}>
            <PlanBar {...props} plan={plan} view={view} onView={setView}>
              <IconButton
                label="Side panel"
                aria-pressed={panels[view]}
                onClick={() => setPanels({ ...panels, [view]: !panels[view] })}
              >
                <PanelRight />
              </IconButton>
            </PlanBar>
            <div className="grid gap-2 border-b p-2 empty:hidden">
              <SolveNotice
                result={scenario.result}
                session={session}
                editable={editable}
                isBehind={plan.isCatchingUp}
              />
              {state.holdup && view !== "table" && (
                <HoldupNotice
                  editor={editor}
                  holdup={state.holdup}
                  waiting={state.unsaved - 1}
                  onDone={plan.editing.focusMap}
                />
              )}
            </div>
            <div className="flex min-h-0 flex-1 max-lg:flex-col">
              <div
                className={clsx(
                  "flex min-w-0 flex-1 flex-col",
                  view === "map" && "max-lg:min-h-[72dvh]",
                )}
              >
                {content()}
              </div>
              {panels[view] && (
                <SidePanel
                  {...props}
                  plan={plan}
                  onShow={(id) => {
                    flushSync(() => setView("map"));
                    map.show("plan");
                    map.browsing.reveal(id);
                    plan.editing.focusMap();
                  }}
                />
              )}
            </div>
            {plan.task && pages && (
              <EditingContext value={pages}>
                <TaskDialog task={plan.task} onClose={plan.endTask} onDone={() => undefined} />
              </EditingContext>
            )}
          </ScenarioRowsContext>
        </SessionContext>
      </DisabledUntilReady>
    </main>
  );
}
