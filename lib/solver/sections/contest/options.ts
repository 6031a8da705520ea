import { NO_COST, PROMOTION_COST } from "../cost";
import { tableAt, type Section } from "../section";
import type { Span } from "../tables/row-list";
import type { Workspace } from "../tables/workspace";
import { NO_ROOM, RESERVE, type Claim } from "./room";
import { lastDepth, type Stance } from "./stance";

/** A child's options that take the same seat. Each is `from` a row of its table, `via` a depth. */
export interface Group extends Span, Claim {}

/** A child whose place is yet to be chosen, and all its options. */
export interface Contender extends Span {
  /** One child, or a bundle of twins. */
  children: Section[];
  /** From the one that takes the least room to the one that takes the most. */
  groups: Group[];
}

/**
 * Lists where a child can go: up to a menu above, anywhere in its section, or no deeper than some
 * depth. An option is left out if another is as cheap, and takes no more room or slots.
 */
export function listOptions(child: Section, stance: Stance, workspace: Workspace): Contender {
  const { depth, slots, reserved } = stance;
  const contender = newContender([child], workspace);

  for (let level = 0; level < slots.above.length; level++) {
    offerDepth(child, level + 1, stance, workspace);
  }
  if (!reserved) closeGroup(contender, NO_ROOM, stance, workspace);

  const last = lastDepth(child, stance);
  offerDepth(child, last, stance, workspace);
  closeGroup(contender, reserved ? NO_ROOM : RESERVE, stance, workspace);

  for (let seat = last - 1; seat > depth; seat--) {
    if (seat >= child.reach && seat !== child.limit) continue;
    offerDepth(child, seat, stance, workspace);
    closeGroup(contender, seat, stance, workspace);
  }
  workspace.frontier.clear();
  return contender;
}

/** Lists a child's options again, without those whose last slot saves no more than its price. */
export function thinOptions(
  { children, groups }: Contender,
  slotPrices: number[],
  stance: Stance,
  workspace: Workspace,
): Contender {
  const { frontier, options } = workspace;
  const contender = newContender(children, workspace);
  for (const { seat, start, end } of groups) {
    for (let option = start; option < end; option++) {
      const { row, high, low, from, via } = options;
      frontier.offer(row[option], high[option], low[option], from[option], via[option]);
    }
    closeGroup(contender, seat, stance, workspace, slotPrices);
  }
  frontier.clear();
  return contender;
}

function newContender(children: Section[], { options }: Workspace): Contender {
  return { children, groups: [], start: options.length, end: options.length };
}

function closeGroup(
  contender: Contender,
  seat: number,
  { slots }: Stance,
  { frontier, options }: Workspace,
  slotPrices?: number[],
): void {
  frontier.flush(options, slots, slotPrices);
  if (options.length === contender.end) return;
  contender.groups.push({ seat, count: 1, start: contender.end, end: options.length });
  contender.end = options.length;
}

function offerDepth(child: Section, depth: number, stance: Stance, workspace: Workspace): void {
  const { frontier, tables, budget } = workspace;
  const { used, rowCount, above } = stance.slots;
  const promoted = depth <= stance.depth;
  const slot = promoted ? above[depth - 1] : 0;
  if (used[slot] < 0) return;

  const miss = depth > child.limit ? child.item.miss : NO_COST;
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
