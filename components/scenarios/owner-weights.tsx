import type { ReactElement } from "react";
import type { OwnerName } from "@/lib/server/projects/reads";
import { weightSchema, type ScenarioChange } from "@/lib/server/scenarios/schema";
import { NumberSetting } from "./number-setting";
import { SettingsGroup } from "./settings-group";

const WEIGHT_SLIDER = { min: 0, max: 5, step: 0.25 };

interface OwnerWeightsProps {
  owners: OwnerName[];
  weights: Record<string, number>;
  onChange: (change: ScenarioChange) => void;
}

export function OwnerWeights({ owners, weights, onChange }: OwnerWeightsProps): ReactElement {
  const weighted = Object.values(weights).filter((weight) => weight !== 1).length;
  return (
    <SettingsGroup
      title="Balance of power"
      state={weighted > 0 ? `${weighted} changed` : "Equal"}
      open={weighted > 0}
    >
      <p className="-mt-2 text-xs text-muted">
        {owners.length > 0
          ? "Each owner’s penalties are multiplied by their weight: 2 counts double."
          : "Once pages have owners, you can give each owner’s penalties more or less weight."}
      </p>
      <div className="grid gap-2 empty:hidden">
        {owners.map(({ id, name }) => (
          <NumberSetting
            key={id}
            label={name}
            value={weights[id] ?? 1}
            schema={weightSchema}
            slider={WEIGHT_SLIDER}
            onChange={(weight) => onChange({ weights: { [id]: weight } })}
          />
        ))}
      </div>
    </SettingsGroup>
  );
}
