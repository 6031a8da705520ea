import { resolveScenario, type ScenarioRules } from "@/lib/plan/scenario";
import type { Plan } from "@/lib/plan/schema";
import { hashPlan } from "@/lib/server/results/packing";

/** The hash of the plan that each scenario resolves to. */
export function hashScenarios(input: { entries: Plan; scenarios: ScenarioRules[] }): string[] {
  return input.scenarios.map((rules) => hashPlan(resolveScenario(input.entries, rules)));
}
