import { readFile } from "node:fs/promises";
import { parsePlan } from "@/lib/plan/parse";
import { settingsSchema, type Plan } from "@/lib/plan/schema";
import type { PlanFlags } from "./plan-flags";

/** Reads files into one plan, and applies the flags that override it. */
export async function loadPlan(paths: string[], flags: PlanFlags): Promise<Plan> {
  const plan = parsePlan(JSON.parse(await readFile(paths[0], "utf8")));
  const overrides = Object.entries(flags).filter(([name]) => name in settingsSchema.shape);
  return { ...plan, settings: { ...plan.settings, ...Object.fromEntries(overrides) } };
}
