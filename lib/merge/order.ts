import { once } from "@/lib/plan/once";
import { Tree, type KnownPage } from "./rows";

/** The old Today, the new one and the plan. */
export type Trees = Record<"base" | "theirs" | "ours", Tree>;

/**
 * The merged rows in the plan's order, with the site's changes to it. A menu takes the site's new order
 * unless the plan has given it its own. Each of `arrivals` follows the entry that it follows on the site.
 */
export function inMergedOrder(
  rows: Map<number, KnownPage>,
  arrivals: ReadonlySet<number>,
  { base, theirs, ours }: Trees,
): KnownPage[] {
  // A map keeps the plan's order, with the new rows after it.
  const ranks = new Map([...rows.keys()].map((id, index) => [id, index]));
  const rankOf = (id: number): number => ranks.get(id) ?? 0;
  const earlier = new Map(base.topics.map(({ page }, index) => [page?.id, index]));
  const planned = once(() => new Map(ours.topics.map(({ page }, index) => [page?.id, index])));
  const rises = (ids: number[], order: Map<number | undefined, number>): boolean =>
    ids.every(
      (id, index) => index === 0 || (order.get(ids[index - 1]) ?? 0) < (order.get(id) ?? 0),
    );

  for (const { children } of theirs.topics) {
    if (children.length < 2) continue;
    const ids = children.flatMap(({ page }) => (page && rows.has(page.id) ? page.id : []));
    const isHere = (id: number): boolean => ours.parentOf(id) === theirs.parentOf(id);
    const staying = ids.filter((id) => !arrivals.has(id) && isHere(id));
    const common = staying.filter((id) => base.parentOf(id) === theirs.parentOf(id));

    const inOldOrder = (): number[] =>
      common.toSorted((a, b) => (earlier.get(a) ?? 0) - (earlier.get(b) ?? 0));
    if (!rises(common, earlier) && rises(inOldOrder(), planned())) {
      const slots = common.map(rankOf).sort((a, b) => a - b);
      common.forEach((id, index) => ranks.set(id, slots[index]));
    }

    // Fractions of a rank keep each arrival between its neighbour and the next row.
    const step = 1 / (2 * ids.length + 2);
    if (staying.length === 0 && ids.every((id) => !ours.pageOf(id))) continue;
    let last = staying.length > 0 ? rankOf(staying[0]) - 0.5 : rankOf(ids[0]);
    for (const id of ids) {
      if (arrivals.has(id)) ranks.set(id, (last += step));
      else if (isHere(id)) last = rankOf(id);
    }
  }
  return [...rows.values()].sort((a, b) => rankOf(a.id) - rankOf(b.id));
}
