import { rough } from "@/lib/rules/ranking";
import type { RowList } from "../tables/row-list";
import type { Knapsack } from "./knapsack";
import type { Item } from "./options";
import type { Scale } from "./weights";

/** Giving a child more capacity: how much, and what each unit of it saves. */
interface Upgrade {
  capacity: number;
  efficiency: number;
}

/** Whole places in a menu that the largest upgrades may leave empty, for being too large to fit. */
const LUMPS = 4;

/** What a unit of capacity saves in some upgrade, from the most to the least. */
export interface Efficiencies {
  all: number[];
  /** Taking the best upgrades first, those from a little before the section is full to well after. */
  likely: number[];
}

export function listEfficiencies(
  { subproblem, scale, items, leaves }: Knapsack,
  options: RowList,
): Efficiencies {
  const upgrades = items.flatMap((item) => listUpgrades(item, scale, options));
  for (const { limit, pages } of leaves.classes) {
    const capacity = Number(scale.weightAt(limit));
    for (const { miss } of pages) upgrades.push({ capacity, efficiency: rough(miss) / capacity });
  }
  upgrades.sort((a, b) => b.efficiency - a.efficiency);

  const { places: width } = subproblem.section.node;
  const place = Number(scale.weightAt(scale.top));
  const early = (place * Math.max(1, width - subproblem.mostPromoted - 1)) / 2;
  const late = place * (width + subproblem.slots.mostAbove + LUMPS);
  const all = [2 * (upgrades[0]?.efficiency ?? 0)];
  let [first, last, taken, takenBySmall] = [0, 0, 0, 0];
  for (const { capacity, efficiency } of upgrades) {
    if (efficiency > 0 && efficiency !== all[all.length - 1]) {
      if (taken < early) first = all.length - 1;
      if (taken <= late && takenBySmall <= 1.5 * place * width) last = all.length;
      all.push(efficiency);
    }
    taken += capacity;
    if (capacity < place / 2) takenBySmall += capacity;
  }
  return { all, likely: all.slice(first, last + 2) };
}

/**
 * Falling prices for the bounds. Any will do, so this is only a matter of speed. The unlikely ones
 * are for the capacity that large entries leave over, which may be worth far more or far less.
 */
export function choosePrices({ all, likely }: Efficiencies, count: number): number[] {
  const prices = new Set([...spread(likely, count), ...spread(all, count / 2), 0]);
  return [...prices].sort((a, b) => b - a);
}

/** About `count` of some efficiencies, evenly spread by ratio, with the first two and the last. */
function spread(efficiencies: number[], count: number): number[] {
  if (efficiencies.length <= count) return efficiencies;
  const least = efficiencies[efficiencies.length - 1];
  const ratio = (least / efficiencies[1]) ** (1 / count);
  const chosen = efficiencies.slice(0, 2);
  for (const efficiency of efficiencies) {
    if (efficiency < chosen[chosen.length - 1] * ratio || efficiency === least)
      chosen.push(efficiency);
  }
  return chosen;
}

/** The lower convex hull of a child's options that use no slot. */
function listUpgrades({ groups }: Item, scale: Scale, options: RowList): Upgrade[] {
  const upgrades: Upgrade[] = [];
  let last: { capacity: number; cost: number } | undefined;
  for (const group of groups) {
    let option = group.start;
    while (option < group.end && options.row[option] !== 0) option++;
    if (option === group.end) continue;

    const next = { capacity: Number(scale.weightOf(group)), cost: options.roughCost(option) };
    if (last) {
      let [capacity, saving] = [next.capacity - last.capacity, last.cost - next.cost];
      for (
        let top = upgrades.at(-1);
        top && top.efficiency <= saving / capacity;
        top = upgrades.at(-1)
      ) {
        capacity += top.capacity;
        saving += top.capacity * top.efficiency;
        upgrades.pop();
      }
      upgrades.push({ capacity, efficiency: saving / capacity });
    }
    last = next;
  }
  return upgrades;
}
