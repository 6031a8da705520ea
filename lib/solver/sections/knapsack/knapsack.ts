import { addCosts, type Cost } from "@/lib/rules/ranking";
import type { RowList } from "../tables/row-list";
import type { Workspace } from "../tables/workspace";
import { listItems } from "./items";
import type { Item } from "./options";
import { Leaves } from "./leaves";
import { WEIGHTLESS, Scale } from "./weights";
import type { Subproblem } from "./subproblem";

/**
 * A subproblem as a multiple-choice knapsack. The capacity is that of the section's menus. Each child
 * is an item, which takes exactly one of its options; an option has a weight, a cost and some slots.
 */
export interface Knapsack {
  subproblem: Subproblem;
  scale: Scale;
  /** The items that take capacity, those whose options differ most in cost first. */
  items: Item[];
  leaves: Leaves;
  /** The items that take no capacity, only slots in the menus above. */
  weightless: Item[];
  /** The items that have only one option. */
  forced: Item[];
  /** Their cost, and that of the plain pages that are sure to miss. */
  fixedCost: Cost;
}

/** The tables of the section's children must be ready. */
export function buildKnapsack(subproblem: Subproblem, workspace: Workspace): Knapsack {
  const { options, menuWidth, budget } = workspace;
  const { items: all, leafClasses, lost } = listItems(subproblem, workspace);
  const top = subproblem.depth + 1;

  const items: Item[] = [];
  const weightless: Item[] = [];
  const forced: Item[] = [];
  let fixedCost = lost;
  let deepest = leafClasses.at(-1)?.limit ?? top;
  for (const item of all) {
    const { groups, start, end } = item;
    for (const { atDepth } of groups) deepest = Math.max(deepest, atDepth);
    if (needsCapacity(item, subproblem, options)) items.push(item);
    else if (end - start > 1) weightless.push(item);
    else {
      forced.push(item);
      fixedCost = addCosts(fixedCost, { high: options.high[start], low: options.low[start] });
    }
  }

  const scale = new Scale(top, deepest, menuWidth);
  const leaves = new Leaves(leafClasses, scale, budget);
  return {
    subproblem,
    scale,
    items: bySpread(items, options),
    leaves,
    weightless,
    forced,
    fixedCost,
  };
}

/** For itself, or for an entry promoted from beneath it to the section's own menu. */
function needsCapacity(
  { groups, start, end }: Item,
  { slots }: Subproblem,
  options: RowList,
): boolean {
  for (let option = start; option < end; option++) {
    if (options.row[option] >= slots.ownStride) return true;
  }
  return groups.some(({ atDepth }) => atDepth !== WEIGHTLESS);
}

/** Bounds are tightest once the largest choices are made. */
function bySpread(items: Item[], options: RowList): Item[] {
  if (items.length < 3) return items;
  const spreads = items.map((item) => {
    const { least, most } = options.costRange(item);
    return { item, spread: most - least };
  });
  return spreads.sort((a, b) => b.spread - a.spread).map(({ item }) => item);
}
