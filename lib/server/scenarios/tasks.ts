import { resolveScenario, type ScenarioRules } from "@/lib/plan/scenario";
import type { Plan } from "@/lib/plan/schema";
import { decodePlan, type EncodedPlan } from "@/lib/server/pages/encoded-plan";
import { hashPlan } from "@/lib/server/results/packing";
import type { ScenarioSource } from "./rules";

export function resolveSource({ entries, rules }: ScenarioSource): Plan {
  return resolveScenario(decodePlan(entries), rules);
}

/** The hash of the plan that each scenario resolves to. */
export function hashScenarios(input: {
  entries: EncodedPlan;
  scenarios: ScenarioRules[];
}): string[] {
  const entries = decodePlan(input.entries);
  return input.scenarios.map((rules) => hashPlan(resolveScenario(entries, rules)));
}
