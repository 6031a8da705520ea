import type { Change } from "@/lib/plan/result";
import { resolveScenario, type ScenarioRules } from "@/lib/plan/scenario";
import { unpack } from "@/lib/server/packed";
import { hashPlan, shapeOf } from "./plan-hash";
import { decodeBase, type Base } from "./source";

/** The hash of the plan that each scenario resolves to. */
export function hashScenarios(
  input: Base & { scenarios: { rules: ScenarioRules; shortcuts?: Change[] }[] },
): string[] {
  const base = decodeBase(input);
  const shape = shapeOf(base);
  return input.scenarios.map(({ rules, shortcuts }) =>
    hashPlan(resolveScenario(base, rules), shortcuts, shape),
  );
}

export function hashStoredPlan(stored: { plan: Uint8Array; shortcuts?: Change[] }): string {
  return hashPlan(unpack(stored.plan), stored.shortcuts);
}
