import { createHash } from "node:crypto";
import { resolveScenario, type ScenarioRules } from "@/lib/plan/scenario";
import type { Plan } from "@/lib/plan/schema";
import { decodePlan, type EncodedPlan } from "@/lib/server/pages/encoded-plan";
import type { ScenarioSource } from "./rules";

export function resolveSource({ base, rules }: ScenarioSource): Plan {
  return resolveScenario(decodePlan(base), rules);
}

/** The hash of the plan that each scenario resolves to. */
export function hashScenarios(input: { base: EncodedPlan; scenarios: ScenarioRules[] }): string[] {
  const base = decodePlan(input.base);
  return input.scenarios.map((rules) => hashPlan(resolveScenario(base, rules)));
}

export function hashPlan(plan: Plan): string {
  return createHash("sha256").update(JSON.stringify(plan)).digest("hex");
}
