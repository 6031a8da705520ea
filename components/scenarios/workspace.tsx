"use client";

import type { ReactElement, ReactNode } from "react";
import type { JobState } from "@/lib/server/jobs/schema";
import type { OwnerName } from "@/lib/server/projects/reads";
import type { OverriddenPage } from "@/lib/server/scenarios/overrides";
import type { ScenarioInfo } from "@/lib/server/scenarios/reads";
import type { SuggestionInfo } from "@/lib/server/suggestions/reads";
import { LimitSettings } from "./limit-settings";
import { MenuSettings } from "./menu-settings";
import { Overrides } from "./overrides";
import { OwnerWeights } from "./owner-weights";
import { PromotionSettings } from "./promotion-settings";
import { SettingsCard } from "./settings-card";
import { SolveBar } from "./solve-bar";
import { Suggestions } from "./suggestions";
import { SweepPanel } from "./sweep-panel";
import { Unsolved } from "./unsolved";
import { SessionContext, useScenario } from "./use-scenario";

/** Up to this size a solve ends within about a second, so one can follow every change. */
const LIVE_PAGES = 3_000;

interface WorkspaceProps {
  project: { id: string; revision: number; pageCount: number; owners: OwnerName[] };
  scenario: ScenarioInfo;
  version: string;
  overrides: OverriddenPage[];
  suggestions: SuggestionInfo[];
  runningSolve: JobState<null> | undefined;
  editable: boolean;
  /** The stored result, if there is one. */
  children: ReactNode;
}

/** A scenario's settings beside its result. */
export function Workspace({
  project,
  scenario,
  version,
  overrides,
  suggestions,
  runningSolve,
  editable,
  children,
}: WorkspaceProps): ReactElement {
  const projectId = project.id;
  const live = project.pageCount <= LIVE_PAGES;
  const session = useScenario({ projectId, scenario, version, runningSolve, live });
  const { controls, change } = session;
  const { layout, promotions } = controls.settings;

  return (
    <div className="grid items-start gap-4 lg:grid-cols-[18rem_minmax(0,1fr)] lg:gap-6">
      <SettingsCard editable={editable}>
        <MenuSettings settings={controls.settings} onChange={change} />
        {layout !== "free" && (
          <PromotionSettings
            layout={layout}
            promotions={promotions}
            onChange={(caps) => change({ promotions: caps })}
          />
        )}
        <LimitSettings controls={controls} onChange={change} />
        <OwnerWeights owners={project.owners} weights={controls.weights} onChange={change} />
        <Overrides
          projectId={projectId}
          scenarioId={scenario.id}
          overrides={overrides}
          onSaved={() => change({})}
        />
      </SettingsCard>

      <div className="flex min-w-0 flex-col gap-4">
        {!scenario.publishedAt && (
          <SolveBar
            projectId={projectId}
            result={scenario.result}
            session={session}
            live={live}
            editable={editable}
          />
        )}
        {scenario.result ? (
          <>
            <div aria-busy={session.busy} className="flex min-w-0 flex-col gap-4">
              <SessionContext value={session}>{children}</SessionContext>
            </div>
            {suggestions.length > 0 && (
              <Suggestions
                projectId={projectId}
                suggestions={suggestions}
                onChanged={editable ? session.solve : undefined}
              />
            )}
            {scenario.result.summary.limits > 0 && !scenario.publishedAt && (
              <SweepPanel
                project={project}
                scenario={scenario}
                live={live}
                onChange={editable ? change : undefined}
              />
            )}
          </>
        ) : (
          <Unsolved project={project} session={session} editable={editable} />
        )}
      </div>
    </div>
  );
}
