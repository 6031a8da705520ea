import type { Entry } from "@/lib/plan/result";
import { titleFromPath } from "@/lib/plan/titles";
import { pageKey } from "@/lib/plan/urls";
import { shorten, summaryOf } from "./name-parts";

interface Menu {
  members: number[];
  /** The names of the menus above it. */
  above: string[];
  trails: string[][];
  /** Its name by its pages' own titles. */
  summary: string;
  /** Whether no page of a topic is in another menu. */
  holdsAll: (isInTopic: (index: number) => boolean) => boolean;
}

/** For each entry, the titles of the folders that its path runs through, and its own last. */
export function trailsOf(entries: Entry[]): string[][] {
  const keys = entries.map((entry) => pageKey(entry.path ?? ""));
  const titles = new Map(keys.map((key, index) => [key, entries[index].label]));
  return keys.map((key, index) => {
    const trail: string[] = [];
    for (let end = key.indexOf("/", 1); end > 0; end = key.indexOf("/", end + 1)) {
      const folder = key.slice(0, end);
      const title = titles.get(folder) ?? titleFromPath(folder);
      titles.set(folder, title);
      trail.push(title);
    }
    trail.push(entries[index].label);
    return trail;
  });
}

/** Names from the folder that a menu's pages share, and from the folders in it that they part into. */
export function* folderNames(menu: Menu, andMore: string): Generator<string> {
  const { members, above, trails, summary, holdsAll } = menu;
  const first = trails[members[0]];
  let level = 0;
  while (level < first.length && members.every((index) => trails[index][level] === first[level])) {
    level++;
  }
  const topic = first[level - 1];
  if (topic && holdsAll((index) => trails[index][level - 1] === topic)) yield shorten(topic);

  const sizes = new Map<string, number>();
  for (const index of members) {
    const branch = trails[index][level];
    if (branch) sizes.set(branch, (sizes.get(branch) ?? 0) + 1);
  }
  // A visitor who has come through a menu on the topic need not be told it again.
  const isNews = topic && !above.some((name) => `${name}:`.startsWith(`${shorten(topic)}:`));
  const inTopic = (name: string): string =>
    isNews && !name.startsWith(topic) ? `${shorten(topic)}: ${name}` : name;
  // With a folder for almost every page, the pages' own titles say more.
  if (sizes.size > 0 && sizes.size * 2 <= members.length) {
    yield inTopic(
      summaryOf(
        [...sizes].map(([text, prominence]) => ({ text, prominence })),
        andMore,
      ),
    );
  }
  if (topic) yield inTopic(summary);
}
