import { NO_COST, PROMOTION_COST } from "@/lib/rules/ranking";
import { tableAt, type Section } from "../section";
import type { Span } from "../tables/row-list";
import type { Workspace } from "../tables/workspace";
import { WEIGHTLESS, RESERVE, type Weight } from "./weights";
import { lastDepth, type Subproblem } from "./subproblem";

/** A child's options of the same weight. Each is `from` a row of its table, `via` a depth. */
export interface Group extends Span, Weight {}

/** A child whose place is yet to be chosen, and all its options. */
export interface Item extends Span {
  /** One child, or a bundle of identical ones. */
  children: Section[];
  /** From the one that takes the least capacity to the one that takes the most. */
  groups: Group[];
}

/**
 * Lists where a child can go: up to a menu above, anywhere in its section, or no deeper than some
 * depth. An option is left out if another is as cheap, and takes no more capacity or slots.
 */
export function listOptions(child: Section, subproblem: Subproblem, workspace: Workspace): Item {
  const { depth, slots, reserved } = subproblem;
  const item = newItem([child], workspace);

  const { mayRise, maySink } = child.node.freedom;
  const needsReserve = maySink && !reserved;
  for (let level = 0; mayRise && level < slots.above.length; level++) {
    offerDepth(child, level + 1, subproblem, workspace);
  }
  if (needsReserve) closeGroup(item, WEIGHTLESS, subproblem, workspace);

  const last = lastDepth(child, subproblem);
  offerDepth(child, last, subproblem, workspace);
  closeGroup(item, needsReserve ? RESERVE : WEIGHTLESS, subproblem, workspace);

  for (let atDepth = last - 1; atDepth > depth; atDepth--) {
    if (atDepth >= child.reach && atDepth !== child.limit) continue;
    offerDepth(child, atDepth, subproblem, workspace);
    closeGroup(item, atDepth, subproblem, workspace);
  }
  workspace.frontier.clear();
  return item;
}

/** Lists a child's options again, without those whose last slot saves no more than its price. */
export function thinOptions(
  { children, groups }: Item,
  slotPrices: number[],
  subproblem: Subproblem,
  workspace: Workspace,
): Item {
  const { frontier, options } = workspace;
  const item = newItem(children, workspace);
  for (const { atDepth, start, end } of groups) {
    for (let option = start; option < end; option++) {
      const { row, high, low, from, via } = options;
      frontier.offer(row[option], high[option], low[option], from[option], via[option]);
    }
    closeGroup(item, atDepth, subproblem, workspace, slotPrices);
  }
  frontier.clear();
  return item;
}

function newItem(children: Section[], { options }: Workspace): Item {
  return { children, groups: [], start: options.length, end: options.length };
}

function closeGroup(
  item: Item,
  atDepth: number,
  { slots }: Subproblem,
  { frontier, options }: Workspace,
  slotPrices?: number[],
): void {
  frontier.flush(options, slots, slotPrices);
  if (options.length === item.end) return;
  item.groups.push({ atDepth, count: 1, start: item.end, end: options.length });
  item.end = options.length;
}

function offerDepth(
  child: Section,
  depth: number,
  subproblem: Subproblem,
  workspace: Workspace,
): void {
  const { frontier, tables, budget } = workspace;
  const { used, rowCount, above } = subproblem.slots;
  const promoted = depth <= subproblem.depth;
  const slot = promoted ? above[depth - 1] : 0;
  if (used[slot] < 0) return;

  const miss = depth > child.limit ? child.node.miss : NO_COST;
  const low = miss.low + (promoted ? PROMOTION_COST : 0);
  const table = tableAt(child, depth);
  budget.spend(table ? 10 + table.end - table.start : 10);
  if (!table) return frontier.offer(slot, miss.high, low, 0, depth);
  for (let entry = table.start; entry < table.end; entry++) {
    const row = tables.row[entry];
    if (row >= rowCount || used[row] < 0 || used[row + slot] !== used[row] + used[slot]) continue;
    frontier.offer(row + slot, tables.high[entry] + miss.high, tables.low[entry] + low, row, depth);
  }
}
