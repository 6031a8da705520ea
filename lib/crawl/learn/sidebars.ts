import { ownFolder, pageKey } from "@/lib/plan/urls";
import { Hint } from "../read/hints";
import type { Learned, MenuTree, Origin } from "./menu-tree";
import { shareIn, type Site, type SiteBlock, type SiteItem, type Target } from "./site";

/** How many of a block's pages are looked at, to see whether they have it too. */
const WITNESSES = 6;
const NEVER_A_SIDEBAR = Hint.breadcrumbs | Hint.noise | Hint.feed | Hint.footer | Hint.languages;

/**
 * Adds the menus that only some pages have: section sidebars, and sub-menus that open on their own
 * section's pages. It goes from the pages of the main menu down.
 */
export function learnSidebars(site: Site, tree: MenuTree, copies: SiteBlock[]): void {
  const origin = { source: "main menu", foundOn: site.home.path } as const;
  for (const { items } of copies) graft(tree, tree.home, items, origin, { addsEntries: false });

  const seen = new Set(site.blocksOf(site.home).map(({ items }) => items));
  const queue = tree.home.children.filter(({ place }) => place === "menu");
  for (const entry of queue) {
    const { target } = entry;
    for (const block of target ? site.blocksOf(target) : []) {
      if (seen.has(block.items) || !target || !isSidebar(block, target, site)) continue;
      const section = sectionOf(block, entry, tree);
      if (!section) continue;
      seen.add(block.items);
      const isNamed = (block.hints & (Hint.nav | Hint.sidebar)) !== 0;
      const unsure = isNamed
        ? undefined
        : "Nothing names this list as a menu, but its pages all have it.";
      graft(
        tree,
        section,
        block.items,
        { source: "sidebar", foundOn: target.path, unsure },
        { addsEntries: section !== tree.home },
      );
    }
    queue.push(...entry.children);
  }
}

/** A sidebar stands on the pages that it links to as well. A list in a page's text does not. */
function isSidebar(block: SiteBlock, page: Target, site: Site): boolean {
  if (block.hints & NEVER_A_SIDEBAR || block.targets.size < 2) return false;
  const witnesses = [...block.targets]
    .filter((target) => target.page && target !== page && target !== site.home)
    .slice(0, WITNESSES);
  if (witnesses.length === 0)
    return (block.hints & Hint.nav) !== 0 && (block.hints & Hint.sidebar) !== 0;
  const isLike = (other: SiteBlock): boolean =>
    (other.hints & (Hint.header | Hint.footer)) === (block.hints & (Hint.header | Hint.footer)) &&
    Math.max(
      shareIn(block.targets, other.targets),
      other.targets.size > 2 ? shareIn(other.targets, block.targets) : 0,
    ) >= 0.6;
  const agreeing = witnesses.filter((witness) => site.blocksOf(witness).some(isLike));
  return agreeing.length >= 0.6 * witnesses.length;
}

/** The entry whose menu a block is: the parent that its known entries have, or else the page's own. */
function sectionOf(
  { items, targets }: SiteBlock,
  entry: Learned,
  tree: MenuTree,
): Learned | undefined {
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
  if (parent && count * 2 >= items.length - 1) return parent;
  // One that neither lists the page nor leads beneath it belongs to the whole site, not to this section.
  const folder = `${ownFolder(entry.target?.path ?? "")}/`;
  const isBeneath = { has: ({ path = "" }: Target) => pageKey(path).startsWith(folder) };
  if (!(entry.target && targets.has(entry.target)) && shareIn(targets, isBeneath) < 0.5)
    return undefined;
  // Links to pages that all have their places elsewhere are cross-references.
  return shareIn(targets, {
    has: (target) => tree.entriesOf(target).some((other) => !isSiteWide(other)),
  }) < 1
    ? entry
    : undefined;
}

function isSiteWide({ place }: Learned): boolean {
  return place === "footer" || place === "utility";
}

/** Merges items into a section's menu. Without `addsEntries`, only into the sub-menus of its entries. */
function graft(
  tree: MenuTree,
  section: Learned,
  items: SiteItem[],
  origin: Origin,
  { addsEntries }: { addsEntries: boolean },
): void {
  // What a dropdown lacks is not in it, even if the section's own page lists it.
  const hasDropdown = section.children.some((entry) => entry.origin.source === "main menu");
  const isFirst = section.children.length === 0;
  for (const item of items) {
    const { target, label, anchor, children } = item;
    const isSection = target
      ? target === section.target
      : label === section.label || (items.length === 1 && section !== tree.home);
    if (isSection && (anchor || (children.length > 0 && (items.length === 1 || !isFirst)))) {
      graft(tree, section, children, origin, { addsEntries });
      continue;
    }
    const inMenu = (entry: Learned): boolean => !isSiteWide(entry);
    const known =
      section.children.find(
        (entry) => inMenu(entry) && (target ? entry.target === target : entry.label === label),
      ) ??
      section.children.find((entry) => inMenu(entry) && entry.label === label) ??
      (isSection ? undefined : tree.entriesOf(target).find(inMenu));
    if (known) {
      if (known !== tree.home) graft(tree, known, children, origin, { addsEntries: true });
    } else if (
      addsEntries &&
      (!hasDropdown || target?.path !== undefined || children.length > 0) &&
      !(isSection && hasDropdown)
    ) {
      if (hasDropdown && !target) graft(tree, section, children, origin, { addsEntries });
      else
        graft(
          tree,
          tree.add(section, item, hasDropdown ? "list" : "menu", origin),
          children,
          origin,
          { addsEntries },
        );
    }
  }
}
