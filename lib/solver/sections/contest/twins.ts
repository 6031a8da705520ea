import type { Section } from "../section";
import type { RowList } from "../tables/row-list";
import type { Contender } from "./options";
import type { Stance } from "./stance";

/** Among fewer children than this, looking for twins costs more than it saves. */
const CROWD = 40;

/**
 * Children with the same options can change places, so only the first few of them need ever borrow a
 * slot, and of the others it only matters how many take each seat. Those move in bundles.
 */
export function bundleTwins(
  contenders: Contender[],
  stance: Stance,
  options: RowList,
): Contender[] {
  if (contenders.length < CROWD) return contenders;
  const families = new Map<string, Contender[]>();
  for (const contender of contenders) {
    const signature = signatureOf(contender, options);
    const family = families.get(signature);
    if (family) family.push(contender);
    else families.set(signature, [contender]);
  }

  const bundled: Contender[] = [];
  for (const family of families.values()) {
    const [model] = family;
    const others = family.splice(stance.slotCount).flatMap(({ children }) => children);
    for (const contender of family) bundled.push(contender);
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

/** Twins of `model` that all take the same seat, and use no slot. */
function bundleOf(children: Section[], model: Contender, options: RowList): Contender {
  const count = children.length;
  const bundle: Contender = { children, groups: [], start: options.length, end: options.length };
  for (const { seat, start, end } of model.groups) {
    for (let option = start; option < end; option++) {
      const { row, high, low, from, via } = options;
      if (row[option] !== 0) continue;
      options.push(0, count * high[option], count * low[option], from[option], via[option]);
      bundle.groups.push({ seat, count, start: bundle.end, end: options.length });
      bundle.end = options.length;
    }
  }
  return bundle;
}

function signatureOf({ groups }: Contender, { row, high, low, via }: RowList): string {
  const parts: number[] = [];
  for (const { seat, start, end } of groups) {
    for (let option = start; option < end; option++) {
      parts.push(seat, row[option], high[option], low[option], via[option]);
    }
  }
  return parts.join();
}
