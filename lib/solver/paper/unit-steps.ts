import { checkList, expected, isWhole, widthOf, type TreeOptions } from "./checks";
import { contract } from "./contract";
import { nodesByLevel } from "./kraft";
import { levelStarts } from "./levels";
import { packageMerge } from "./package-merge";
import { treeFromDepths, type LeafTree } from "./tree-from-depths";

/** A leaf that costs `lower` down to depth `limit`, and `upper` at any greater depth. */
export interface UnitStep {
  limit: number;
  /** 0 if left out. */
  lower?: number;
  upper: number;
}

export interface OptimalTree extends LeafTree {
  /** The sum of the leaves' costs at their depths. */
  cost: number;
}

/**
 * The Huffman tree problem with unit step functions (Fujiwara, Nakamura and Fujito), at any width,
 * in O(n log n). Every inner node of the tree has at least two children.
 */
export function solveUnitSteps(
  leaves: readonly UnitStep[],
  options: TreeOptions = {},
): OptimalTree {
  const width = widthOf(options);
  const { limits, costs, lowerTotal } = readLeaves(leaves);
  const starts = levelStarts(limits);

  // A perfect fit must be tried first: it has no room for the place that is kept back otherwise.
  const allFit = nodesByLevel(starts, width)[0] <= 1;
  const depths = allFit ? limits : chooseDepths(limits, costs, starts.length - 2, width);
  const tree = contract(treeFromDepths(depths, { width }));

  let cost = lowerTotal;
  for (let leaf = 0; leaf < limits.length; leaf++) {
    if (tree.depths[leaf] > limits[leaf]) cost -= costs[leaf];
  }
  return { cost, ...tree };
}

/** Keeps one place back at the deepest limit, and fills the rest with the leaves that save most. */
function chooseDepths(
  limits: Int32Array,
  costs: Float64Array,
  deepest: number,
  width: number,
): Int32Array {
  // One whole tree, less that place, is 0.111… in base 2 and 0.777… in base 8.
  const digits = new Float64Array(deepest + 1).fill(width - 1, 1);
  const chosen = packageMerge({ levels: limits, costs, width, digits, exact: false });

  // The other leaves share a subtree in the place kept back.
  let overflowDepth = deepest;
  for (let room = 1; room < limits.length; room *= width) overflowDepth++;
  const depths = new Int32Array(limits.length);
  for (let leaf = 0; leaf < limits.length; leaf++) {
    depths[leaf] = chosen?.[leaf] ? limits[leaf] : overflowDepth;
  }
  return depths;
}

/** A leaf is a coin at the level of its limit. Choosing it costs `lower - upper`: it saves. */
function readLeaves(leaves: readonly UnitStep[]): {
  limits: Int32Array;
  costs: Float64Array;
  lowerTotal: number;
} {
  checkList("leaves", leaves);
  const limits = new Int32Array(leaves.length);
  const costs = new Float64Array(leaves.length);
  let lowerTotal = 0;
  for (let leaf = 0; leaf < leaves.length; leaf++) {
    const step = leaves[leaf];
    if (!step) throw expected(`leaves[${leaf}]`, "an object with a limit", step);
    const { limit, lower = 0, upper } = step;
    if (!isWhole(limit, 0)) {
      throw expected(`leaves[${leaf}].limit`, "a whole number, 0 or more", limit);
    }
    if (!Number.isFinite(lower)) throw expected(`leaves[${leaf}].lower`, "a finite number", lower);
    if (!Number.isFinite(upper) || upper < lower) {
      throw expected(`leaves[${leaf}].upper`, `a finite number, ${lower} or more`, upper);
    }
    // No leaf of a contracted tree is as deep as there are leaves, so a greater limit says no more.
    limits[leaf] = Math.min(limit, leaves.length);
    costs[leaf] = lower - upper;
    lowerTotal += lower;
  }
  return { limits, costs, lowerTotal };
}
