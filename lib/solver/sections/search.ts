import type { Budget } from "./budget";
import { openContest } from "./contest";
import { fold } from "./fold";
import type { Item, Problem } from "./problem";
import type { Span } from "./row-list";
import { listSections, type Section } from "./section";
import { Workspace } from "./workspace";

/** A layout, as far as its cost goes. */
export interface Draft {
  /** Each promoted item, and the section that lists it. */
  hosts: Map<Item, Item>;
  /** The pages that meet their limits. */
  kept: Set<Item>;
}

export function search(problem: Problem, horizon: number, caps: number[], budget: Budget): Draft {
  const [home] = listSections(problem, horizon);
  const workspace = new Workspace(caps, problem.settings.menuWidth, budget);
  const { frontier, tables, options, states } = workspace;

  const tableOf = (section: Section, at: number): Span => {
    const depth = Math.min(at, section.reach);
    let table = section.tables[depth];
    if (!table) {
      const contest = openContest(section, depth, workspace, tableOf);
      fold(contest, workspace);
      table = section.tables[depth] = frontier.flush(tables, contest.slots);
      frontier.clear();
    }
    return table;
  };

  const draft: Draft = { hosts: new Map(), kept: new Set() };
  const stack = [{ section: home, depth: 0, row: 0, trail: [] as Item[] }];
  for (let step = stack.pop(); step; step = stack.pop()) {
    const { section, row } = step;
    const depth = Math.min(step.depth, section.reach);
    const trail = step.trail.slice(0, depth);
    trail[depth] = section.item;
    const contest = openContest(section, depth, workspace, tableOf);
    const { pool, poolRooms } = fold(contest, workspace);
    const { start, end } = frontier.flush(tables, contest.slots);
    frontier.clear();
    tables.length = start;
    const entry = tables.row.subarray(0, end).indexOf(row, start);
    for (const page of pool.keptIn(poolRooms[tables.via[entry]])) draft.kept.add(page);
    for (const { limit, pages } of section.classes) {
      if (limit >= contest.floor && limit < Infinity)
        for (const page of pages) draft.kept.add(page);
    }
    let state = tables.from[entry];
    for (const child of contest.contenders.toReversed()) {
      const option = states.via[state];
      state = states.from[state];
      const at = options.via[option];
      if (at <= depth) draft.hosts.set(child.item, trail[at - 1]);
      if (at <= child.limit && child.limit < Infinity) draft.kept.add(child.item);
      if (child.section) {
        stack.push({
          section: child.section,
          depth: at,
          row: options.from[option],
          trail: trail.slice(0, at),
        });
      }
    }
  }
  return draft;
}
