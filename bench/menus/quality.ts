import { listEntries, visibleTree, type Placement } from "@/lib/plan/entries";
import type { Entry } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { isPredictable } from "./predictable";

const LONGEST = 40;
const SEPARATOR = /\s[-–—|·•»:]+\s|[|｜]/;

export interface Quality {
  mainMenu: number;
  /** The labels that a menu shows, and those of every entry, the ones in lists included. */
  inMenus: { labels: number; poor: number };
  all: { labels: number; poor: number };
  generated: number;
  predictable: number;
}

/** A label is poor if it carries the site's name, repeats a neighbour or runs past 40 characters. */
export function qualityOf(plan: Plan, layout: Entry): Quality {
  const tree = visibleTree(layout);
  const brands = brandsOf(plan);
  const placements = listEntries(tree).slice(1);
  const ids = new Map(placements.map((placement, index) => [placement, index]));
  const keyOf = ({ entry, parent }: Placement): string =>
    [
      parent && ids.get(parent),
      entry.place === "list" ? "" : entry.place,
      entry.label.toLowerCase(),
    ].join();
  const keys = new Map(placements.map((placement) => [placement, keyOf(placement)]));
  const counts = new Map<string | undefined, number>();
  for (const key of keys.values()) counts.set(key, (counts.get(key) ?? 0) + 1);

  const isPoor = (placement: Placement): boolean => {
    const { label } = placement.entry;
    const parts = label.split(SEPARATOR).map((part) => part.trim());
    const isBranded = parts.length > 1 && parts.some((part) => brands.has(part));
    // A number in brackets tells a visitor no more than the repeat did.
    const isRepeat = counts.get(keys.get(placement)) !== 1 || / \(\d{1,2}\)$/.test(label);
    return label.length > LONGEST || isBranded || isRepeat;
  };
  const isShown = ({ entry, parent }: Placement): boolean =>
    entry.place !== "list" && (!parent || isShown(parent));
  const tally = (some: Placement[]): Quality["all"] => ({
    labels: some.length,
    poor: some.filter(isPoor).length,
  });

  const generated = placements.filter(({ entry }) => entry.kind === "menu");
  return {
    mainMenu: tree.children.filter(({ place }) => !place).length,
    inMenus: tally(placements.filter(isShown)),
    all: tally(placements),
    generated: generated.length,
    predictable: generated.filter(
      ({ entry, parent }) => parent && isPredictable(entry, parent.entry),
    ).length,
  };
}

/** The phrases that a tenth of the titles start or end with. */
function brandsOf({ pages }: Plan): Set<string> {
  const titles = pages.flatMap(({ title }) => title ?? []);
  const counts = new Map<string, number>();
  for (const parts of titles
    .map((title) => title.split(SEPARATOR))
    .filter(({ length }) => length > 1)) {
    for (const end of [parts[0], parts[parts.length - 1]])
      counts.set(end.trim(), (counts.get(end.trim()) ?? 0) + 1);
  }
  return new Set(
    [...counts].filter(([, count]) => count >= Math.max(2, titles.length / 10)).map(([end]) => end),
  );
}
