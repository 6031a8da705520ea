import { isDeepStrictEqual } from "node:util";
import type { Transaction } from "@/lib/server/db/client";
import type { ScenarioControls } from "./changes";
import { decisionOf } from "./decisions";
import { settingsOf } from "./rules";
import type { PageOverride, ScenarioEdit, StoredDecision } from "./schema";

/** All of a scenario that its history can put back. */
export interface ScenarioState extends ScenarioControls {
  /** By page's id. */
  overrides: Map<number, PageOverride>;
  /** By position. */
  decisions: Map<number, StoredDecision>;
}

export async function readState(tx: Transaction, id: string): Promise<ScenarioState> {
  // One after another: a transaction has one connection, and `include` would send them all at once.
  const where = { scenarioId: id };
  const scenario = await tx.scenario.findUniqueOrThrow({ where: { id } });
  const weights = await tx.ownerWeight.findMany({ where });
  const overrides = await tx.pageOverride.findMany({ where, omit: { scenarioId: true } });
  const decisions = await tx.decision.findMany({ where });
  return {
    settings: settingsOf(scenario),
    penaltiesFromVisits: scenario.penaltiesFromVisits,
    weights: Object.fromEntries(weights.map(({ ownerId, weight }) => [ownerId, weight])),
    overrides: new Map(overrides.map((override) => [override.pageId, override])),
    decisions: new Map(decisions.map((row) => [row.position, decisionOf(row)])),
  };
}

/** The least edit that makes one state of another. None if they are the same. */
export function editBetween(from: ScenarioState, to: ScenarioState): ScenarioEdit | undefined {
  const controlsOf = ({ settings, penaltiesFromVisits }: ScenarioState): Map<string, unknown> =>
    new Map(Object.entries({ ...settings, penaltiesFromVisits }));
  const weightsOf = ({ weights }: ScenarioState): Map<string, number> =>
    new Map(Object.entries(weights));

  const controls = differences(controlsOf(from), controlsOf(to));
  const weights = differences(weightsOf(from), weightsOf(to));
  const overrides = differences(from.overrides, to.overrides);
  const decisions = differences(from.decisions, to.decisions);
  if ([controls, weights, overrides, decisions].every(({ length }) => length === 0))
    return undefined;
  return {
    change: {
      ...Object.fromEntries(controls),
      weights: Object.fromEntries(weights.map(([ownerId, weight]) => [ownerId, weight ?? 1])),
    },
    overrides: overrides.map(
      ([pageId, override]) => override ?? { pageId, limit: null, penalty: null, required: null },
    ),
    decisions: decisions.map(([position, decision]) => ({ position, decision })),
  };
}

/** The keys whose values differ, each with its value in `to`. */
function differences<Key, Value>(
  from: Map<Key, Value>,
  to: Map<Key, Value>,
): [Key, NonNullable<Value> | null][] {
  return [...new Set([...from.keys(), ...to.keys()])]
    .filter((key) => !isDeepStrictEqual(from.get(key), to.get(key)))
    .map((key) => [key, to.get(key) ?? null]);
}
