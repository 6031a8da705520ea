/**
 * Package-merge for convex costs (Larmore and Hirschberg; Fujiwara and Jacobs; Baer for widths
 * above 2). Each leaf has a coin at each depth, priced at what its step down to that depth costs.
 * A depth's list holds its coins, and packages of the list below: one for each nested menu.
 *
 * No list depends on the depths above it, so one pass answers for every depth of the top menu.
 */

interface ConvexProblem {
  leafCount: number;
  /** The width of the top menu: 1 or more. */
  topWidth: number;
  /** The width of the menus nested in it. */
  width: number;
  /** The least depth at which the top menu's entries will be asked to stand. */
  firstDepth: number;
  /** Every leaf's steps stay the same from this depth down. */
  steadyDepth: number;
  /** A leaf's cost at `depth`, less its cost one above. Never negative, never falling; may be infinite. */
  step: (leaf: number, depth: number) => number;
}

export interface ConvexMerge {
  /** The least total cost with the top menu's entries at `depth`, less that with them one above. */
  step: (depth: number) => number;
  /** Each leaf's depth at that least cost. */
  leafDepths: (depth: number) => Int32Array;
}

interface Level {
  /** The leaves, cheapest step first. */
  order: Int32Array;
  /** For each place in the list, 1 if a package stands there and 0 if a coin does. */
  isPackage: Uint8Array;
  /** The sum of the items that no package takes: those of the top menu. */
  topStep: number;
}

export function mergeConvexCosts(problem: ConvexProblem): ConvexMerge {
  const { leafCount, topWidth, width, firstDepth } = problem;
  const steadyDepth = Math.max(firstDepth, problem.steadyDepth);
  const menuCount = Math.max(0, Math.ceil((leafCount - topWidth) / (width - 1)));
  // Every menu is full but the deepest. Its empty places stand in for Baer's weightless leaves.
  const emptyPlaces = topWidth + menuCount * (width - 1) - leafCount;
  const itemsIn = (packages: number): number => packages && packages * width - emptyPlaces;

  // From the deepest list up. Below the steady depth all lists are alike, so that list is merged
  // with packages of itself, which is Huffman's algorithm.
  const levels: Level[] = [];
  const steps = new Float64Array(leafCount).fill(NaN);
  let list = new Float64Array(leafCount + menuCount);
  let below = list;
  let order: Int32Array = new Int32Array(leafCount).map((_, leaf) => leaf);
  for (let depth = steadyDepth; depth >= firstDepth; depth--) {
    order = reprice(order, steps, (leaf) => problem.step(leaf, depth));

    const isPackage = new Uint8Array(list.length);
    let [coins, packages, packagePrice] = [0, 0, NaN];
    for (let place = 0; place < list.length; place++) {
      const end = itemsIn(packages + 1);
      if (Number.isNaN(packagePrice) && packages < menuCount && (below !== list || end <= place)) {
        packagePrice = sum(below, itemsIn(packages), end);
      }
      // A coin wins a tie, so that no leaf takes a step without those above it.
      if (coins === leafCount || packagePrice < steps[order[coins]]) {
        list[place] = packagePrice;
        isPackage[place] = 1;
        packages++;
        packagePrice = NaN;
      } else {
        list[place] = steps[order[coins++]];
      }
    }
    levels.push({ order, isPackage, topStep: sum(list, itemsIn(menuCount), list.length) });
    [below, list] = [list, below === list ? new Float64Array(list.length) : below];
  }

  const levelAt = (depth: number): Level => levels[Math.max(0, steadyDepth - depth)];

  function leafDepths(topDepth: number): Int32Array {
    const depths = new Int32Array(leafCount).fill(topDepth);
    for (let depth = topDepth + 1, packages = menuCount; packages > 0; depth++) {
      const level = levelAt(depth);
      const taken = itemsIn(packages);
      packages = sum(level.isPackage, 0, taken);
      for (let coin = 0; coin < taken - packages; coin++) depths[level.order[coin]]++;
    }
    return depths;
  }

  return { step: (depth) => levelAt(depth).topStep, leafDepths };
}

/**
 * Updates `steps`, and returns the leaves in their new order. Most steps stay the same from one depth
 * to the next, so only the leaves whose steps change are sorted, and then merged with the others.
 */
function reprice(
  order: Int32Array,
  steps: Float64Array,
  stepOf: (leaf: number) => number,
): Int32Array {
  const changed: number[] = [];
  const isChanged = new Uint8Array(order.length);
  for (let leaf = 0; leaf < order.length; leaf++) {
    const step = stepOf(leaf);
    if (step === steps[leaf]) continue;
    steps[leaf] = step;
    isChanged[leaf] = 1;
    changed.push(leaf);
  }
  if (changed.length === 0) return order;

  // Among equals the later leaf comes first, and so sinks first: neighbours stay together.
  const compare = (a: number, b: number): number =>
    steps[a] === steps[b] ? b - a : steps[a] < steps[b] ? -1 : 1;
  changed.sort(compare);
  const merged = new Int32Array(order.length);
  for (let place = 0, old = 0, next = 0; place < merged.length; place++) {
    while (old < order.length && isChanged[order[old]]) old++;
    const takesChanged =
      old === order.length || (next < changed.length && compare(changed[next], order[old]) < 0);
    merged[place] = takesChanged ? changed[next++] : order[old++];
  }
  return merged;
}

function sum(values: Float64Array | Uint8Array, start: number, end: number): number {
  let total = 0;
  for (let index = start; index < end; index++) total += values[index];
  return total;
}
