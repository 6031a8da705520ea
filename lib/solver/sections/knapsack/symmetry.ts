import type { Section } from "../section";
import type { RowList } from "../tables/row-list";
import type { Item } from "./options";
import type { Subproblem } from "./subproblem";

/** Among fewer children than this, looking for identical ones costs more than it saves. */
const CROWD = 40;

/**
 * Children with the same options can change places, so only the first few of them need ever borrow a
 * slot, and of the others it only matters how many stand at each depth. Those move in bundles.
 */
export function bundleIdentical(items: Item[], subproblem: Subproblem, options: RowList): Item[] {
  if (items.length < CROWD) return items;
  const families = new Map<string, Item[]>();
  for (const item of items) {
    const signature = signatureOf(item, options);
    const family = families.get(signature);
    if (family) family.push(item);
    else families.set(signature, [item]);
  }

  const bundled: Item[] = [];
  for (const family of families.values()) {
    const [model] = family;
    const others = family.splice(subproblem.slotCount).flatMap(({ children }) => children);
    for (const item of family) bundled.push(item);
    for (const size of bundleSizes(others.length, model.groups.length)) {
      bundled.push(bundleOf(others.splice(-size), model, options));
    }
  }
  return bundled;
}

/**
 * Sizes that add up to `count`, and can be dealt into `heaps` heaps of any sizes that do too. Deal
 * the largest first: each is small enough to fit in whichever heap still lacks the most.
 */
export function bundleSizes(count: number, heaps: number): number[] {
  const sizes: number[] = [];
  for (let total = 0; total < count; total += sizes[sizes.length - 1]) {
    const largest = heaps > 1 ? Math.floor(total / (heaps - 1)) + 1 : count;
    sizes.push(Math.min(largest, count - total));
  }
  return sizes;
}

/** Children identical to `model` that all stand at one depth, and use no slot. */
function bundleOf(children: Section[], model: Item, options: RowList): Item {
  const count = children.length;
  const bundle: Item = { children, groups: [], start: options.length, end: options.length };
  for (const { atDepth, start, end } of model.groups) {
    for (let option = start; option < end; option++) {
      const { row, high, low, from, via } = options;
      if (row[option] !== 0) continue;
      options.push(0, count * high[option], count * low[option], from[option], via[option]);
      bundle.groups.push({ atDepth, count, start: bundle.end, end: options.length });
      bundle.end = options.length;
    }
  }
  return bundle;
}

function signatureOf({ groups }: Item, { row, high, low, via }: RowList): string {
  const parts: number[] = [];
  for (const { atDepth, start, end } of groups) {
    for (let option = start; option < end; option++) {
      parts.push(atDepth, row[option], high[option], low[option], via[option]);
    }
  }
  return parts.join();
}
