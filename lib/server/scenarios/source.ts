import { resolveScenario, type ScenarioRules } from "@/lib/plan/scenario";
import type { Plan } from "@/lib/plan/schema";
import { decodePlan, type EncodedPlan } from "@/lib/server/pages/encoded-plan";

/** All that a worker needs to work out a scenario's plan. */
export interface ScenarioSource {
  base: EncodedPlan;
  rules: ScenarioRules;
}

export function resolveSource({ base, rules }: ScenarioSource): Plan {
  return resolveScenario(decodePlan(base), rules);
}
