import { resolveScenario, type ScenarioRules } from "@/lib/plan/scenario";
import { unpack } from "@/lib/server/packed";
import { hashPlan, shapeOf } from "./plan-hash";
import { decodeBase, type Base } from "./source";

/** The hash of the plan that each scenario resolves to. */
export function hashScenarios(input: Base & { scenarios: ScenarioRules[] }): string[] {
  const base = decodeBase(input);
  const shape = shapeOf(base);
  return input.scenarios.map((rules) => hashPlan(resolveScenario(base, rules), shape));
}

export function hashStoredPlan(plan: Uint8Array): string {
  return hashPlan(unpack(plan));
}
