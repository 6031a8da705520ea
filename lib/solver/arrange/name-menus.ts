import { titleFromPath } from "@/lib/plan/titles";
import { pageKey } from "@/lib/plan/urls";
import type { Seat, Slot } from "./fill-menus";
import {
  sharedWords,
  shorten,
  startsWithWords,
  summaryOf,
  withoutWords,
  type Label,
} from "./name-parts";

/** The section whose generated menus are being named. */
interface Section {
  seats: Seat[];
  /** For each seat, the titles of the folders that its path runs through, and its own last. */
  trails: string[][] | undefined;
}

/**
 * Names each generated menu by what it holds, and unlike the entries beside it and the menu above.
 * With `byFolder`, for a section that mixes a whole site's pages, their folders serve as topics.
 */
export function nameMenus(top: Omit<Slot, "members">, seats: Seat[], byFolder: boolean): void {
  const section = { seats, trails: byFolder ? trailsOf(seats) : undefined };
  const queue = [top];
  for (const { entry, slots } of queue) {
    const taken = new Set([entry, ...entry.children].map(({ title }) => title.toLowerCase()));
    for (const slot of slots) {
      if (slot.entry.kind !== "menu") continue;
      for (const name of namesFor(slot.members, section)) {
        slot.entry.title = name;
        if (!taken.has(name.toLowerCase())) break;
      }
      taken.add(slot.entry.title.toLowerCase());
      queue.push(slot);
    }
  }
}

/** Names for a menu, best first, without end. */
function* namesFor(members: number[], { seats, trails }: Section): Generator<string> {
  // A heading that leads to no page is left out of the menus that people see.
  const visible = members.filter((seat) => seats[seat].weight > 0);
  const named = visible.length > 0 ? visible : members;
  const labelsBy = (textOf: (seat: number) => string): Label[] =>
    named.map((seat) => ({ text: textOf(seat), weight: seats[seat].weight }));
  const titles = labelsBy((seat) => seats[seat].entry.title);

  // A topic alone is a fair name only if the rest of that topic is not in the next menu.
  const [before, after] = [members[0] - 1, members[members.length - 1] + 1];
  const holdsAll = (isInTopic: (seat: number) => boolean): boolean =>
    after - before - 1 === members.length &&
    ![before, after].some((seat) => seat in seats && isInTopic(seat));

  if (trails) {
    const level = sharedLevels(named.map((seat) => trails[seat]));
    const topic = trails[named[0]][level - 1];
    const branches = labelsBy((seat) => trails[seat][level] ?? topic);
    const hasFewBranches = new Set(branches.map(({ text }) => text)).size * 2 <= named.length;
    const summary = summaryOf(hasFewBranches ? branches : titles);
    if (topic && holdsAll((seat) => trails[seat][level - 1] === topic)) yield shorten(topic);
    yield topic && !summary.startsWith(topic) ? `${shorten(topic)}: ${summary}` : summary;
  }

  const words = sharedWords(titles);
  const summary = summaryOf(titles);
  if (words) {
    if (holdsAll((seat) => startsWithWords(seats[seat].entry.title, words))) yield shorten(words);
    const rests = labelsBy((seat) => withoutWords(seats[seat].entry.title, words));
    const savesRoom = words.includes(" ") || summary.includes("…");
    if (savesRoom && rests.every(({ text }) => text)) {
      yield `${shorten(words)}: ${summaryOf(rests)}`;
    }
  }
  yield summary;
  // Pages with the same title still have different addresses.
  yield summaryOf(labelsBy((seat) => titleFromPath(seats[seat].entry.path)));
  for (let count = 2; ; count++) yield `${summary} (${count})`;
}

function trailsOf(seats: Seat[]): string[][] {
  const keys = seats.map(({ entry }) => pageKey(entry.path));
  const titles = new Map(keys.map((key, seat) => [key, seats[seat].entry.title]));
  return keys.map((key, seat) => {
    const trail: string[] = [];
    for (let end = key.indexOf("/", 1); end > 0; end = key.indexOf("/", end + 1)) {
      const folder = key.slice(0, end);
      const title = titles.get(folder) ?? titleFromPath(folder);
      titles.set(folder, title);
      trail.push(title);
    }
    trail.push(seats[seat].entry.title);
    return trail;
  });
}

/** How many steps all the trails take together. */
function sharedLevels(trails: string[][]): number {
  const level = trails[0].findIndex((title, at) => trails.some((trail) => trail[at] !== title));
  return level < 0 ? trails[0].length : level;
}
