import { addCosts, NO_COST, PROMOTION_COST, type Cost } from "./cost";
import { listOptions, type Contender } from "./options";
import { costOfMissing, Pool } from "./pool";
import type { Item } from "./problem";
import { NO_ROOM, Rooms } from "./room";
import type { RowList } from "./row-list";
import { newSection, type PageClass } from "./section";
import { priceSlots } from "./slot-prices";
import { bundleTwins } from "./twins";
import type { Stance } from "./stance";
import type { Workspace } from "./workspace";

/** The choices to be made in one section at one depth, sorted by what they compete for. */
export interface Contest {
  stance: Stance;
  rooms: Rooms;
  /** The children that compete for room, those with the most at stake first. */
  rivals: Contender[];
  pool: Pool;
  /** The children that compete only for the slots above. */
  borrowers: Contender[];
  /** The children that have only one option. */
  settled: Contender[];
  /** Their cost, and that of the plain pages that are sure to miss. */
  fixedCost: Cost;
}

/** Lists the options of a section's children, whose tables must be ready. */
export function openContest(stance: Stance, workspace: Workspace): Contest {
  const { options, menuWidth, budget } = workspace;
  const { depth, slots } = stance;
  options.length = 0;
  const { contenders, pooled, lost } = listContenders(stance, workspace);

  const rivals: Contender[] = [];
  const borrowers: Contender[] = [];
  const settled: Contender[] = [];
  let fixedCost = lost;
  let deepest = pooled.at(-1)?.limit ?? depth + 1;
  for (const contender of bundleTwins(contenders, stance, options)) {
    const { groups, start, end } = contender;
    let takesRoom = false;
    for (const { seat } of groups) {
      deepest = Math.max(deepest, seat);
      takesRoom ||= seat !== NO_ROOM;
    }
    for (let option = start; option < end; option++)
      takesRoom ||= options.row[option] >= slots.ownStride;
    if (takesRoom) rivals.push(contender);
    else if (end - start > 1) borrowers.push(contender);
    else {
      settled.push(contender);
      fixedCost = addCosts(fixedCost, { high: options.high[start], low: options.low[start] });
    }
  }

  const rooms = new Rooms(depth + 1, deepest, menuWidth);
  const pool = new Pool(pooled, rooms, budget);
  return { stance, rooms, rivals: byStake(rivals, options), pool, borrowers, settled, fixedCost };
}

/**
 * Every subsection, and the plain pages that may be worth promoting. Pages with one limit can change
 * places, so those are the costliest few. The others go to the pool, or miss their limits anyway.
 */
function listContenders(
  stance: Stance,
  workspace: Workspace,
): { contenders: Contender[]; pooled: PageClass[]; lost: Cost } {
  const { section, depth, slots, floor, reserved } = stance;
  const contenders = section.subsections.map((child) => listOptions(child, stance, workspace));
  const enter = (page: Item, limit: number): void => {
    contenders.push(listOptions(newSection(page, limit, 0), stance, workspace));
  };

  // A page that has no use for a seat. Even one with no limit may be promoted, to spare the reserve.
  let lost = NO_COST;
  for (const { limit, pages } of section.classes) {
    if (limit > depth && (limit < floor || reserved)) continue;
    const count = Math.min(pages.length, slots.mostAbove);
    for (let rank = 0; rank < count; rank++) enter(pages[rank], limit);
    if (limit <= depth) lost = addCosts(lost, costOfMissing(pages, count));
  }

  const prices = priceSlots(contenders, stance, workspace).slice(0, slots.above.length);
  const toBeat = reserved ? Math.min(...prices) + PROMOTION_COST : -1;
  const pooled: PageClass[] = [];
  for (const { limit, pages } of section.classes) {
    if (limit <= depth || limit >= floor) continue;
    const most = Math.min(pages.length, slots.mostAbove);
    let rank = 0;
    while (rank < most && pages[rank].miss.high + pages[rank].miss.low > toBeat)
      enter(pages[rank++], limit);
    if (rank < pages.length) pooled.push({ limit, pages: pages.slice(rank) });
  }
  return { contenders, pooled, lost };
}

/** Bounds are tightest once the largest choices are made. */
function byStake(rivals: Contender[], options: RowList): Contender[] {
  if (rivals.length < 3) return rivals;
  const stakes = rivals.map((rival) => {
    const { least, most } = options.costRange(rival);
    return { rival, stake: most - least };
  });
  return stakes.sort((a, b) => b.stake - a.stake).map(({ rival }) => rival);
}
