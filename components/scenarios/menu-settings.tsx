import type { ReactElement } from "react";
import { Segmented } from "@/components/ui/segmented";
import { MIN_WIDTH } from "@/lib/plan/bounds";
import type { Settings } from "@/lib/plan/schema";
import { widthSchema } from "@/lib/plan/values";
import type { ScenarioChange } from "@/lib/server/scenarios/schema";
import { NumberSetting } from "./number-setting";
import { PromotionSettings } from "./promotion-settings";
import { SettingsGroup } from "./settings-card";

const WIDTH_SLIDER = { min: MIN_WIDTH, max: 16 };

const LAYOUT_HINTS = {
  sections: "Every page stays within its own topic.",
  free: "Topics are ignored: any page can go in any menu.",
  improve: "Today's menus, with the few changes that help most.",
};

interface MenuSettingsProps {
  settings: Settings;
  onChange: (change: ScenarioChange) => void;
}

export function MenuSettings({ settings, onChange }: MenuSettingsProps): ReactElement {
  return (
    <>
      <SettingsGroup title="Menus" open>
        <NumberSetting
          label="Entries in the home menu"
          value={settings.homeWidth}
          schema={widthSchema}
          slider={WIDTH_SLIDER}
          onChange={(homeWidth) => onChange({ homeWidth })}
        />
        <NumberSetting
          label="Entries in other menus"
          value={settings.menuWidth}
          schema={widthSchema}
          slider={WIDTH_SLIDER}
          onChange={(menuWidth) => onChange({ menuWidth })}
        />
        <div className="grid gap-1.5">
          <Segmented
            label="Layout"
            value={settings.layout}
            options={[
              { value: "sections", label: "By topic" },
              { value: "free", label: "Free" },
            ]}
            onChange={(layout) => onChange({ layout })}
          />
          <p className="text-xs text-muted">{LAYOUT_HINTS[settings.layout]}</p>
        </div>
      </SettingsGroup>
      {settings.layout === "sections" && (
        <PromotionSettings
          promotions={settings.promotions}
          onChange={(promotions) => onChange({ promotions })}
        />
      )}
    </>
  );
}
