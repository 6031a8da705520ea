import type { Lapse } from "@/lib/plan/decisions";
import { fromCents } from "@/lib/plan/demands";
import type { Change, Result, StopReason } from "@/lib/plan/result";
import { depthsAfter, type Changes } from "@/lib/rules/improve";
import type { Node, Problem } from "@/lib/rules/problem";
import type { Improvement } from "./improve/improve";
import type { Outcome } from "./sections/optimise";

/** A result without its menus. */
export type Score = Omit<Result, "format" | "tree">;

interface Found {
  hosts: Map<Node, Node>;
  kept: Iterable<Node>;
  lapsed?: Lapse[];
  stopped?: StopReason;
  /** For the pages in the navigation. */
  boundCents?: number;
}

/** A solution keeps every limit that it has room for, so no arrangement of it meets one more. */
export function scoreOutcome(problem: Problem, { solution, ...outcome }: Outcome): Score {
  return scoreOf(problem, { ...solution, ...outcome });
}

export function scoreImprovement(problem: Problem, improvement: Improvement): Score {
  const { changes, cost, curve, lapsed, leftOut, stopped, boundCents } = improvement;
  const depths = depthsAfter(changes, problem);
  const kept = problem.ranked.filter(({ index, limit }) => depths[index] <= limit);
  const lost = unlistedCents(problem);
  return {
    ...scoreOf(problem, { hosts: changes.hosts, kept, lapsed, stopped, boundCents }),
    clicks: cost.clicks,
    changes: listChanges(changes),
    curve: curve.map(({ changes, cents, clicks }) => ({
      changes,
      penalty: fromCents(cents + lost),
      clicks,
    })),
    ...(leftOut && { leftOut }),
  };
}

function scoreOf(problem: Problem, found: Found): Score {
  const { hosts, kept, stopped, boundCents = 0 } = found;
  const lapsed = [...problem.lapsed, ...(found.lapsed ?? [])].sort(
    (a, b) => a.decision - b.decision,
  );
  const { nodes, demands, unlisted } = problem;
  const met = new Set([nodes[0].path]);
  for (const { path } of kept) met.add(path);
  const missed = demands.filter(({ page }) => !met.has(page.path));
  const penalty = fromCents(missed.reduce((sum, { cents }) => sum + cents, 0));
  return {
    penalty,
    promotions: hosts.size,
    optimal: !stopped,
    lowerBound: stopped ? fromCents(boundCents + unlistedCents(problem)) : penalty,
    ...(stopped && { stopped }),
    limits: demands.length,
    missed: missed.map(({ page }) => page.path),
    conflicts: missed.filter(({ required }) => required).map(({ page }) => page.path),
    unlisted: [...unlisted],
    ...(lapsed.length > 0 && { lapsed }),
  };
}

/** A limit of a page that is out of the navigation is missed in every layout. */
function unlistedCents({ demands, unlisted }: Problem): number {
  return demands.reduce((sum, { page, cents }) => sum + (unlisted.has(page.path) ? cents : 0), 0);
}

/** In the site's own order, the shortcuts first. */
function listChanges({ hosts, tucked }: Changes): Change[] {
  const list = (kind: Change["kind"], nodes: Iterable<Node>): Change[] =>
    [...nodes]
      .sort((a, b) => a.index - b.index)
      .map((node) => {
        const menu = kind === "shortcut" ? hosts.get(node) : node.parent;
        return { kind, path: node.path, menu: menu?.path ?? "" };
      });
  return [...list("shortcut", hosts.keys()), ...list("tuck", tucked)];
}
