import { shownOf } from "@/lib/analysis/decisions/shown";
import { applyMenuChoices } from "@/lib/navigation/menu-choices";
import { navigationOf, type Navigation } from "@/lib/navigation/navigation";
import type { MenuChoices } from "@/lib/plan/menu-choice";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { unpack } from "@/lib/server/packed";

/** A result as it is stored: small, and quick to hand to a worker thread or a browser. */
export interface PackedResult {
  /** The plan that it was solved from, as gzipped JSON. */
  plan: Uint8Array<ArrayBuffer>;
  /** Gzipped JSON. */
  result: Uint8Array<ArrayBuffer>;
  /** From the scenario's decisions as they are now, since these need no solve. */
  menuChoices: MenuChoices;
}

/** With the names and orders that planners have given its menus, if those are passed. */
export function unpackPlan(packed: Pick<PackedResult, "plan"> & Partial<PackedResult>): Plan {
  const { menuChoices } = packed;
  return { ...unpack<Plan>(packed.plan), ...(menuChoices?.menus.length && { menuChoices }) };
}

export function unpackNavigation(packed: PackedResult): Navigation {
  return navigationOf(unpackPlan(packed), unpack<Result>(packed.result));
}

/** With its menus named and ordered as the planners chose. Slow for a large site: use a worker. */
export function unpackResult(packed: PackedResult): Result {
  const result = unpack<Result>(packed.result);
  return { ...result, tree: applyMenuChoices(result.tree, { menuChoices: packed.menuChoices }) };
}

/** Makes a plan keep a packed result's layout, wherever no other is better. */
export function keepingShown(plan: Plan, shown: Uint8Array | undefined): Plan {
  return shown ? { ...plan, shown: shownOf(unpack<Result>(shown)) } : plan;
}
