import { compare, type Comparison } from "@/lib/analysis/compare/compare";
import { sweep, type SweepPoint } from "@/lib/analysis/compare/sweep";
import type { SweepAxis } from "@/lib/analysis/compare/sweep-axes";
import { summarise } from "@/lib/analysis/figures/summary";
import type { Result } from "@/lib/plan/result";
import type { StoredResultRow } from "@/lib/server/db/client";
import { pack, unpack } from "@/lib/server/packed";
import { lookAlikesAmong } from "@/lib/server/scenarios/look-alikes";
import { hashPlan } from "@/lib/server/scenarios/plan-hash";
import { resolveSource, type ScenarioSource } from "@/lib/server/scenarios/source";
import type { TaskControl } from "@/lib/server/workers/protocol";
import { relabel } from "@/lib/solver/relabel";
import { solve } from "@/lib/solver/solve";
import { readAlike, withFactsOf } from "./facts";
import { keepingShown, unpackPlan, type PackedResult } from "./packing";

/** The screen's slider sets the number of changes, and its curve must reach further than that. */
const CURVE_TO = 20;

type Packed = Pick<PackedResult, "plan" | "result">;

export function solveScenario(
  { shown, ...source }: ScenarioSource & { shown?: Uint8Array },
  control: TaskControl,
): Pick<StoredResultRow, "summary" | "plan" | "result" | "planHash"> {
  const plan = resolveSource(source);
  const result = solve(keepingShown(plan, shown), { ...control, curveTo: CURVE_TO });
  const summary = summarise(result, plan);
  return {
    summary: JSON.stringify(summary),
    plan: pack(plan),
    result: pack(result),
    planHash: hashPlan(plan, summary.shortcuts),
  };
}

/** A stored result with today's titles, owners and reasons. */
export function refreshFacts({ stored, ...source }: ScenarioSource & { stored: Packed }): Packed {
  const solvedFrom = unpackPlan(stored);
  const plan = withFactsOf(resolveSource(source), solvedFrom);
  const result = unpack<Result>(stored.result);
  // The first release stored results without labels.
  const isCurrent = "label" in result.tree && readAlike(plan, solvedFrom);
  // What a result says of look-alikes is true only of the words that it was solved with.
  const shortcuts = isCurrent ? undefined : summarise(result).shortcuts;
  if (lookAlikesAmong(shortcuts, plan) !== lookAlikesAmong(shortcuts, solvedFrom)) {
    return { plan: stored.plan, result: stored.result };
  }
  return { plan: pack(plan), result: isCurrent ? stored.result : pack(relabel(result, plan)) };
}

export function sweepScenario(
  { axis, ...source }: ScenarioSource & { axis: SweepAxis },
  control: TaskControl,
): SweepPoint[] {
  return sweep(resolveSource(source), axis, control);
}

/** A comparison whose long lists are cut to what a screen can show, with their full lengths. */
export interface ShortComparison extends Comparison {
  totals: { moved: number; differences: number[] };
}

const ROWS_SENT = 1_000;

export function compareResults(input: {
  results: (PackedResult & { name: string })[];
  reference: number;
}): ShortComparison {
  const contenders = input.results.map((packed) => ({
    name: packed.name,
    plan: unpackPlan(packed),
    result: unpack<Result>(packed.result),
  }));
  const { scenarios, moved, ...rest } = compare(contenders, input.reference);
  return {
    ...rest,
    scenarios: scenarios.map((one) => ({ ...one, difference: one.difference.slice(0, ROWS_SENT) })),
    moved: moved.slice(0, ROWS_SENT),
    totals: { moved: moved.length, differences: scenarios.map((one) => one.difference.length) },
  };
}
