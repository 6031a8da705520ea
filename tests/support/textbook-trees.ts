// Slow and plain ways to find optimal trees, as textbooks give them. None uses package-merge.

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The least sum of weight times depth, by Huffman's algorithm. The root may have its own width. */
export function huffmanCost(weights, width, topWidth = width) {
  const queue = [...weights];
  while (queue.length > topWidth && (queue.length - topWidth) % (width - 1) !== 0) queue.push(0);
  let cost = sum(weights);
  while (queue.length > topWidth) {
    const merged = sum(queue.sort((a, b) => a - b).splice(0, width));
    queue.push(merged);
    cost += merged;
  }
  return cost;
}

/** The same with no leaf deeper than `limit`, by dynamic programming from the top level down. */
export function lengthLimitedCost(weights, width, limit, topWidth = width) {
  const heaviestFirst = weights.toSorted((a, b) => b - a);
  const known = new Map();
  function best(depth, placed, places) {
    const left = weights.length - placed;
    if (left === 0) return 0;
    if (depth > limit || places === 0) return Infinity;
    const key = `${depth} ${placed} ${places}`;
    if (!known.has(key)) {
      const here = depth * heaviestFirst[placed] + best(depth, placed + 1, places - 1);
      known.set(key, Math.min(here, best(depth + 1, placed, Math.min(left, places * width))));
    }
    return known.get(key);
  }
  return best(1, 0, topWidth);
}

/** The least sum of any costs that never fall, by trying every way to split every set of leaves. */
export function cheapestTreeCost(costs, width) {
  const known = new Map();
  /** The leaves of the bit set, in at most `places` subtrees whose roots are at `depth`. */
  function best(set, depth, places) {
    if (set === 0) return 0;
    if (places === 0) return Infinity;
    const key = `${set} ${depth} ${places}`;
    if (known.has(key)) return known.get(key);
    const first = set & -set;
    let least = Infinity;
    for (let part = set; part > 0; part = (part - 1) & set) {
      if (!(part & first) || depth >= costs.length) continue;
      const subtree =
        part === first ? costs[Math.log2(first)](depth) : best(part, depth + 1, width);
      least = Math.min(least, subtree + best(set ^ part, depth, places - 1));
    }
    known.set(key, least);
    return least;
  }
  return best(2 ** costs.length - 1, 0, 1);
}

/** Each leaf's depth, and each inner node's number of children, read from the parents alone. */
export function shapeOf({ depths, parents }) {
  const nodeDepths = new Array(parents.length).fill(0);
  const childCounts = new Array(parents.length).fill(0);
  for (let node = parents.length - 2; node >= 0; node--) {
    if (parents[node] <= node || parents[node] < depths.length) throw new Error("Not a tree");
    nodeDepths[node] = nodeDepths[parents[node]] + 1;
    childCounts[parents[node]]++;
  }
  return {
    depths: nodeDepths.slice(0, depths.length),
    childCounts: childCounts.slice(depths.length),
  };
}
