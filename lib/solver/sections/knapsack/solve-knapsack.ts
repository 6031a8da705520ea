import { isLess } from "@/lib/rules/ranking";
import type { Node } from "@/lib/rules/problem";
import type { Section } from "../section";
import type { Span } from "../tables/row-list";
import type { Workspace } from "../tables/workspace";
import type { Knapsack } from "./knapsack";
import { combine } from "./fold";
import { BeamSearch, type Completion } from "./beam-search";

/** The best state for each row that is worth having, and what is needed to trace it back. */
interface Optima extends Span {
  completions: Completion[];
}

/** Where a child goes, and which row of its own table it uses there. */
interface Pick {
  child: Section;
  depth: number;
  row: number;
}

/** Solves one section at one depth, for every row of slots that it may borrow. */
export function solveKnapsack(knapsack: Knapsack, workspace: Workspace): Optima {
  const { states, frontier, best } = workspace;
  const { slots } = knapsack.subproblem;
  states.length = 0;
  const completions = new BeamSearch(knapsack, workspace).run();
  let start = states.length;
  best.flush(states, slots);
  best.clear();

  // Capacity no longer matters, so one state for each row is enough from here on.
  for (const item of knapsack.weightless) {
    combine({ start, end: states.length }, item, slots, workspace);
    start = states.length;
    frontier.flush(states, slots);
    frontier.clear();
  }
  return { start, end: states.length, completions };
}

/** The choices that make up the cheapest layout of a knapsack. */
export function traceBack(
  knapsack: Knapsack,
  workspace: Workspace,
): { picks: Pick[]; keptLeaves: Node[] } {
  const { items, weightless, forced, leaves } = knapsack;
  const { start, end, completions } = solveKnapsack(knapsack, workspace);
  const { high, low, from, via } = workspace.states;
  let state = start;
  for (let other = start + 1; other < end; other++) {
    if (isLess(high[other], low[other], high[state], low[state])) state = other;
  }

  // Follow its chain back: through the weightless items, the leaves and the other items.
  const chosen = new Set(forced.map((item) => item.start));
  for (let left = weightless.length; left > 0; left--, state = from[state]) chosen.add(via[state]);
  const { leafCapacity, sharedOptions } = completions[via[state]];
  for (const option of sharedOptions) chosen.add(option);
  for (state = from[state]; from[state] >= 0; state = from[state]) chosen.add(via[state]);

  const { options } = workspace;
  const picks: Pick[] = [];
  for (const item of [...items, ...weightless, ...forced]) {
    let option = item.start;
    while (!chosen.has(option)) option++;
    for (const child of item.children) {
      picks.push({ child, depth: options.via[option], row: options.from[option] });
    }
  }
  return { picks, keptLeaves: leaves.keptIn(leafCapacity) };
}
