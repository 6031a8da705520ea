import { isAlphabetic, lettersToTell, sortKey } from "@/lib/labels/order";
import { topicWordsOf } from "@/lib/labels/topics";
import type { Entry } from "@/lib/plan/result";

/** One of the entries that compete for the places of a menu. */
export interface Member {
  entry: Entry;
  /** The greatest depth at which it keeps its limits. */
  latest: number;
  /** The visits of the page and of all beneath it. */
  weight: number;
}

/** The menu at hand. */
export interface Frame {
  places: number;
  /** The depth of the entries that stand in it. */
  depth: number;
  /** The width of a generated menu. */
  width: number;
  /** Its label, whose words are no topic within it. */
  label: string;
}

/** Ranges may nest this many levels more than their number needs, to keep the limits in them. */
const SPARE_LEVELS = 2;
/** A range is best cut between first letters, and at worst anywhere. */
const CUTS = [1, 2, 3, Number.MAX_SAFE_INTEGER];

/**
 * Chooses the generated menus for more members than there are places, so that their names can tell a
 * visitor what is in them. The other members stand in the menu itself. A group may be wider than a
 * menu, and then has groups of its own. None if the limits allow no such choice.
 */
export function groupByNames<M extends Member>(members: M[], frame: Frame): M[][] | undefined {
  return byTopics(members, frame) ?? underMore(members, frame) ?? byRanges(members, frame);
}

/** The largest topics first, for as long as there are too many entries. */
function byTopics<M extends Member>(members: M[], frame: Frame): M[][] | undefined {
  const { places, depth, width, label } = frame;
  if (members.length > places * width) return undefined;
  const said = topicWordsOf(label).all;
  const words = new Map(members.map((member) => [member, topicWordsOf(member.entry.label)]));
  const movable = members.filter(({ latest }) => latest > depth);

  // Two labels that end alike may do so by chance.
  const candidates = (["first", "last"] as const).flatMap((end) => {
    const groups = new Map<string, M[]>();
    for (const member of movable) {
      const stem = words.get(member)?.[end];
      if (stem && !said.has(stem)) groups.set(stem, [...(groups.get(stem) ?? []), member]);
    }
    return [...groups].filter(
      ([, { length }]) => length >= (end === "first" ? 2 : 3) && length <= width,
    );
  });

  const chosen: [string, M[]][] = [];
  const mentions = (group: M[], stem: string): boolean =>
    group.some((member) => words.get(member)?.all.has(stem));
  let count = members.length;
  for (const [stem, group] of candidates.sort(([, a], [, b]) => b.length - a.length)) {
    if (chosen.some(([other, held]) => mentions(held, stem) || mentions(group, other))) continue;
    chosen.push([stem, group]);
    count -= group.length - 1;
    if (count <= places) return chosen.map(([, held]) => held);
  }
  return undefined;
}

/** One menu for the least visited, if one is enough. */
function underMore<M extends Member>(members: M[], frame: Frame): M[][] | undefined {
  const rest = new Set(byClaim(members, frame).slice(frame.places - 1));
  const fits = rest.size <= frame.width && [...rest].every(({ latest }) => latest > frame.depth);
  return fits ? [members.filter((member) => rest.has(member))] : undefined;
}

/** Those that must stand in the menu itself, and then the most visited. */
function byClaim<M extends Member>(members: M[], { depth }: Frame): M[] {
  const isBound = ({ latest }: M): number => Number(latest <= depth);
  return members.toSorted((a, b) => isBound(b) - isBound(a) || b.weight - a.weight);
}

/**
 * Ranges of the alphabet or of dates, as shallow as can be. A member stays out of them only if it
 * must, or if it has more visits than any that goes in.
 */
function byRanges<M extends Member>(members: M[], frame: Frame): M[][] | undefined {
  const { places, depth, width } = frame;
  if (!members.every(({ entry }) => isAlphabetic(entry.label))) return undefined;
  const claims = byClaim(members, frame);
  const bound = claims.filter(({ latest }) => latest <= depth).length;
  const sorted = members
    .map((member) => ({ member, key: sortKey(member.entry.label) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ member }) => member);

  let least = 1;
  while (bound + Math.max(1, places - bound) * width ** least < members.length) least++;
  for (let levels = least; levels <= least + SPARE_LEVELS; levels++) {
    const capacity = width ** levels;
    if (!Number.isSafeInteger(capacity * members.length)) break;
    for (let outside = places - 1; outside >= bound; outside--) {
      const standsOut = outside === bound || claims[outside - 1].weight > claims[outside].weight;
      if (!standsOut || (places - outside) * capacity < members.length - outside) continue;
      const direct = new Set(claims.slice(0, outside));
      const rest = sorted.filter((member) => !direct.has(member));
      // Kraft's inequality: a member's share of a range shrinks with each level that it may sink.
      const sizes = rest.map(({ latest }) => width ** (levels - Math.min(levels, latest - depth)));
      const ranges = cutRanges(rest, sizes, capacity, places - outside);
      if (ranges) return ranges.filter(({ length }) => length > 1);
    }
  }
  return undefined;
}

/** At most `most` ranges within `capacity`: as few as the plainest cuts allow, and then even. */
function cutRanges<M extends Member>(
  sorted: M[],
  sizes: number[],
  capacity: number,
  most: number,
): M[][] | undefined {
  const gaps = sorted.map(({ entry }, index) =>
    index === 0 ? 0 : lettersToTell(sorted[index - 1].entry.label, entry.label),
  );
  /** Where each range starts, if each is filled in turn. */
  function startsFor(letters: number, limit: number): number[] | undefined {
    const starts = [0];
    let [filled, cut, filledAtCut] = [0, 0, 0];
    for (const [index, size] of sizes.entries()) {
      if (gaps[index] <= letters) [cut, filledAtCut] = [index, filled];
      filled += size;
      if (filled <= limit) continue;
      filled -= filledAtCut;
      if (cut === starts.at(-1) || filled > limit) return undefined;
      starts.push(cut);
      filledAtCut = 0;
    }
    return starts;
  }

  for (const letters of CUTS) {
    let starts = startsFor(letters, capacity);
    if (!starts || starts.length > most) continue;
    for (let [fails, fits] = [0, capacity]; fits - fails > 1;) {
      const limit = Math.floor((fails + fits) / 2);
      const evener = startsFor(letters, limit);
      if (evener && evener.length <= starts.length) [fits, starts] = [limit, evener];
      else fails = limit;
    }
    return starts.map((start, index, all) => sorted.slice(start, all[index + 1]));
  }
  return undefined;
}
