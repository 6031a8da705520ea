import type { ReactElement } from "react";
import { Checkbox } from "@/components/ui/input";
import { DEFAULT_TIME_LIMIT_SECONDS } from "@/lib/plan/bounds";
import { settingsSchema } from "@/lib/plan/schema";
import { limitSchema } from "@/lib/plan/values";
import { countOf } from "@/lib/plan/words";
import type { ScenarioControls } from "@/lib/server/scenarios/changes";
import type { ScenarioChange } from "@/lib/server/scenarios/schema";
import { NumberSetting } from "./number-setting";
import { SettingsGroup } from "./settings-group";

const defaultLimitSchema = limitSchema.nullable();
const clickCostSchema = settingsSchema.shape.clickCost.unwrap();
const timeLimitSchema = settingsSchema.shape.timeLimit.unwrap().nullable();

interface LimitSettingsProps {
  controls: ScenarioControls;
  onChange: (change: ScenarioChange) => void;
}

export function LimitSettings({ controls, onChange }: LimitSettingsProps): ReactElement {
  const { layout, defaultLimit, clickCost = 0 } = controls.settings;
  return (
    <SettingsGroup
      title="Limits and penalties"
      state={defaultLimit ? countOf(defaultLimit, "click") : undefined}
    >
      <NumberSetting
        label="Default limit"
        hint="The most clicks for every page that states no limit."
        placeholder="None"
        value={defaultLimit ?? null}
        schema={defaultLimitSchema}
        onChange={(value) => onChange({ defaultLimit: value })}
      />
      <Checkbox
        label="Take penalties from visits"
        hint="A miss costs a page its visits, whatever its owner entered."
        checked={controls.penaltiesFromVisits}
        onChange={(event) => onChange({ penaltiesFromVisits: event.target.checked })}
      />
      {layout === "improve" && (
        <NumberSetting
          label="Cost of 1,000 clicks"
          hint="In penalty points. At 0, limits come first and clicks only break ties."
          value={clickCost}
          schema={clickCostSchema}
          onChange={(value) => onChange({ clickCost: value })}
        />
      )}
      <NumberSetting
        label="Time limit, in seconds"
        placeholder={String(DEFAULT_TIME_LIMIT_SECONDS)}
        value={controls.settings.timeLimit ?? null}
        schema={timeLimitSchema}
        onChange={(timeLimit) => onChange({ timeLimit })}
      />
    </SettingsGroup>
  );
}
