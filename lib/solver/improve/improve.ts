import type { Lapse } from "@/lib/plan/decisions";
import type { LeftOut, StopReason } from "@/lib/plan/result";
import {
  compareTallies,
  leastWorthwhile,
  savesEnough,
  maxChangesOf,
  rankingOf,
  type Changes,
  type Ranking,
  type Tally,
} from "@/lib/rules/improve";
import { menusGrow } from "@/lib/rules/menus";
import type { Problem } from "@/lib/rules/problem";
import type { Verdict } from "@/lib/rules/verdicts";
import { Budget, Memory, Stop } from "../search/budget";
import { Baseline } from "./baseline";
import { Candidates } from "./candidates";
import { changesOf, UNCHANGED, type State } from "./states";
import { Tables } from "./tables";
import { Usages } from "./usage";
import { Verdicts } from "./verdicts";

export interface Improvement {
  changes: Changes;
  /** The cost of the layout, and of the best with at most n changes, for the pages in the navigation. */
  cost: Tally;
  curve: (Tally & { changes: number })[];
  /** The accepted changes that cannot be made. */
  lapsed: Lapse[];
  /** Only with `worthwhile`. */
  leftOut?: LeftOut;
  stopped?: StopReason;
  /** What the pages in the navigation pay in any layout. */
  boundCents: number;
}

type Point = State & { changes: number };

/** How many nodes may change in the first pass, and how many times more in each later one. */
const FIRST_PASS = 128;
const GROWTH = 6;
/** A shortcut may need two tucks. */
const CHANGES_PER_VERDICT = 3;
const TODAY: Point = { ...UNCHANGED, changes: 0 };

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
  const { verdicts, fewest, lapsed } = holdVerdicts(problem);
  // Accepted changes stay, even if they are more than are allowed.
  const allowed = Math.max(maxChangesOf(settings), fewest.changes);
  const search = new Search(problem, verdicts, Math.max(allowed, curveTo));

  let points = [fewest];
  let stopped: StopReason | undefined;
  try {
    const candidates = new Candidates(problem, search.baseline, rank);
    let count = candidates.countAbove(UNCHANGED, FIRST_PASS);
    while (count > 0 && search.most > 0) {
      points = search.run(candidates.first(count), budget);
      const needed = candidates.countAbove(leastStep(points, search.most, rank));
      if (needed <= count) break;
      budget.report(count / needed);
      count = Math.min(needed, count * GROWTH);
    }
  } catch (error) {
    if (!(error instanceof Stop) || error.reason === "pause") throw error;
    stopped = error.reason;
  }

  const today = search.baseline.at(nodes[0], 0);
  const totalOf = ({ conflicts, cents, clicks, changes }: Point): Improvement["curve"][number] => ({
    conflicts: today.conflicts + conflicts,
    cents: today.cents + cents,
    clicks: today.clicks + clicks,
    changes,
  });
  const fullest = bestWithin(points, allowed);
  const least = leastWorthwhile(today.clicks);
  const best = settings.worthwhile ? lastWorthwhile(points, allowed, least) : fullest;
  return {
    changes: changesOf(shownIfAsGood(best, problem, verdicts), nodes[0]),
    cost: totalOf(best),
    curve: Array.from({ length: search.most + 1 }, (_, most) => totalOf(bestWithin(points, most))),
    lapsed,
    ...(settings.worthwhile && {
      leftOut: { small: fullest.changes - best.changes, leastClicks: least, alike: [] },
    }),
    stopped,
    boundCents: stopped
      ? Math.max(0, today.cents - mostSaved(problem, search.baseline, allowed))
      : 0,
  };
}

/** Layouts of up to `most` changes that follow some verdicts. */
class Search {
  readonly baseline: Baseline;
  private readonly verdicts: Verdicts;
  private readonly caps: number[];
  private readonly mostTucks: number;

  constructor(
    private readonly problem: Problem,
    verdicts: Verdict[],
    readonly most: number,
  ) {
    const levels = problem.nodes.reduce((deepest, { level }) => Math.max(deepest, level), 0);
    // A host has two levels of the site beneath it, and at worst a More list above each ancestor.
    this.caps = problem.settings.promotions
      .slice(0, Math.max(0, 2 * (levels - 2) + 1))
      .map((cap) => Math.min(cap, most))
      .filter((cap) => cap > 0);
    this.verdicts = new Verdicts(problem, verdicts);
    const {
      caps,
      verdicts: { tucks },
    } = this;
    const grows = menusGrow(problem.settings);
    this.mostTucks = grows ? 0 : Math.max(Math.max(0, ...caps) + 1, tucks);
    // A tuck helps only in a menu that takes shortcuts, and the next such menu is two levels down.
    this.baseline = new Baseline(
      problem,
      grows ? 0 : Math.ceil(caps.length / 2) + Math.min(levels, tucks),
    );
  }

  /** The layouts that beat all with fewer changes, the best first. Only the `active` nodes may change. */
  run(active: number[], budget: Budget): Point[] {
    const { problem, baseline, verdicts, caps, most } = this;
    const isActive = new Uint8Array(problem.nodes.length);
    for (const index of [0, ...active, ...[...verdicts.bound].map((node) => node.index)])
      isActive[index] = 1;
    const memory = new Memory(budget);
    const usages = new Usages(caps, most, this.mostTucks, memory);
    const rank = rankingOf(problem.settings);
    const table = new Tables({ baseline, usages, rank, budget, memory, isActive, verdicts }).at(
      problem.nodes[0],
      0,
      [],
    );
    memory.release();
    return table.map((state) => ({ ...state, changes: usages.changesIn(state.usage) }));
  }
}

/** The layout with the fewest changes that follows some verdicts, if there is one. It is quick to find. */
function fewestFor(problem: Problem, verdicts: Verdict[], most?: number): Point | undefined {
  const accepted = verdicts.filter(({ isAccepted }) => isAccepted).length;
  if (accepted === 0) return TODAY;
  const search = new Search(problem, verdicts, most ?? CHANGES_PER_VERDICT * accepted);
  return search.run([], new Budget({ memoryLimit: Infinity }, Infinity)).at(-1);
}

/** Where accepted changes cannot all be made, the earlier ones are. */
function holdVerdicts(problem: Problem): { verdicts: Verdict[]; fewest: Point; lapsed: Lapse[] } {
  const all = fewestFor(problem, problem.verdicts);
  if (all) return { verdicts: problem.verdicts, fewest: all, lapsed: [] };

  const held = {
    verdicts: problem.verdicts.filter(({ isAccepted }) => !isAccepted),
    fewest: TODAY,
    lapsed: [] as Lapse[],
  };
  for (const verdict of problem.verdicts.filter(({ isAccepted }) => isAccepted)) {
    const fewest = fewestFor(problem, [...held.verdicts, verdict]);
    if (fewest) Object.assign(held, { fewest, verdicts: [...held.verdicts, verdict] });
    else
      held.lapsed.push({
        decision: verdict.decision,
        reason: "The settings and the other decisions leave no room for it.",
      });
  }
  return held;
}

/** Of layouts that rank the same, the one that planners have before them stays. */
function shownIfAsGood(best: Point, problem: Problem, verdicts: Verdict[]): Point {
  const changes = problem.shown?.changes ?? [];
  const paths = new Set(
    changes.length === best.changes ? problem.nodes.map(({ path }) => path) : [],
  );
  if (changes.length === 0 || !changes.every(({ path }) => paths.has(path))) return best;
  const kept = changes.map((change): Verdict => ({ ...change, isAccepted: true, decision: -1 }));
  const shown = fewestFor(problem, [...verdicts, ...kept], best.changes);
  return shown && compareTallies(shown, best, rankingOf(problem.settings)) === 0 ? shown : best;
}

/** With too few changes to make the accepted ones, the curve stays at today's menus. */
function bestWithin(points: Point[], most: number): Point {
  return points.find(({ changes }) => changes <= most) ?? TODAY;
}

/** Goes along the curve for as long as further changes lower the penalty, or each save `least` clicks. */
function lastWorthwhile(points: Point[], most: number, least: number): Point {
  return points
    .filter(({ changes }) => changes <= most)
    .reduceRight((held, next) =>
      next.conflicts < held.conflicts || next.cents < held.cents || savesEnough(held, next, least)
        ? next
        : held,
    );
}

/** The least that one more change gains, from the fewest that will do up to `most`. */
function leastStep(points: Point[], most: number, rank: Ranking): Tally {
  let least: Tally = { conflicts: Infinity, cents: 0, clicks: 0 };
  for (let count = points[points.length - 1].changes; count < most; count++) {
    const [fewer, more] = [bestWithin(points, count), bestWithin(points, count + 1)];
    const step = {
      conflicts: fewer.conflicts - more.conflicts,
      cents: fewer.cents - more.cents,
      clicks: fewer.clicks - more.clicks,
    };
    if (compareTallies(step, least, rank) < 0) least = step;
  }
  return least;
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
