import { groupBy } from "@/lib/plan/group-by";

/** Pairs the items whose key is that of exactly one on each side. */
export function pairUnique<Item>(
  before: Item[],
  after: Item[],
  keyOf: (item: Item) => string | undefined,
  pair: (was: Item, is: Item) => void,
): void {
  const earlier = groupBy(before, keyOf);
  for (const [key, later] of groupBy(after, keyOf)) {
    const others = earlier.get(key);
    if (later.length === 1 && others?.length === 1) pair(others[0], later[0]);
  }
}
