import type { Settings } from "@/lib/plan/schema";
import type { ScenarioChange } from "./schema";

// Free of the database, so that the browser can show a change before the server has stored it.

/** What a planner can move in a scenario, apart from its overrides. */
export interface ScenarioControls {
  settings: Settings;
  penaltiesFromVisits: boolean;
  /** By owner's id. An owner who is not listed weighs 1. */
  weights: Record<string, number>;
}

export function applyChange(
  controls: ScenarioControls,
  { weights, penaltiesFromVisits, ...settings }: ScenarioChange,
): ScenarioControls {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  return {
    settings: {
      ...controls.settings,
      ...Object.fromEntries(given.map(([name, value]) => [name, value ?? undefined])),
    },
    penaltiesFromVisits: penaltiesFromVisits ?? controls.penaltiesFromVisits,
    weights: { ...controls.weights, ...weights },
  };
}

export function mergeChanges(earlier: ScenarioChange, later: ScenarioChange): ScenarioChange {
  return { ...earlier, ...later, weights: { ...earlier.weights, ...later.weights } };
}
