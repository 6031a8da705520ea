import type { Entry, TopicEntry } from "@/lib/plan/result";

/** One of a section's entries, once its depth is settled. */
export interface Seat {
  entry: TopicEntry;
  depth: number;
  /** The visits of the page and of all beneath it. */
  weight: number;
}

/** A place in a menu: one seat, or a generated menu with all that it holds. */
export interface Slot {
  entry: Entry;
  /** The indexes of the seats in it or beneath it, in rising order. */
  members: number[];
  /** A generated menu's own slots. */
  slots: Slot[];
}

/**
 * Takes a section's seats in the site's own order, and returns its menu: the seats at `topDepth`,
 * and generated menus, as yet without names, that hold the others with their neighbours.
 */
export function fillMenus(seats: Seat[], topDepth: number, width: number): Slot[] {
  const levels: Slot[][] = [[]];
  for (const [index, { entry, depth }] of seats.entries()) {
    while (levels.length <= depth - topDepth) levels.push([]);
    levels[depth - topDepth].push({ entry, members: [index], slots: [] });
  }
  for (let level = levels.length - 1; level > 0; level--) {
    // A nested menu goes where most of its members are, so that ranges overlap as little as can be.
    levels[level].sort((a, b) => middleOf(a) - middleOf(b));
    for (const run of evenRuns(levels[level], width)) {
      levels[level - 1].push(run.length === 1 ? run[0] : menuOf(run));
    }
  }
  return levels[0].sort(byFirstMember);
}

function middleOf({ members }: Slot): number {
  return members[members.length >> 1];
}

function byFirstMember(a: Slot, b: Slot): number {
  return a.members[0] - b.members[0];
}

/** Cuts a list into the fewest runs of at most `width`, as even in length as they can be. */
function evenRuns(slots: Slot[], width: number): Slot[][] {
  const count = Math.ceil(slots.length / width);
  const startOf = (run: number): number => Math.ceil((run * slots.length) / count);
  return Array.from({ length: count }, (_, run) => slots.slice(startOf(run), startOf(run + 1)));
}

function menuOf(slots: Slot[]): Slot {
  const members: number[] = [];
  for (const slot of slots.sort(byFirstMember)) for (const seat of slot.members) members.push(seat);
  const children = slots.map(({ entry }) => entry);
  return {
    entry: { kind: "menu", title: "", children },
    members: members.sort((a, b) => a - b),
    slots,
  };
}
