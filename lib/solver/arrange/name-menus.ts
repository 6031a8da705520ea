import type { Language } from "@/lib/labels/languages";
import type { Entry, GeneratedMenu } from "@/lib/plan/result";
import type { Settings } from "@/lib/plan/schema";
import { predictableNames } from "./name-predictably";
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
  entry: Entry;
  /** How many generated menus it is in. */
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
 * menus above it. `all` has the section's entries in the site's own order.
 */
export function nameMenus(
  section: Entry,
  all: Member[],
  { layout, grouping }: Settings,
  { more, andMore }: Language,
): void {
  const indexOf = new Map(all.map(({ entry }, index) => [entry, index]));
  const heldBy = ({ children }: Entry, held: number[] = []): number[] => {
    for (const child of children) {
      if (isGenerated(child)) heldBy(child, held);
      else held.push(indexOf.get(child) ?? 0);
    }
    return held;
  };
  // The free layout mixes a whole site's pages, so their folders serve as topics.
  const trails = layout === "free" ? trailsOf(all.map(({ entry }) => entry)) : undefined;

  const queue = [{ menu: section, above: [section.label] }];
  for (const { menu, above } of queue) {
    const generated = menu.children.filter(isGenerated);
    const beside = menu.children.filter((entry) => !isGenerated(entry)).map(({ label }) => label);
    const taken = new Set(beside.map((label) => label.toLowerCase()));
    const isFree = (name: string): boolean => !taken.has(name.toLowerCase());
    const isNew = (name: string): boolean =>
      !above.some((other) => other.toLowerCase() === name.toLowerCase());
    const plain =
      layout === "improve"
        ? [more]
        : grouping === "names"
          ? predictableNames(generated, more)
          : undefined;

    for (const [place, entry] of generated.entries()) {
      const wanted = plain?.[place];
      let name = wanted && [wanted, `${wanted}…`].find(isFree);
      if (plain && !name) entry.toCheck = true;
      else if (entry.toCheck) delete entry.toCheck;
      if (!name) {
        const held = heldBy(entry).sort((a, b) => a - b);
        for (name of namesFor(held, above, all, trails, andMore))
          if (isFree(name) && isNew(name)) break;
      }
      entry.title = entry.label = name ?? "";
      taken.add(entry.label.toLowerCase());
      if (entry.children.some(isGenerated))
        queue.push({ menu: entry, above: [...above, entry.label] });
    }
  }
}

function isGenerated(entry: Entry): entry is GeneratedMenu {
  return entry.kind === "menu";
}

/** Names for a menu, best first, without end. */
function* namesFor(
  held: number[],
  above: string[],
  all: Member[],
  trails: string[][] | undefined,
  andMore: string,
): Generator<string> {
  // A heading that leads to no page is left out of the menus that people see.
  const isVisible = (index: number): boolean =>
    all[index].weight > 0 || all[index].entry.kind === "link";
  const members = held.some(isVisible) ? held.filter(isVisible) : held;

  // A topic alone is a fair name only if the rest of that topic is not in the next menu.
  const [before, after] = [members[0] - 1, members[members.length - 1] + 1];
  const holdsAll = (isInTopic: (index: number) => boolean): boolean =>
    after - before - 1 === members.length &&
    ![before, after].some((index) => index in all && isInTopic(index));

  const titleOf = (index: number): string => all[index].entry.label;
  const sample = sampleOf(members, all);
  const labelsBy = (textOf: (index: number) => string): Label[] =>
    // What a visitor meets first on opening the menu stands for it best, and then what is most visited.
    sample.map((index) => ({
      text: textOf(index),
      prominence: -all[index].depth - 1 / (all[index].weight + 1),
    }));
  const titles = labelsBy(titleOf);
  const summary = summaryOf(titles, andMore);
  if (trails) yield* folderNames({ members, above, trails, summary, holdsAll }, andMore);

  const words = sharedWords(titles);
  const hasWords = (index: number): boolean => startsWithWords(titleOf(index), words);
  if (words && members.every(hasWords)) {
    const savesRoom = words.includes(" ") || summary.includes("…");
    // Two short titles say more than the one word that they share.
    if ((savesRoom || members.length > 2) && holdsAll(hasWords)) yield shorten(words);
    const rests = labelsBy((index) => withoutWords(titleOf(index), words));
    if (savesRoom && rests.every(({ text }) => text)) {
      yield `${shorten(words)}: ${summaryOf(rests, andMore)}`;
    }
  }
  yield summary;
  if (members.length > 2) yield leadersOf(titles, andMore);
  // Pages with the same title still have different addresses.
  yield summaryOf(
    labelsBy((index) => titleFromPath(all[index].entry.path ?? "")),
    andMore,
  );
  for (let count = 2; ; count++) yield `${summary} (${count})`;
}

/** Members from the first to the last, with those that a visitor meets first. */
function sampleOf(members: number[], all: Member[]): number[] {
  if (members.length <= SAMPLE_SIZE) return members;
  const nearest = members.reduce((least, index) => Math.min(least, all[index].depth), Infinity);
  const direct = members.filter((index) => all[index].depth === nearest).slice(0, SAMPLE_SIZE);
  return [...new Set([...evenSample(members, SAMPLE_SIZE), ...direct])].sort((a, b) => a - b);
}
