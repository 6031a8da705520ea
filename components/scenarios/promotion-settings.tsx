import { Minus, Plus } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { promotionCapSchema } from "@/lib/plan/values";
import { NumberSetting } from "./number-setting";
import { SettingsGroup } from "./settings-group";

const HOME_SLIDER = { min: 0, max: 8 };

const WORDS = {
  sections: {
    title: "Promotions",
    about:
      "How many entries a menu may lift from deeper in its topic, such as Apply into the main menu.",
  },
  improve: {
    title: "Shortcuts",
    about:
      "How many pages from deeper in its topic a menu may gain. They also stay where they are.",
  },
};

interface PromotionSettingsProps {
  layout: "sections" | "improve";
  promotions: number[];
  onChange: (promotions: number[]) => void;
}

export function PromotionSettings({
  layout,
  promotions,
  onChange,
}: PromotionSettingsProps): ReactElement {
  const caps = promotions.length > 0 ? promotions : [0];

  // What each level was given, which a lower number above it holds down but does not wipe.
  const [given, setGiven] = useState(caps);
  const isOurs =
    given.length === caps.length && neverRising(given).every((cap, level) => cap === caps[level]);

  function setCap(level: number, value: number): void {
    const next = (isOurs ? given : caps).with(level, value);
    setGiven(next);
    onChange(neverRising(next));
  }

  return (
    <SettingsGroup title={WORDS[layout].title} state={caps[0] > 0 ? `Up to ${caps[0]}` : "None"}>
      <p className="-mt-2 text-xs text-muted">{WORDS[layout].about} </p>
      <div className="grid gap-2">
        {caps.map((cap, level) => (
          <NumberSetting
            key={level}
            label={level === 0 ? "In the main menu" : `In each level ${level + 1} menu`}
            value={cap}
            schema={
              level === 0
                ? promotionCapSchema
                : promotionCapSchema.max(caps[level - 1], {
                    error: `At most ${caps[level - 1]}, as on the level above.`,
                  })
            }
            slider={level === 0 ? HOME_SLIDER : undefined}
            onChange={(value) => setCap(level, value)}
          />
        ))}
        <div className="-mx-2.5 -mb-1 flex justify-between">
          <Button
            variant="ghost"
            size="sm"
            disabled={caps.at(-1) === 0}
            onClick={() => onChange([...caps, 1])}
          >
            <Plus />
            Add level
          </Button>
          <Button
            variant="ghost"
            size="sm"
            disabled={caps.length === 1}
            onClick={() => onChange(caps.slice(0, -1))}
          >
            <Minus />
            Remove level
          </Button>
        </div>
      </div>
    </SettingsGroup>
  );
}

function neverRising(caps: number[]): number[] {
  return caps.map((_, level) => Math.min(...caps.slice(0, level + 1)));
}
