import { gunzipSync } from "node:zlib";
import { resolveScenario, type ScenarioRules } from "@/lib/plan/scenario";
import { decodePlan, type EncodedPlan } from "@/lib/server/pages/encoded-plan";
import { hashPlan, shapeOf } from "./plan-hash";

/** The hash of the plan that each scenario resolves to. */
export function hashScenarios(input: { base: EncodedPlan; scenarios: ScenarioRules[] }): string[] {
  const base = decodePlan(input.base);
  const shape = shapeOf(base);
  return input.scenarios.map((rules) => hashPlan(resolveScenario(base, rules), shape));
}

export function hashStoredPlan(plan: Uint8Array): string {
  return hashPlan(JSON.parse(gunzipSync(plan).toString()));
}
