import type { Entry, TopicEntry } from "@/lib/plan/result";
import { titleFromPath } from "@/lib/plan/titles";
import { folderNames, trailsOf } from "./name-by-folder";
import {
  evenSample,
  leadersOf,
  sharedWords,
  shorten,
  startsWithWords,
  summaryOf,
  withoutWords,
  type Label,
} from "./name-parts";

/** One of a section's entries, in its own menu or in a generated one. */
export interface Member {
  entry: TopicEntry;
  depth: number;
  /** The visits of the page and of all beneath it. */
  weight: number;
  /** Its place in the site's own order. */
  position: number;
}

/** A large menu is named from this many of its members, spread evenly. */
const SAMPLE_SIZE = 32;

/**
 * Names each generated menu of a section by what it holds, and unlike the entries beside it and the
 * menus above it. With `byFolder`, for a section that mixes a whole site's pages, their folders serve
 * as topics.
 */
export function nameMenus(section: Entry, known: Map<Entry, Member>, byFolder: boolean): void {
  if (!section.children.some(isGenerated)) return;
  const membersOf = ({ children }: Entry): Member[] =>
    children.flatMap((child) => known.get(child) ?? membersOf(child));
  const all = membersOf(section).sort((a, b) => a.position - b.position);
  const indexOf = new Map(all.map((member, index) => [member, index]));
  const trails = byFolder ? trailsOf(all.map(({ entry }) => entry)) : undefined;

  const queue = [{ menu: section, above: [section.title] }];
  for (const { menu, above } of queue) {
    const beside = menu.children.filter((entry) => !isGenerated(entry)).map(({ title }) => title);
    const taken = new Set([...above, ...beside].map((title) => title.toLowerCase()));
    for (const entry of menu.children.filter(isGenerated)) {
      const held = membersOf(entry).map((member) => indexOf.get(member) ?? 0);
      for (const name of namesFor(
        held.sort((a, b) => a - b),
        above,
        all,
        trails,
      )) {
        entry.title = name;
        if (!taken.has(name.toLowerCase())) break;
      }
      taken.add(entry.title.toLowerCase());
      queue.push({ menu: entry, above: [...above, entry.title] });
    }
  }
}

function isGenerated({ kind }: Entry): boolean {
  return kind === "menu";
}

/** Names for a menu, best first, without end. */
function* namesFor(
  held: number[],
  above: string[],
  all: Member[],
  trails: string[][] | undefined,
): Generator<string> {
  // A heading that leads to no page is left out of the menus that people see.
  const isVisible = (index: number): boolean => all[index].weight > 0;
  const members = held.some(isVisible) ? held.filter(isVisible) : held;

  // A topic alone is a fair name only if the rest of that topic is not in the next menu.
  const [before, after] = [members[0] - 1, members[members.length - 1] + 1];
  const holdsAll = (isInTopic: (index: number) => boolean): boolean =>
    after - before - 1 === members.length &&
    ![before, after].some((index) => index in all && isInTopic(index));

  const titleOf = (index: number): string => all[index].entry.title;
  const sample = sampleOf(members, all);
  const labelsBy = (textOf: (index: number) => string): Label[] =>
    // What a visitor meets first on opening the menu stands for it best, and then what is most visited.
    sample.map((index) => ({
      text: textOf(index),
      prominence: -all[index].depth - 1 / (all[index].weight + 1),
    }));
  const titles = labelsBy(titleOf);
  const summary = summaryOf(titles);
  if (trails) yield* folderNames({ members, above, trails, summary, holdsAll });

  const words = sharedWords(titles);
  const hasWords = (index: number): boolean => startsWithWords(titleOf(index), words);
  if (words && members.every(hasWords)) {
    const savesRoom = words.includes(" ") || summary.includes("…");
    // Two short titles say more than the one word that they share.
    if ((savesRoom || members.length > 2) && holdsAll(hasWords)) yield shorten(words);
    const rests = labelsBy((index) => withoutWords(titleOf(index), words));
    if (savesRoom && rests.every(({ text }) => text)) {
      yield `${shorten(words)}: ${summaryOf(rests)}`;
    }
  }
  yield summary;
  if (members.length > 2) yield leadersOf(titles);
  // Pages with the same title still have different addresses.
  yield summaryOf(labelsBy((index) => titleFromPath(all[index].entry.path)));
  for (let count = 2; ; count++) yield `${summary} (${count})`;
}

/** Members from the first to the last, with those that a visitor meets first. */
function sampleOf(members: number[], all: Member[]): number[] {
  if (members.length <= SAMPLE_SIZE) return members;
  const nearest = members.reduce((least, index) => Math.min(least, all[index].depth), Infinity);
  const direct = members.filter((index) => all[index].depth === nearest).slice(0, SAMPLE_SIZE);
  return [...new Set([...evenSample(members, SAMPLE_SIZE), ...direct])].sort((a, b) => a - b);
}
