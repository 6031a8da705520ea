import { titleFromPath } from "@/lib/plan/titles";
import { pageKey } from "@/lib/plan/urls";
import type { Seat } from "./fill-menus";
import { shorten, summaryOf } from "./name-parts";

interface Menu {
  members: number[];
  /** The names of the menus above it. */
  above: string[];
  trails: string[][];
  /** Its name by its pages' own titles. */
  summary: string;
  /** Whether no page of a topic is in another menu. */
  holdsAll: (isInTopic: (seat: number) => boolean) => boolean;
}

/** For each seat, the titles of the folders that its path runs through, and its own last. */
export function trailsOf(seats: Seat[]): string[][] {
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

/** Names from the folder that a menu's pages share, and from the folders in it that they part into. */
export function* folderNames(menu: Menu): Generator<string> {
  const { members, above, trails, summary, holdsAll } = menu;
  const first = trails[members[0]];
  let level = 0;
  while (level < first.length && members.every((seat) => trails[seat][level] === first[level])) {
    level++;
  }
  const topic = first[level - 1];
  if (topic && holdsAll((seat) => trails[seat][level - 1] === topic)) yield shorten(topic);

  const sizes = new Map<string, number>();
  for (const seat of members) {
    const branch = trails[seat][level];
    if (branch) sizes.set(branch, (sizes.get(branch) ?? 0) + 1);
  }
  // A visitor who has come through a menu on the topic need not be told it again.
  const isNews = topic && !above.some((name) => `${name}:`.startsWith(`${shorten(topic)}:`));
  const inTopic = (name: string): string =>
    isNews && !name.startsWith(topic) ? `${shorten(topic)}: ${name}` : name;
  // With a folder for almost every page, the pages' own titles say more.
  if (sizes.size > 0 && sizes.size * 2 <= members.length) {
    yield inTopic(summaryOf([...sizes].map(([text, prominence]) => ({ text, prominence }))));
  }
  if (topic) yield inTopic(summary);
}
