/** The items under each key, in their order. An item with no key is left out. */
export function groupBy<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => string | undefined,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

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
