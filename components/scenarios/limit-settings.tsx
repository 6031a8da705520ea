import type { ReactElement } from "react";
import { Checkbox } from "@/components/ui/input";
import { DEFAULT_TIME_LIMIT_SECONDS } from "@/lib/plan/bounds";
import { settingsSchema } from "@/lib/plan/schema";
import { limitSchema } from "@/lib/plan/values";
import type { ScenarioControls } from "@/lib/server/scenarios/changes";
import type { ScenarioChange } from "@/lib/server/scenarios/schema";
import { NumberSetting } from "./number-setting";
import { SettingsGroup } from "./settings-card";

const defaultLimitSchema = limitSchema.nullable();
const timeLimitSchema = settingsSchema.shape.timeLimit.unwrap().nullable();

interface LimitSettingsProps {
  controls: ScenarioControls;
  onChange: (change: ScenarioChange) => void;
}

export function LimitSettings({ controls, onChange }: LimitSettingsProps): ReactElement {
  return (
    <SettingsGroup title="Limits and penalties" open>
      <NumberSetting
        label="Default limit"
        hint="The most clicks for every page that states no limit."
        placeholder="None"
        value={controls.settings.defaultLimit ?? null}
        schema={defaultLimitSchema}
        onChange={(defaultLimit) => onChange({ defaultLimit })}
      />
      <Checkbox
        label="Take penalties from visits"
        hint="A miss costs a page its visits, whatever its owner entered."
        checked={controls.penaltiesFromVisits}
        onChange={(event) => onChange({ penaltiesFromVisits: event.target.checked })}
      />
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
