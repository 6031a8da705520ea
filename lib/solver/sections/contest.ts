import { NO_COST, PROMOTION_COST, type Cost } from "./cost";
import type { Item } from "./problem";
import type { Span } from "./row-list";
import type { PageClass, Section } from "./section";
import type { SlotView } from "./slots";
import type { Workspace } from "./workspace";

/** The seat of an entry that takes no room, such as a promoted one. */
export const NO_ROOM = 0;
/** The seat of an entry that may stand anywhere. */
export const RESERVE = -1;

/** A child's options that take the same room. Each is made `via` the child's depth. */
export interface Group extends Span {
  /** A depth, NO_ROOM or RESERVE. */
  seat: number;
}

/** A child whose place is yet to be chosen. */
export interface Contender {
  item: Item;
  limit: number;
  section: Section | undefined;
  /** From the one that takes the least room to the one that takes the most. */
  groups: Group[];
}

/** What is at stake in one section at one depth. */
export interface Contest {
  section: Section;
  depth: number;
  slots: SlotView;
  /** The deepest that any of its entries need ever stand. */
  floor: number;
  /** Whether the reserve can be taken from the start at no loss. */
  reserved: boolean;
  contenders: Contender[];
  /** The other plain pages that meet their limits only if there is room. */
  pooled: PageClass[];
  /** The cost of the other plain pages that cannot meet theirs. */
  lost: Cost;
}

export type TableOf = (section: Section, depth: number) => Span;

/** Lists the options of a section's children in `workspace.options`. */
export function openContest(
  section: Section,
  depth: number,
  workspace: Workspace,
  tableOf: TableOf,
): Contest {
  const { item, classes, subsections } = section;
  const slots = workspace.slots.viewFrom(depth, item.level);

  // If a generated menu has a free place, a deeper entry can move up to it. So all but one are full.
  const ownPlaces = Math.max(1, item.width - (subsections.length > 0 ? slots.ownCap : 0));
  const overflow = Math.max(0, item.childCount - ownPlaces);
  const floor = depth + 1 + Math.ceil(overflow / (workspace.menuWidth - 1));

  let unseated = 0;
  for (const { limit, pages } of classes) {
    if (limit <= depth || limit >= floor) unseated += pages.length;
  }
  const reserved = overflow === 0 || depth >= section.reach || unseated > slots.mostAbove;
  const lost = { high: 0, low: 0 };
  const contest: Contest = {
    section,
    depth,
    slots,
    floor,
    reserved,
    contenders: [],
    pooled: [],
    lost,
  };

  // Tables first: making one overwrites the options.
  for (const child of subsections) {
    for (let level = 0; level < slots.above.length; level++) tableOf(child, level + 1);
    for (let at = lastDepth(child, contest); at > depth; at--) tableOf(child, at);
  }
  workspace.options.length = 0;
  for (const child of subsections) {
    const lister = new OptionLister(contest, workspace, child.item, child.limit, child, tableOf);
    contest.contenders.push(lister.list());
  }

  // Pages with one limit can change places, so only the costliest few are worth promoting.
  for (const { limit, pages } of classes) {
    if (limit >= floor && reserved) continue;
    const count = Math.min(pages.length, slots.mostAbove);
    for (let rank = 0; rank < count; rank++) {
      const lister = new OptionLister(contest, workspace, pages[rank], limit, undefined, tableOf);
      contest.contenders.push(lister.list());
    }
    if (count === pages.length || limit >= floor) continue;
    if (limit > depth) contest.pooled.push({ limit, pages: pages.slice(count) });
    else {
      for (let rank = count; rank < pages.length; rank++) {
        lost.high += pages[rank].miss.high;
        lost.low += pages[rank].miss.low;
      }
    }
  }
  return contest;
}

/** The depth from which a child's cost stays the same, as far as it can sink. */
function lastDepth(child: { limit: number; reach: number }, { depth, floor }: Contest): number {
  const steady = Math.max(child.limit < Infinity ? child.limit + 1 : 0, child.reach);
  return Math.max(depth + 1, Math.min(floor, steady));
}

class OptionLister {
  private readonly groups: Group[] = [];

  constructor(
    private readonly contest: Contest,
    private readonly workspace: Workspace,
    private readonly item: Item,
    private readonly limit: number,
    private readonly section: Section | undefined,
    private readonly tableOf: TableOf,
  ) {}

  list(): Contender {
    const { contest, item, limit, section, groups } = this;
    const { depth, slots, reserved } = contest;
    const reach = section?.reach ?? 0;
    const last = lastDepth({ limit, reach }, contest);

    for (let level = 0; level < slots.above.length; level++)
      this.offer(level + 1, slots.above[level]);
    if (!reserved) this.close(NO_ROOM);
    this.offer(last, 0);
    this.close(reserved ? NO_ROOM : RESERVE);
    for (let at = last - 1; at > depth; at--) {
      if (at >= reach && at !== limit) continue;
      this.offer(at, 0);
      this.close(at);
    }
    this.workspace.frontier.clear();
    return { item, limit, section, groups };
  }

  private offer(at: number, slot: number): void {
    const { frontier, tables, budget } = this.workspace;
    const { used, rowCount } = this.contest.slots;
    const miss = at > this.limit ? this.item.miss : NO_COST;
    const low = miss.low + (slot > 0 ? PROMOTION_COST : 0);
    if (!this.section) return frontier.offer(slot, miss.high, low, 0, at);

    const { start, end } = this.tableOf(this.section, at);
    budget.spend(end - start);
    for (let entry = start; entry < end; entry++) {
      const row = tables.row[entry];
      if (row >= rowCount || used[row] < 0 || used[row + slot] !== used[row] + used[slot]) continue;
      frontier.offer(row + slot, tables.high[entry] + miss.high, tables.low[entry] + low, row, at);
    }
  }

  private close(seat: number): void {
    const { start, end } = this.workspace.frontier.flush(
      this.workspace.options,
      this.contest.slots,
    );
    if (end > start) this.groups.push({ seat, start, end });
  }
}
