import type { Entry } from "@/lib/plan/result";

/** An entry whose depth is settled. */
export interface Seat {
  entry: Entry;
  /** Its place in the site's own order. */
  position: number;
  depth: number;
}

/** Returns a section's menu: the entries at `topDepth`, and generated menus that hold the rest. */
export function fillMenus(seats: Seat[], topDepth: number, width: number): Entry[] {
  const levels: Seat[][] = [[]];
  for (const seat of seats) {
    while (levels.length <= seat.depth - topDepth) levels.push([]);
    levels[seat.depth - topDepth].push(seat);
  }
  for (let level = levels.length - 1; level > 0; level--) {
    for (const group of neighbours(levels[level].sort(inSiteOrder), width)) {
      levels[level - 1].push(group.length === 1 ? group[0] : menuOf(group));
    }
  }
  return levels[0].sort(inSiteOrder).map(({ entry }) => entry);
}

function inSiteOrder(a: Seat, b: Seat): number {
  return a.position - b.position;
}

/** Cuts a list into the fewest runs of at most `width`, as even in length as they can be. */
function neighbours(seats: Seat[], width: number): Seat[][] {
  const count = Math.ceil(seats.length / width);
  const startOf = (run: number): number => Math.ceil((run * seats.length) / count);
  return Array.from({ length: count }, (_, run) => seats.slice(startOf(run), startOf(run + 1)));
}

function menuOf(group: Seat[]): Seat {
  const children = group.map(({ entry }) => entry);
  const [first, last] = [children[0], children[children.length - 1]];
  const title = `${first.title.split(" – ")[0]} – ${last.title.split(" – ").at(-1)}`;
  return { ...group[0], entry: { kind: "menu", title, children } };
}
