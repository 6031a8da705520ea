import { ownFolder, pageKey } from "@/lib/plan/urls";
import { Hint } from "../read/hints";
import { headingsIn } from "./items";
import { isSiteWide, type Learned, type MenuTree } from "./menu-tree";
import { isInText } from "./positions";
import { shareIn, type Site, type SiteBlock, type SiteItem } from "./site";

/** A sidebar, and the entry whose page it was found on. */
interface Finding {
  block: SiteBlock;
  entry: Learned;
  tree: MenuTree;
  site: Site;
}

interface Rule {
  name: string;
  /** Finishes the sentence "It …". */
  says: string;
  /** The entry whose menu it is, or "none". Nothing if the rule does not hold. */
  find: (finding: Finding) => Learned | "none" | undefined;
}

/** Whose menu a sidebar is. The first rule that holds says, and with none it belongs to no section. */
export const SECTION_RULES: Rule[] = [
  {
    name: "namedGroups",
    says: "has groups that are named as that menu's entries",
    find: ({ block: { items }, entry }) =>
      items.length > 1 &&
      items.every(
        (item) => !item.target && neighboursOf(entry).some(({ label }) => label === item.label),
      )
        ? entry.parent
        : undefined,
  },
  {
    name: "knownEntries",
    says: "is mostly entries that are in that menu already",
    find: usualParent,
  },
  {
    name: "otherHeader",
    says: "is another template's main menu",
    find: ({ block: { hints, items } }) =>
      hints & (Hint.header | Hint.primary) &&
      !(hints & (Hint.sidebar | Hint.content)) &&
      headingsIn(items) > 1
        ? "none"
        : undefined,
  },
  {
    name: "crossReferences",
    says: "leads only to pages that have their places elsewhere",
    find: ({ block, tree }) =>
      [...block.targets].every((target) => tree.entriesOf(target).some((one) => !isSiteWide(one)))
        ? "none"
        : undefined,
  },
  {
    name: "inFolder",
    says: "leads to pages in that section's folder",
    find: ({ block, entry }) => (leadsBeneath(block, entry) ? entry : undefined),
  },
  {
    // Two entries of the main menu may open pages of one sidebar.
    name: "inNeighboursFolder",
    says: "lists that section's page, and leads to pages in its folder",
    find: ({ block, entry, site }) =>
      entry.depth === 1
        ? neighboursOf(entry).find(
            (other) =>
              other.target &&
              other.target !== site.home &&
              block.targets.has(other.target) &&
              leadsBeneath(block, other),
          )
        : undefined,
  },
  {
    name: "listsItsPage",
    says: "lists that section's page",
    find: ({ block, entry }) =>
      entry.target && block.targets.has(entry.target) ? entry : undefined,
  },
  {
    name: "inOneSection",
    says: "is named as a menu, and no other section's page has it",
    find: ({ block, entry, site }) => {
      const hasIt = ({ target }: Learned): boolean =>
        target !== undefined &&
        target !== entry.target &&
        site
          .blocksOf(target)
          .some((other) => !isInText(other) && shareIn(block.targets, other.targets) > 0.5);
      return entry.depth === 1 && block.hints & Hint.nav && !neighboursOf(entry).some(hasIt)
        ? entry
        : undefined;
    },
  },
];

/** The entry whose menu a sidebar is, and what the rule that found it says. */
export function sectionOf(finding: Finding): { section: Learned; rule: string } | undefined {
  for (const { says, find } of SECTION_RULES) {
    const section = find(finding);
    if (section) return section === "none" ? undefined : { section, rule: says };
  }
  return undefined;
}

function neighboursOf({ parent }: Learned): Learned[] {
  return parent?.children ?? [];
}

function leadsBeneath({ targets }: SiteBlock, { target }: Learned): boolean {
  const folder = `${ownFolder(target?.path ?? "")}/`;
  return shareIn(targets, { has: ({ path = "" }) => pageKey(path).startsWith(folder) }) >= 0.5;
}

/** The parent that about half of a sidebar's entries have in the menus so far. */
function usualParent({ block: { items }, entry, tree }: Finding): Learned | undefined {
  const votes = new Map<Learned | undefined, number>();
  const vote = (item: SiteItem, height: number): void => {
    if (item.target === entry.target && entry.origin.source === "main menu" && height === 0) return;
    const known = tree
      .entriesOf(item.target)
      .find((other) => other.parent && !isSiteWide(other) && other.origin.source !== "page text");
    let parent = known?.parent;
    for (let step = 0; step < height; step++) parent = parent?.parent;
    if (parent) votes.set(parent, (votes.get(parent) ?? 0) + 1);
    else if (!item.target && item.children.length > 0) vote(item.children[0], height + 1);
  };
  for (const item of items) vote(item, 0);
  const [parent, count] = [...votes].reduce(
    (best, next) => (next[1] > best[1] ? next : best),
    [undefined, 0],
  );
  return count * 2 >= items.length - 1 ? parent : undefined;
}
