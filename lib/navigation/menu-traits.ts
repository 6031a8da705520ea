import { listEntries } from "@/lib/plan/entries";
import type { MenuChoice, MenuTraits } from "@/lib/plan/menu-choice";
import type { Entry, GeneratedMenu } from "@/lib/plan/result";
import { pageKey } from "@/lib/plan/urls";

// A generated menu has no path, and each solve makes it afresh. It counts as the same menu while
// it is in the same section, keeps most of its members, and is mostly made of them.

/** Enough to judge "most" by, and keeps a choice small where a menu leads to thousands of pages. */
const SAMPLE_SIZE = 32;

interface Match {
  menu: Entry;
  /** The share of members in common: above a half, and 1 if nothing has changed. */
  likeness: number;
}

export type MenuFinder = (wanted: Pick<MenuChoice, "section" | "holds">) => Match[];

/** The generated menus of one section. */
interface SectionIndex {
  /** The menus that each member is in, however deeply, by the member's key. */
  holders: Map<string, Entry[]>;
  sizes: Map<Entry, number>;
}

/** What an entry is known by within its section. A link that a shortcut left stands for its page. */
export function pathOrTarget(entry: Exclude<Entry, GeneratedMenu>): string {
  return entry.kind === "link" ? (entry.path ?? entry.link) : entry.path;
}

/** What a generated menu will be recognised by. Its name and its order play no part. */
export function traitsOf(menu: Entry): MenuTraits {
  const members = membersOf(menu).sort();
  const step = Math.max(1, members.length / SAMPLE_SIZE);
  const length = Math.min(members.length, SAMPLE_SIZE);
  const sample = Array.from({ length }, (_, index) => members[Math.floor(index * step)]);
  return { sample, count: members.length };
}

/** Finds the menus of a layout that a choice may have meant. */
export function menuFinder(tree: Entry): MenuFinder {
  const sections = new Map<string, Entry>();
  for (const { entry } of listEntries(tree)) {
    if (entry.kind === "menu" || entry.children.length === 0) continue;
    sections.set(pageKey(pathOrTarget(entry)), entry);
  }
  const indexes = new Map<Entry, SectionIndex>();

  return ({ section: path, holds }) => {
    const section = sections.get(pageKey(path));
    if (!section) return [];
    if (!holds) return [{ menu: section, likeness: 1 }];

    const index = indexes.get(section) ?? indexSection(section);
    indexes.set(section, index);
    return matchTraits(holds, index);
  };
}

function matchTraits({ sample, count }: MenuTraits, { holders, sizes }: SectionIndex): Match[] {
  const hits = new Map<Entry, number>();
  for (const path of sample) {
    for (const menu of holders.get(pageKey(path)) ?? []) hits.set(menu, (hits.get(menu) ?? 0) + 1);
  }
  return [...hits]
    .map(([menu, found]) => {
      const shared = (found / sample.length) * count;
      return { menu, likeness: shared / Math.max(count, sizes.get(menu) ?? 0) };
    })
    .filter(({ likeness }) => likeness > 0.5);
}

function indexSection(section: Entry): SectionIndex {
  const index: SectionIndex = { holders: new Map(), sizes: new Map() };
  const stack = [{ menu: section, trail: [] as Entry[] }];
  for (let step = stack.pop(); step; step = stack.pop()) {
    const { menu, trail } = step;
    for (const child of menu.children) {
      if (child.kind === "menu") stack.push({ menu: child, trail: [...trail, child] });
      else if (trail.length > 0) {
        index.holders.set(pageKey(pathOrTarget(child)), trail);
        for (const holder of trail) index.sizes.set(holder, (index.sizes.get(holder) ?? 0) + 1);
      }
    }
  }
  return index;
}

/** The paths of the pages and sections in a generated menu, and in the generated menus within it. */
function membersOf(menu: Entry): string[] {
  const members: string[] = [];
  const stack = [menu];
  for (let next = stack.pop(); next; next = stack.pop()) {
    for (const child of next.children) {
      if (child.kind === "menu") stack.push(child);
      else members.push(pathOrTarget(child));
    }
  }
  return members;
}
