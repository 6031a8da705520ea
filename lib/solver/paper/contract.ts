import { checkList, expected, isWhole } from "./checks";
import type { LeafTree } from "./tree-from-depths";

/** Replaces each node that has one child with that child. No leaf gets deeper. */
export function contract(tree: LeafTree): LeafTree {
  checkList("tree.depths", tree?.depths);
  checkList("tree.parents", tree.parents);
  const { parents } = tree;
  const leafCount = tree.depths.length;
  const root = parents.length - 1;

  const childCounts = new Int32Array(parents.length);
  for (let node = 0; node < root; node++) {
    const parent = parents[node];
    if (!isWhole(parent, Math.max(leafCount, node + 1), root)) {
      throw expected(`tree.parents[${node}]`, "an inner node with a higher number", parent);
    }
    childCounts[parent]++;
  }
  let keptCount = leafCount;
  for (let node = leafCount; node <= root; node++) if (childCounts[node] > 1) keptCount++;

  // From the root down. A node that goes passes its own parent and depth on to its child.
  const kept = { depths: new Int32Array(leafCount), parents: new Int32Array(keptCount) };
  const childParent = new Int32Array(parents.length - leafCount);
  const childDepth = new Int32Array(parents.length - leafCount);
  for (let node = root; node >= 0; node--) {
    let parent = node === root ? -1 : childParent[parents[node] - leafCount];
    let depth = node === root ? 0 : childDepth[parents[node] - leafCount];
    if (node < leafCount) {
      kept.parents[node] = parent;
      kept.depths[node] = depth;
      continue;
    }
    if (childCounts[node] > 1) {
      kept.parents[--keptCount] = parent;
      parent = keptCount;
      depth++;
    }
    childParent[node - leafCount] = parent;
    childDepth[node - leafCount] = depth;
  }
  return kept;
}
