import { InputError } from "@/lib/plan/errors";
import {
  checkList,
  DEPTH_RANGE,
  expected,
  isWhole,
  MAX_DEPTH,
  widthOf,
  type TreeOptions,
} from "./checks";
import { nodesByLevel } from "./kraft";
import { levelStarts } from "./levels";

/**
 * A tree whose nodes are numbers: first the leaves, as they were given, and then the inner nodes,
 * each after its children. The root is last.
 */
export interface LeafTree {
  /** Each leaf's depth. The root is at 0. */
  depths: Int32Array;
  /** Each node's parent. The root's is -1. */
  parents: Int32Array;
}

/** Builds a tree with each leaf at exactly its depth, in linear time. Throws if there is none. */
export function treeFromDepths(leafDepths: ArrayLike<number>, options: TreeOptions = {}): LeafTree {
  const width = widthOf(options);
  checkList("depths", leafDepths);
  for (let leaf = 0; leaf < leafDepths.length; leaf++) {
    const depth = leafDepths[leaf];
    if (!isWhole(depth, 0, MAX_DEPTH)) throw expected(`depths[${leaf}]`, DEPTH_RANGE, depth);
  }
  const depths = new Int32Array(leafDepths);
  const nodes = nodesByLevel(levelStarts(depths), width);
  if (nodes[0] > 1) {
    throw new InputError(
      `Expected depths that fit in one tree of width ${width}, but these need ${nodes[0]} trees.`,
    );
  }

  // Number the inner nodes from the deepest level up. `firstParent[l]` is the first above level l.
  const firstParent = new Int32Array(nodes.length);
  let nodeCount = depths.length;
  for (let level = nodes.length - 1; level > 0; level--) {
    firstParent[level] = nodeCount;
    nodeCount += Math.ceil(nodes[level] / width);
  }

  // Each level's nodes fill the inner nodes above them, one after another.
  const parents = new Int32Array(nodeCount);
  const placed = new Int32Array(nodes.length);
  const nextParent = (level: number): number =>
    level === 0 ? -1 : firstParent[level] + Math.floor(placed[level]++ / width);
  let node = 0;
  for (; node < depths.length; node++) parents[node] = nextParent(depths[node]);
  for (let level = nodes.length - 2; level >= 0; level--) {
    while (placed[level] < nodes[level] && node < nodeCount) parents[node++] = nextParent(level);
  }
  return { depths, parents };
}
