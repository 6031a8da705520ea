const MOST_ROWS = 100;

/** As much of a list as a report prints. */
export interface Excerpt<Item> {
  items: Item[];
  total: number;
}

export function excerpt<Item>(items: Item[]): Excerpt<Item> {
  return { items: items.slice(0, MOST_ROWS), total: items.length };
}
