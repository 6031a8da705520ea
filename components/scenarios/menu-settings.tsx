import type { ReactElement } from "react";
import { Checkbox } from "@/components/ui/input";
import { Segmented } from "@/components/ui/segmented";
import { isAsDrawn } from "@/lib/analysis/figures/settings-words";
import { MIN_WIDTH } from "@/lib/plan/bounds";
import { settingsSchema, type Settings } from "@/lib/plan/schema";
import { widthSchema } from "@/lib/plan/values";
import { maxChangesOf } from "@/lib/rules/improve";
import { menusGrow } from "@/lib/rules/menus";
import type { ScenarioChange } from "@/lib/server/scenarios/schema";
import { NumberSetting } from "./number-setting";
import { SettingsGroup } from "./settings-group";

const WIDTH_SLIDER = { min: MIN_WIDTH, max: 16 };
const stretchSchema = settingsSchema.shape.stretch.unwrap();
const footerSchema = settingsSchema.shape.footerClicks.unwrap();
const changesSchema = settingsSchema.shape.maxChanges.unwrap();

type Options<Value extends string> = Record<Value, { label: string; hint: string }>;

const LAYOUTS: Options<Settings["layout"]> = {
  improve: {
    label: "Improve",
    hint: "Keeps today’s menus, and finds the few changes that help most.",
  },
  sections: { label: "By topic", hint: "Makes new menus. Every page stays within its own topic." },
  free: {
    label: "Free",
    hint: "The problem of the research paper: there are no sections, and every page is a leaf under generated menus. It can cost more than By topic, and is rarely one to ship.",
  },
};

const GROUPING = "Group what does not fit for";
const GROUPINGS: Options<NonNullable<Settings["grouping"]>> = {
  names: {
    label: "Clear names",
    hint: "By topic, A–Z or year, so that a name tells what is inside.",
  },
  clicks: { label: "Fewest clicks", hint: "The most visited stay in view. Names may tell less." },
};

const MAKING_ROOM = "When a menu is full";
const ROOMS: Options<NonNullable<Settings["makeRoom"]>> = {
  grow: {
    label: "It grows",
    hint: "Nothing is buried. Shortcuts that do not fit the main menu stand in the utility strip.",
  },
  more: {
    label: "It gets a More list",
    hint: "Entries go under More to make room for a shortcut.",
  },
};

interface MenuSettingsProps {
  settings: Settings;
  onChange: (change: ScenarioChange) => void;
}

export function MenuSettings({ settings, onChange }: MenuSettingsProps): ReactElement {
  const { layout } = settings;
  return (
    <>
      <Choice
        label="Layout"
        options={LAYOUTS}
        value={layout}
        onChange={(value) => onChange({ layout: value })}
      />
      {layout === "improve" && (
        <NumberSetting
          label="Most changes"
          hint={isAsDrawn(settings) ? "With none, the menus stay as they are drawn." : undefined}
          value={maxChangesOf(settings)}
          schema={changesSchema}
          onChange={(maxChanges) => onChange({ maxChanges })}
        />
      )}
      <NumberSetting
        label="Entries in the main menu"
        value={settings.homeWidth}
        schema={widthSchema}
        slider={WIDTH_SLIDER}
        onChange={(homeWidth) => onChange({ homeWidth })}
      />
      {!menusGrow(settings) && (
        <NumberSetting
          label="Entries in other menus"
          hint={layout === "improve" ? "A menu that is longer today keeps its length." : undefined}
          value={settings.menuWidth}
          schema={widthSchema}
          slider={WIDTH_SLIDER}
          onChange={(menuWidth) => onChange({ menuWidth })}
        />
      )}
    </>
  );
}

export function RoomSettings({ settings, onChange }: MenuSettingsProps): ReactElement {
  return (
    <SettingsGroup title="How menus are made">
      {settings.layout === "improve" ? (
        <>
          <div className="grid gap-1.5">
            <p aria-hidden>{MAKING_ROOM}</p>
            <Choice
              label={MAKING_ROOM}
              options={ROOMS}
              value={settings.makeRoom ?? "more"}
              onChange={(makeRoom) => onChange({ makeRoom })}
            />
          </div>
          <Checkbox
            label="Only worthwhile changes"
            hint="Leaves out a change that meets no limit and saves too few clicks, and a shortcut that reads like its neighbour."
            checked={settings.worthwhile ?? false}
            onChange={({ target }) => onChange({ worthwhile: target.checked })}
          />
        </>
      ) : (
        <>
          <NumberSetting
            label="Stretch"
            hint="A menu may run over by this many, if that spares it a sub-menu."
            value={settings.stretch ?? 0}
            schema={stretchSchema}
            onChange={(stretch) => onChange({ stretch })}
          />
          <div className="grid gap-1.5">
            <p aria-hidden>{GROUPING}</p>
            <Choice
              label={GROUPING}
              options={GROUPINGS}
              value={settings.grouping ?? "clicks"}
              onChange={(grouping) => onChange({ grouping })}
            />
          </div>
        </>
      )}
      <NumberSetting
        label="Clicks for a footer link"
        hint="From 1 to 3. Count more than 1 where visitors would have to hunt for it."
        value={settings.footerClicks ?? 1}
        schema={footerSchema}
        onChange={(footerClicks) => onChange({ footerClicks })}
      />
    </SettingsGroup>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  options: Options<Value>;
  value: Value;
  onChange: (value: Value) => void;
}

function Choice<Value extends string>({ options, ...choice }: ChoiceProps<Value>): ReactElement {
  const values = Object.keys(options) as Value[];
  return (
    <div className="grid gap-1.5">
      <Segmented
        {...choice}
        options={values.map((value) => ({ value, label: options[value].label }))}
      />
      <p className="text-xs text-muted">{options[choice.value].hint}</p>
    </div>
  );
}
