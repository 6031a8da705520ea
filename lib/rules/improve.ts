import { DEFAULT_MAX_CHANGES } from "@/lib/plan/bounds";
import { toCents } from "@/lib/plan/demands";
import type { Settings } from "@/lib/plan/schema";
import type { Node, Problem } from "./problem";

// The rules that only the layout "improve" has: what its changes do, and how its layouts rank.

/** The changes to today's menus. */
export interface Changes {
  /** Each node that has a shortcut, and the section whose menu holds it. */
  hosts: Map<Node, Node>;
  /** The nodes that are in their menu's More list. */
  tucked: Set<Node>;
}

/** What a layout costs, or how much more than another. */
export interface Tally {
  conflicts: number;
  cents: number;
  clicks: number;
}

export function maxChangesOf({ maxChanges }: Settings): number {
  return maxChanges ?? DEFAULT_MAX_CHANGES;
}

/** The tucks that make room for so many shortcuts. A new More list takes a place of its own. */
export function tucksNeeded({ places, sinkable, ownMore }: Node, shortcuts: number): number {
  const lacking = shortcuts - (places - sinkable);
  return lacking > 0 ? lacking + (ownMore ? 0 : 1) : 0;
}

/** Negative if a layout that costs this much more than another ranks before it, and 0 if they tie. */
export type Ranking = (conflicts: number, cents: number, clicks: number) => number;

/**
 * Layouts rank by fewest required limits missed, then least penalty plus the cost of their clicks,
 * then fewest clicks. Of those that tie, the one with the fewest changes is first.
 */
export function rankingOf({ clickCost = 0 }: Settings): Ranking {
  const centsPerThousand = toCents(clickCost);
  return (conflicts, cents, clicks) => {
    if (conflicts !== 0) return conflicts;
    const sum = cents * 1000 + clicks * centsPerThousand;
    // Rounding cannot turn the sum's sign, but it can make it zero.
    if (sum !== 0 || Number.isSafeInteger(cents * 1000)) return sum || clicks;
    return Number(BigInt(cents) * 1000n + BigInt(clicks) * BigInt(centsPerThousand)) || clicks;
  };
}

export function compareTallies(a: Tally, b: Tally, rank: Ranking): number {
  return rank(a.conflicts - b.conflicts, a.cents - b.cents, a.clicks - b.clicks);
}

/** A change to a site's menus is work, which must save this share of all clicks. */
const LEAST_SHARE = 0.005;
/** Chance alone moves a count of 100 by 20 either way, so a smaller gain may be no gain. */
export const LEAST_CLICKS = 100;

/** With `worthwhile`, the clicks that a change must save, unless it lowers the penalty. */
export function leastWorthwhile(clicksToday: number): number {
  return Math.max(LEAST_CLICKS, Math.ceil(LEAST_SHARE * clicksToday));
}

/** Whether the changes that one layout has beyond another each save `least` clicks. */
export function savesEnough(
  fewer: { changes: number; clicks: number },
  more: { changes: number; clicks: number },
  least: number,
): boolean {
  return fewer.clicks - more.clicks >= least * (more.changes - fewer.changes);
}

/** By node, its clicks from the home page once the changes are made. */
export function depthsAfter({ hosts, tucked }: Changes, { nodes }: Problem): Int32Array {
  const depths = new Int32Array(nodes.length);
  for (const node of nodes) {
    if (!node.parent) continue;
    const host = hosts.get(node);
    depths[node.index] = depths[(host ?? node.parent).index] + (!host && tucked.has(node) ? 2 : 1);
  }
  return depths;
}
