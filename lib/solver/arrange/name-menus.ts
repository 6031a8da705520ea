import { titleFromPath } from "@/lib/plan/titles";
import type { Seat, Slot } from "./fill-menus";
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

/** A large menu is named from this many of its members, spread evenly. */
const SAMPLE_SIZE = 32;

/**
 * Names each generated menu of a section by what it holds, and unlike the entries beside it and the
 * menus above it. With `byFolder`, for a section that mixes a whole site's pages, their folders serve
 * as topics.
 */
export function nameMenus(top: Omit<Slot, "members">, seats: Seat[], byFolder: boolean): void {
  const trails = byFolder ? trailsOf(seats) : undefined;
  const queue = [{ menu: top, above: [top.entry.title] }];
  for (const { menu, above } of queue) {
    const beside = menu.slots.map(({ entry }) => entry.title);
    const taken = new Set([...above, ...beside].map((title) => title.toLowerCase()));
    for (const slot of menu.slots) {
      const { entry } = slot;
      if (entry.kind !== "menu") continue;
      for (const name of namesFor(slot, above, seats, trails)) {
        entry.title = name;
        if (!taken.has(name.toLowerCase())) break;
      }
      taken.add(entry.title.toLowerCase());
      if (slot.slots.some((inner) => inner.entry.kind === "menu")) {
        queue.push({ menu: slot, above: [...above, entry.title] });
      }
    }
  }
}

/** Names for a menu, best first, without end. */
function* namesFor(
  slot: Slot,
  above: string[],
  seats: Seat[],
  trails: string[][] | undefined,
): Generator<string> {
  // A heading that leads to no page is left out of the menus that people see.
  const isVisible = (seat: number): boolean => seats[seat].weight > 0;
  const members =
    slot.members.every(isVisible) || !slot.members.some(isVisible)
      ? slot.members
      : slot.members.filter(isVisible);

  // A topic alone is a fair name only if the rest of that topic is not in the next menu.
  const [before, after] = [members[0] - 1, members[members.length - 1] + 1];
  const holdsAll = (isInTopic: (seat: number) => boolean): boolean =>
    after - before - 1 === members.length &&
    ![before, after].some((seat) => seat in seats && isInTopic(seat));

  const titleOf = (seat: number): string => seats[seat].entry.title;
  const sample = sampleOf(members, slot);
  const labelsBy = (textOf: (seat: number) => string): Label[] =>
    // What a visitor meets first on opening the menu stands for it best, and then what is most visited.
    sample.map((seat) => ({
      text: textOf(seat),
      prominence: -seats[seat].depth - 1 / (seats[seat].weight + 1),
    }));
  const titles = labelsBy(titleOf);
  const summary = summaryOf(titles);
  if (trails) yield* folderNames({ members, above, trails, summary, holdsAll });

  const words = sharedWords(titles);
  const hasWords = (seat: number): boolean => startsWithWords(titleOf(seat), words);
  if (words && members.every(hasWords)) {
    const savesRoom = words.includes(" ") || summary.includes("…");
    // Two short titles say more than the one word that they share.
    if ((savesRoom || members.length > 2) && holdsAll(hasWords)) yield shorten(words);
    const rests = labelsBy((seat) => withoutWords(titleOf(seat), words));
    if (savesRoom && rests.every(({ text }) => text)) {
      yield `${shorten(words)}: ${summaryOf(rests)}`;
    }
  }
  yield summary;
  if (members.length > 2) yield leadersOf(titles);
  // Pages with the same title still have different addresses.
  yield summaryOf(labelsBy((seat) => titleFromPath(seats[seat].entry.path)));
  for (let count = 2; ; count++) yield `${summary} (${count})`;
}

/** Members from the first to the last, with those that stand in the menu itself. */
function sampleOf(members: number[], menu: Slot): number[] {
  if (members.length <= SAMPLE_SIZE) return members;
  const direct = menu.slots.filter(({ entry }) => entry.kind === "page");
  const sample = [...evenSample(members, SAMPLE_SIZE), ...direct.map((slot) => slot.members[0])];
  return [...new Set(sample)].sort((a, b) => a - b);
}
