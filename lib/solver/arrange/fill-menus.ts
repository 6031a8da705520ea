import type { Entry } from "@/lib/plan/result";
import { generatedMenu } from "./entry-of";

/** An entry or a generated menu, with the indexes of the section's entries in it, in rising order. */
interface Run {
  entry: Entry;
  members: number[];
}

/**
 * Takes a section's entries in the site's own order, and returns its menu: those at `topDepth`, and
 * generated menus, as yet without names, that hold the others with their neighbours.
 */
export function fillMenus(
  placed: { entry: Entry; depth: number }[],
  topDepth: number,
  width: number,
): Entry[] {
  const levels: Run[][] = [[]];
  for (const [index, { entry, depth }] of placed.entries()) {
    while (levels.length <= depth - topDepth) levels.push([]);
    levels[depth - topDepth].push({ entry, members: [index] });
  }
  for (let level = levels.length - 1; level > 0; level--) {
    // A nested menu goes where most of its members are, so that ranges overlap as little as can be.
    levels[level].sort((a, b) => middleOf(a) - middleOf(b));
    for (const runs of evenParts(levels[level], width)) {
      levels[level - 1].push(runs.length === 1 ? runs[0] : menuOf(runs));
    }
  }
  return entriesOf(levels[0]);
}

function middleOf({ members }: Run): number {
  return members[members.length >> 1];
}

function entriesOf(runs: Run[]): Entry[] {
  return runs.sort((a, b) => a.members[0] - b.members[0]).map(({ entry }) => entry);
}

/** Cuts a list into the fewest parts of at most `width`, as even in length as they can be. */
function evenParts<T>(list: T[], width: number): T[][] {
  const count = Math.ceil(list.length / width);
  const startOf = (part: number): number => Math.ceil((part * list.length) / count);
  return Array.from({ length: count }, (_, part) => list.slice(startOf(part), startOf(part + 1)));
}

function menuOf(runs: Run[]): Run {
  const members: number[] = [];
  for (const run of runs) for (const member of run.members) members.push(member);
  return {
    entry: generatedMenu(entriesOf(runs)),
    members: members.sort((a, b) => a - b),
  };
}
