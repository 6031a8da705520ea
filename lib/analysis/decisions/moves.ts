import { entriesAbove, type NavigationEntry } from "@/lib/navigation/entry";
import { subjectOf, type Decision } from "@/lib/plan/decisions";
import { fromCents, toCents } from "@/lib/plan/demands";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import type { SolveOptions } from "@/lib/solver/search/solve-options";
import { solveParsed } from "@/lib/solver/solve";
import { differenceBetween } from "./decision-prices";
import { decisionsFor, dropAt, labelToKeep, type Drop, type Spot } from "./drops";
import { MovePrices, type MovePrice } from "./move-prices";
import { shownOf } from "./shown";

/** Some entries, dropped at one spot. */
export interface Move {
  entries: NavigationEntry[];
  drop: Drop;
  /** None if the entries only change their order. */
  decisions: Decision[];
}

/** The move, or the reason why it cannot hold. */
export function moveTo(
  held: NavigationEntry[],
  spot: Spot,
  plan: Plan,
): Move | { refusal: string } {
  const entries = held.filter(
    (entry) => !entriesAbove(entry).some((above) => held.includes(above)),
  );
  const drops = entries.map((entry) => dropAt(entry, spot, plan.settings.layout));
  const refusal = drops.find((drop) => typeof drop === "string");
  if (refusal !== undefined) return { refusal };
  const valid = drops.filter((drop) => typeof drop === "object");
  const drop = valid.find(({ isReorder }) => !isReorder) ?? valid.at(0);
  if (!drop)
    return { refusal: entries.length > 1 ? "They are there already." : "It is there already." };
  if (drop.isReorder) return { entries, drop, decisions: [] };
  const placed = entries.flatMap((entry) =>
    entry.path ? { path: entry.path, label: labelToKeep(entry, plan) } : [],
  );
  return { entries, drop, decisions: decisionsFor(placed, drop) };
}

/** What a move would change if nothing else moved. */
export function estimateMove({ entries, drop }: Move, prices: MovePrices): MovePrice {
  const each = entries.flatMap(
    ({ source }) => prices.of(source, { to: drop.holder.source, place: drop.place }) ?? [],
  );
  const total = (figure: "clicks" | "leftOut"): number =>
    each.reduce((sum, price) => sum + price[figure], 0);
  return {
    penalty: fromCents(each.reduce((sum, { penalty }) => sum + toCents(penalty), 0)),
    clicks: total("clicks"),
    leftOut: total("leftOut"),
    won: each.flatMap(({ won }) => won),
    lost: each.flatMap(({ lost }) => lost),
  };
}

/** What a solve says of some decisions. */
export type Settled = { price: MovePrice; proven: boolean } | { refusal: string };

/** Solves the plan as it will be solved once the decisions are made, and compares that with `result`. */
export function settleMove(
  plan: Plan,
  result: Result,
  made: Decision[],
  options: SolveOptions = {},
): Settled {
  const subjects = new Set(made.map(subjectOf));
  const kept = (plan.decisions ?? []).filter((decision) => !subjects.has(subjectOf(decision)));
  const after = solveParsed(
    { ...plan, decisions: [...kept, ...made], shown: shownOf(result) },
    options,
  );
  const lapse = after.lapsed?.find(({ decision }) => decision >= kept.length);
  if (lapse) return { refusal: lapse.reason };
  const [missed, missing] = [result, after].map((one) => new Set(one.missed));
  const price = {
    ...differenceBetween(plan, result, after),
    won: result.missed.filter((path) => !missing.has(path)),
    lost: after.missed.filter((path) => !missed.has(path)),
  };
  return { price, proven: after.optimal };
}
