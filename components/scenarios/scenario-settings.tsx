import { ChartColumn, ChevronRight } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { LimitSettings } from "./limit-settings";
import { MenuSettings, RoomSettings } from "./menu-settings";
import { Overrides } from "./overrides";
import { OwnerWeights } from "./owner-weights";
import { PromotionSettings } from "./promotion-settings";
import { Editable } from "./settings-group";
import { SweepDialog } from "./sweep-dialog";
import type { OpenPlan, WorkspaceProps } from "./use-plan";
import { LIVE_PAGES } from "./use-scenario";

/** The layout, the widths and the number of changes. The rest waits under Advanced. */
export function ScenarioSettings({
  project,
  scenario,
  overrides,
  plan: { session, editable },
}: WorkspaceProps & { plan: OpenPlan }): ReactElement {
  const { controls, change } = session;
  const { layout, promotions } = controls.settings;
  const [isSweeping, setSweeping] = useState(false);
  return (
    <Editable value={editable}>
      <fieldset aria-label="Menus" disabled={!editable} className="grid min-w-0 gap-4 p-4">
        <MenuSettings settings={controls.settings} onChange={change} />
      </fieldset>
      <details className="group border-t">
        <summary className="flex list-none items-center gap-2 px-4 py-3 font-semibold -outline-offset-2">
          <ChevronRight className="text-muted group-open:rotate-90" /> Advanced
        </summary>
        <div className="divide-y border-t">
          <RoomSettings settings={controls.settings} onChange={change} />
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
            projectId={project.id}
            scenarioId={scenario.id}
            overrides={overrides}
            onSaved={() => change({})}
          />
          {Boolean(scenario.result?.summary.limits) && !scenario.publishedAt && (
            <div className="p-4">
              <Button size="sm" onClick={() => setSweeping(true)}>
                <ChartColumn /> What does one more entry buy?
              </Button>
            </div>
          )}
        </div>
      </details>
      {isSweeping && (
        <SweepDialog
          project={project}
          scenario={scenario}
          live={project.pageCount <= LIVE_PAGES}
          onChange={editable ? change : undefined}
          onClose={() => setSweeping(false)}
        />
      )}
    </Editable>
  );
}
