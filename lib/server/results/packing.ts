import { gunzipSync, gzipSync } from "node:zlib";
import { shownOf } from "@/lib/analysis/decisions/shown";
import { applyMenuChoices } from "@/lib/analysis/menus/menu-choices";
import type { Result } from "@/lib/plan/result";
import type { MenuChoices, Plan } from "@/lib/plan/schema";

/** A result as it is stored: small, and quick to hand to a worker thread or a browser. */
export interface PackedResult {
  /** The plan that it was solved from, as gzipped JSON. */
  plan: Uint8Array<ArrayBuffer>;
  /** Gzipped JSON. */
  result: Uint8Array<ArrayBuffer>;
  menuChoices: MenuChoices;
}

export function pack(value: Plan | Result): Uint8Array<ArrayBuffer> {
  return new Uint8Array(gzipSync(JSON.stringify(value)));
}

export function unpack<Value extends Plan | Result>(bytes: Uint8Array): Value {
  return JSON.parse(gunzipSync(bytes).toString());
}

export function unpackPlan({ plan }: Pick<PackedResult, "plan">): Plan {
  return unpack(plan);
}

/** With its menus named and ordered as the planners chose. Slow for a large site: use a worker. */
export function unpackResult(packed: PackedResult): Result {
  const result = unpack<Result>(packed.result);
  return { ...result, tree: applyMenuChoices(result.tree, packed.menuChoices) };
}

/** Makes a plan keep a packed result's layout, wherever no other is better. */
export function keepingShown(plan: Plan, shown: Uint8Array | undefined): Plan {
  return shown ? { ...plan, shown: shownOf(unpack<Result>(shown)) } : plan;
}
