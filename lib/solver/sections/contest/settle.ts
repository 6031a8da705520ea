import { isLess } from "../cost";
import type { Item } from "../problem";
import type { Section } from "../section";
import type { Span } from "../tables/row-list";
import type { Workspace } from "../tables/workspace";
import type { Contest } from "./contest";
import { combine } from "./fold";
import { RoomSearch, type Ending } from "./room-search";

/** The best state for each row that is worth having, and what is needed to trace it back. */
interface Outcome extends Span {
  endings: Ending[];
}

/** Where a child goes, and which row of its own table it uses there. */
interface Pick {
  child: Section;
  depth: number;
  row: number;
}

/** Solves one section at one depth, for every row of slots that it may borrow. */
export function settle(contest: Contest, workspace: Workspace): Outcome {
  const { states, frontier, best } = workspace;
  const { slots } = contest.stance;
  states.length = 0;
  const endings = new RoomSearch(contest, workspace).run();
  let start = states.length;
  best.flush(states, slots);
  best.clear();

  // Room no longer matters, so one state for each row is enough from here on.
  for (const borrower of contest.borrowers) {
    combine({ start, end: states.length }, borrower, slots, workspace);
    start = states.length;
    frontier.flush(states, slots);
    frontier.clear();
  }
  return { start, end: states.length, endings };
}

/** The choices that make up the cheapest layout of a contest. */
export function decide(
  contest: Contest,
  workspace: Workspace,
): { picks: Pick[]; poolKept: Item[] } {
  const { rivals, borrowers, settled, pool } = contest;
  const { start, end, endings } = settle(contest, workspace);
  const { high, low, from, via } = workspace.states;
  let state = start;
  for (let other = start + 1; other < end; other++) {
    if (isLess(high[other], low[other], high[state], low[state])) state = other;
  }

  // Follow its chain back: through the borrowers, the pool and the rivals.
  const chosen = new Set(settled.map((contender) => contender.start));
  for (let left = borrowers.length; left > 0; left--, state = from[state]) chosen.add(via[state]);
  const { poolRoom, sharedOptions } = endings[via[state]];
  for (const option of sharedOptions) chosen.add(option);
  for (state = from[state]; from[state] >= 0; state = from[state]) chosen.add(via[state]);

  const { options } = workspace;
  const picks: Pick[] = [];
  for (const contender of [...rivals, ...borrowers, ...settled]) {
    let option = contender.start;
    while (!chosen.has(option)) option++;
    for (const child of contender.children) {
      picks.push({ child, depth: options.via[option], row: options.from[option] });
    }
  }
  return { picks, poolKept: pool.keptIn(poolRoom) };
}
