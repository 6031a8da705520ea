import { withToday } from "@/lib/navigation/today";
import { resolveScenario, type ScenarioRules } from "@/lib/plan/scenario";
import type { Plan } from "@/lib/plan/schema";
import { decodePlan, type EncodedPlan } from "@/lib/server/pages/encoded-plan";
import { unpackToday } from "@/lib/server/today/packing";
import type { PackedToday } from "@/lib/server/today/schema";

/** The plan and Today, as they are handed to a worker. */
export interface Base {
  base: EncodedPlan;
  today: PackedToday | undefined;
}

/** All that a worker needs to work out a scenario's plan. */
export interface ScenarioSource extends Base {
  rules: ScenarioRules;
}

export function decodeBase({ base, today }: Base): Plan {
  return withToday(decodePlan(base), unpackToday(today, base.home).pages);
}

export function resolveSource(source: ScenarioSource): Plan {
  return resolveScenario(decodeBase(source), source.rules);
}
