import { addCosts, type Cost } from "../cost";
import type { RowList } from "../tables/row-list";
import type { Workspace } from "../tables/workspace";
import { listContenders } from "./contenders";
import type { Contender } from "./options";
import { Pool } from "./pool";
import { NO_ROOM, Rooms } from "./room";
import type { Stance } from "./stance";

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

/** The tables of the section's children must be ready. */
export function openContest(stance: Stance, workspace: Workspace): Contest {
  const { options, menuWidth, budget } = workspace;
  const { contenders, pooled, lost } = listContenders(stance, workspace);
  const top = stance.depth + 1;

  const rivals: Contender[] = [];
  const borrowers: Contender[] = [];
  const settled: Contender[] = [];
  let fixedCost = lost;
  let deepest = pooled.at(-1)?.limit ?? top;
  for (const contender of contenders) {
    const { groups, start, end } = contender;
    for (const { seat } of groups) deepest = Math.max(deepest, seat);
    if (wantsRoom(contender, stance, options)) rivals.push(contender);
    else if (end - start > 1) borrowers.push(contender);
    else {
      settled.push(contender);
      fixedCost = addCosts(fixedCost, { high: options.high[start], low: options.low[start] });
    }
  }

  const rooms = new Rooms(top, deepest, menuWidth);
  const pool = new Pool(pooled, rooms, budget);
  return { stance, rooms, rivals: byStake(rivals, options), pool, borrowers, settled, fixedCost };
}

/** For itself, or for an entry promoted from beneath it to the section's own menu. */
function wantsRoom(
  { groups, start, end }: Contender,
  { slots }: Stance,
  options: RowList,
): boolean {
  for (let option = start; option < end; option++) {
    if (options.row[option] >= slots.ownStride) return true;
  }
  return groups.some(({ seat }) => seat !== NO_ROOM);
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
