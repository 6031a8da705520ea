/**
 * Kraft's inequality in whole numbers: how many nodes each level needs, to hold its own leaves and
 * the nodes of the level below. The leaves fit in one tree exactly when level 0 needs at most one.
 */
export function nodesByLevel(leafStarts: Int32Array, width: number): Int32Array {
  const nodes = new Int32Array(leafStarts.length);
  for (let level = nodes.length - 2; level >= 0; level--) {
    const leaves = leafStarts[level + 1] - leafStarts[level];
    nodes[level] = leaves + Math.ceil(nodes[level + 1] / width);
  }
  return nodes;
}
