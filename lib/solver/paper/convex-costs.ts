import { InputError } from "@/lib/plan/errors";
import { checkList, expected, widthOf, type TreeOptions } from "./checks";
import { contract } from "./contract";
import { mergeConvexCosts } from "./convex-merge";
import { treeFromDepths } from "./tree-from-depths";
import type { OptimalTree } from "./unit-steps";

/**
 * A leaf's cost at a depth. It never falls, and each rise is at least the one before. Infinity
 * forbids a depth.
 */
export type ConvexCost = (depth: number) => number;

/** Costs such as `0.1 * depth` rise by steps that differ in their last digits. */
const ROUNDING = 1e-12;

/**
 * The tree with the least sum of convex costs, by package-merge. It takes O(n h log n) time, where h
 * is that tree's height. Throws if every tree has a leaf at a forbidden depth.
 */
export function solveConvexCosts(
  costs: readonly ConvexCost[],
  options: TreeOptions = {},
): OptimalTree {
  const width = widthOf(options);
  checkList("costs", costs);
  for (const [leaf, cost] of costs.entries()) {
    if (typeof cost !== "function") throw expected(`costs[${leaf}]`, "a function", cost);
  }

  const depths = costs.length > 1 ? bestDepths(costs, width) : new Int32Array(costs.length);
  const tree = contract(treeFromDepths(depths, { width }));
  const cost = costs.reduce((sum, _, leaf) => sum + costAt(costs, leaf, tree.depths[leaf]), 0);
  if (cost === Infinity) throw noTreeError(costs.length, width);
  return { cost, ...tree };
}

/**
 * Takes the steps below some depth to stay as they are there, which can only understate them. If
 * the best tree then reaches no deeper, it is truly the best; if it does, that depth is doubled.
 */
function bestDepths(costs: readonly ConvexCost[], width: number): Int32Array {
  for (let steadyDepth = 8; ; steadyDepth *= 2) {
    const merge = mergeConvexCosts({
      leafCount: costs.length,
      topWidth: width,
      width,
      firstDepth: 1,
      steadyDepth: Math.min(steadyDepth, costs.length),
      step: (leaf, depth) => stepTo(costs, leaf, depth),
    });
    if (merge.step(1) === Infinity) throw noTreeError(costs.length, width);
    const depths = merge.leafDepths(1);
    if (depths.every((depth) => depth <= steadyDepth)) return depths;
  }
}

function stepTo(costs: readonly ConvexCost[], leaf: number, depth: number): number {
  const here = costAt(costs, leaf, depth);
  if (here === Infinity) return Infinity;
  // Two leaves or more are all below the root, so their costs at depth 0 play no part.
  if (depth === 1) return 0;

  const above = costAt(costs, leaf, depth - 1);
  const stepAbove = depth > 2 ? above - costAt(costs, leaf, depth - 2) : 0;
  const step = here - above;
  if (!(step >= stepAbove - ROUNDING * Math.max(Math.abs(here), Math.abs(stepAbove)))) {
    const wanted = `at least ${above + (stepAbove || 0)}, for a convex cost that never falls`;
    throw expected(`costs[${leaf}](${depth})`, wanted, here);
  }
  return Math.max(0, step);
}

function costAt(costs: readonly ConvexCost[], leaf: number, depth: number): number {
  const cost = costs[leaf](depth);
  if (Number.isFinite(cost) || cost === Infinity) return cost;
  throw expected(`costs[${leaf}](${depth})`, "a number", cost);
}

function noTreeError(leafCount: number, width: number): InputError {
  return new InputError(
    `Expected a tree of finite cost, but at width ${width} the ${leafCount} leaves do not fit in the depths that they allow.`,
  );
}
