import type { StopReason } from "@/lib/plan/result";
import {
  maxChangesOf,
  rankingOf,
  type Changes,
  type Ranking,
  type Tally,
} from "@/lib/rules/improve";
import type { Problem } from "@/lib/rules/problem";
import { Memory, Stop, type Budget } from "../search/budget";
import { Baseline } from "./baseline";
import { changesOf, UNCHANGED, type State } from "./states";
import { Tables } from "./tables";
import { Usages } from "./usage";

export interface Improvement {
  changes: Changes;
  /** `curve[n]` is the best layout with at most n changes, for the pages in the navigation. */
  curve: (Tally & { changes: number })[];
  stopped?: StopReason;
  /** What the pages in the navigation pay in any layout. */
  boundCents: number;
}

/** How many nodes may change in the first pass, and how many times more in each later one. */
const FIRST_PASS = 128;
const GROWTH = 6;

/**
 * The best few changes to today's menus, for every number of changes up to the most allowed.
 *
 * Most of a large site could never earn a change, so a pass lets only the nodes that might gain most
 * change. Say that no other node can gain more than the least step of the curve that it finds. A
 * layout of n changes with one in such a node can have those undone; it then has at most n - 1, and
 * has lost no more than that step. So it was no better than the curve at n, which proves the curve.
 */
export function improve(problem: Problem, budget: Budget, curveTo = 0): Improvement {
  const { nodes, settings } = problem;
  const rank = rankingOf(settings);
  const maxChanges = Math.max(maxChangesOf(settings), curveTo);
  const caps = capsOf(problem, maxChanges);
  // A tuck helps only in a menu that takes shortcuts, and the next such menu is two levels down.
  const baseline = new Baseline(problem, Math.ceil(caps.length / 2));

  let curve: Point[] = Array.from({ length: maxChanges + 1 }, () => ({ ...UNCHANGED, changes: 0 }));
  let stopped: StopReason | undefined;
  try {
    const usages = new Usages(caps, maxChanges, new Memory(budget));
    const candidates = new Candidates(problem, baseline, rank);
    let count = Math.min(FIRST_PASS, candidates.countAbove(UNCHANGED));
    while (count > 0 && caps.length > 0) {
      const memory = new Memory(budget);
      const isActive = candidates.first(count);
      const tables = new Tables({ baseline, usages, rank, budget, memory, isActive });
      curve = curveOf(tables.at(nodes[0], 0), usages);
      memory.release();

      const needed = candidates.countAbove(leastStep(curve, rank));
      if (needed <= count) break;
      budget.report(count / needed);
      count = Math.min(needed, count * GROWTH);
    }
  } catch (error) {
    if (!(error instanceof Stop) || error.reason === "pause") throw error;
    stopped = error.reason;
  }

  const today = baseline.at(nodes[0], 0);
  return {
    changes: changesOf(curve[maxChangesOf(settings)], nodes[0]),
    curve: curve.map(({ conflicts, cents, clicks, changes }) => ({
      conflicts: today.conflicts + conflicts,
      cents: today.cents + cents,
      clicks: today.clicks + clicks,
      changes,
    })),
    stopped,
    boundCents: stopped ? Math.max(0, today.cents - mostSaved(problem, baseline, maxChanges)) : 0,
  };
}

type Point = State & { changes: number };

/** The slots that a layout could use at each level. None is 0. */
function capsOf({ nodes, settings }: Problem, maxChanges: number): number[] {
  const levels = nodes.reduce((most, { level }) => Math.max(most, level), 0);
  // A host has two levels of the site beneath it, and at worst a More list above each ancestor.
  return settings.promotions
    .slice(0, Math.max(0, 2 * (levels - 2) + 1))
    .map((cap) => Math.min(cap, maxChanges))
    .filter((cap) => cap > 0);
}

/** Home's table has one state for each number of changes that is better than any fewer. */
function curveOf(table: State[], usages: Usages): Point[] {
  const points = table.map((state) => ({ ...state, changes: usages.changesIn(state.usage) }));
  return Array.from(
    { length: usages.maxChanges + 1 },
    (_, most) => points.find(({ changes }) => changes <= most) ?? { ...UNCHANGED, changes: 0 },
  );
}

/** The least that one more change gains. */
function leastStep(curve: Tally[], rank: Ranking): Tally {
  return curve
    .slice(1)
    .map((point, fewer) => ({
      conflicts: curve[fewer].conflicts - point.conflicts,
      cents: curve[fewer].cents - point.cents,
      clicks: curve[fewer].clicks - point.clicks,
    }))
    .reduce((least, step) => (compare(step, least, rank) < 0 ? step : least));
}

/** The nodes by the most that they could gain. Each comes before those beneath it. */
class Candidates {
  private readonly gains: Tally[];
  private readonly order: number[];

  constructor(
    { nodes }: Problem,
    baseline: Baseline,
    private readonly rank: Ranking,
  ) {
    const gains = (this.gains = nodes.map((node) => baseline.mostGain(node)));
    this.order = nodes
      .slice(1)
      .map(({ index }) => index)
      .sort((a, b) => compare(gains[b], gains[a], rank));
  }

  countAbove(gain: Tally): number {
    const { order, gains, rank } = this;
    const count = order.findIndex((index) => compare(gains[index], gain, rank) <= 0);
    return count < 0 ? order.length : count;
  }

  /** Marks home, and so many others. */
  first(count: number): Uint8Array {
    const marks = new Uint8Array(this.gains.length);
    marks[0] = 1;
    for (let place = 0; place < count; place++) marks[this.order[place]] = 1;
    return marks;
  }
}

function compare(a: Tally, b: Tally, rank: Ranking): number {
  return rank(a.conflicts - b.conflicts, a.cents - b.cents, a.clicks - b.clicks);
}

/** A shortcut saves at most what the pages beneath it pay today. */
function mostSaved({ nodes }: Problem, baseline: Baseline, maxChanges: number): number {
  return nodes
    .filter(({ level, freedom }) => level > 1 && freedom.mayRise)
    .map((node) => baseline.at(node, node.level).cents)
    .sort((a, b) => b - a)
    .slice(0, maxChanges)
    .reduce((sum, cents) => sum + cents, 0);
}
