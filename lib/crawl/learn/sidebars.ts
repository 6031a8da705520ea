import { ownFolder, pageKey } from "@/lib/plan/urls";
import { Hint } from "../read/hints";
import type { SiteFrame } from "./frame";
import { withoutColumns } from "./items";
import type { Learned, MenuTree, Origin } from "./menu-tree";
import { isInText } from "./positions";
import { shareIn, type Site, type SiteBlock, type SiteItem, type Target } from "./site";

/** How many of a block's pages are looked at, to see whether they have it too. */
const WITNESSES = 6;
const NEVER_A_SIDEBAR = Hint.breadcrumbs | Hint.noise | Hint.feed | Hint.footer | Hint.languages;

/**
 * Adds the menus that only some pages have: section sidebars, and sub-menus that open on their own
 * section's pages. It goes from the pages of the main menu down.
 */
export function learnSidebars(site: Site, tree: MenuTree, { copies, lists }: SiteFrame): void {
  const origin = { source: "main menu", foundOn: site.home.path } as const;
  for (const { items } of copies)
    graft(tree, tree.home, withoutColumns(items), origin, { addsEntries: false });

  const seen = new Set(lists);
  const queue = tree.home.children.filter(({ place }) => place === "menu");
  for (const entry of queue) {
    const { target } = entry;
    for (const block of target ? site.blocksOf(target) : []) {
      if (seen.has(block.items) || !target || !isSidebar(block, target, site)) continue;
      const section = sectionOf(block, entry, tree, site);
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
  // The home page's lists lead all over the site, so only one that is named as a menu counts.
  if (page === site.home && (block.hints & (Hint.nav | Hint.content)) !== Hint.nav) return false;
  const isPager = block.items.every(({ label }) => /^\d{1,3}$/.test(label));
  if (isPager) return false;
  const witnesses = [...block.targets]
    .filter((target) => target.page && target !== page && target !== site.home)
    .slice(0, WITNESSES);
  if (witnesses.length === 0)
    return (block.hints & Hint.nav) !== 0 && (block.hints & Hint.sidebar) !== 0;
  const agreeing = witnesses.filter((witness) =>
    site.blocksOf(witness).some((other) => isSameMenu(block, other, witness)),
  );
  return agreeing.length >= 0.6 * witnesses.length;
}

/** Whether `other`, which stands on `page`, is that page's form of a block. */
function isSameMenu(block: SiteBlock, other: SiteBlock, page: Target): boolean {
  if ((other.hints ^ block.hints) & (Hint.header | Hint.footer)) return false;
  const [found, shared] = [
    shareIn(block.targets, other.targets),
    shareIn(other.targets, block.targets),
  ];
  // "See also" in a page's text lists some of the others. A menu lists them all, and the page itself.
  if (isInText(block)) return Math.min(found, shared) >= 0.9 && other.targets.has(page);
  // Each page may have another branch of it open.
  const hasSameTop =
    block.items.length > 1 &&
    block.items.every(({ label }, place) => other.items[place]?.label === label);
  return hasSameTop || found >= 0.6 || (other.targets.size > 2 && shared >= 0.6);
}

/** The entry whose menu a block is: the parent that its known entries have, or else the page's own. */
function sectionOf(
  block: SiteBlock,
  entry: Learned,
  tree: MenuTree,
  site: Site,
): Learned | undefined {
  const { items, targets } = block;
  const neighbours = entry.parent?.children ?? [];
  const isNeighbour = (item: SiteItem): boolean =>
    !item.target && neighbours.some(({ label }) => label === item.label);
  if (items.length > 1 && items.every(isNeighbour)) return entry.parent;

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

  const leadsBeneath = ({ target }: Learned): boolean => {
    const folder = `${ownFolder(target?.path ?? "")}/`;
    return shareIn(targets, { has: ({ path = "" }) => pageKey(path).startsWith(folder) }) >= 0.5;
  };
  // Two entries may open pages of one sidebar. It belongs to the one whose folder holds those pages.
  const holder = neighbours.find(
    (other) =>
      other.target &&
      other.target !== site.home &&
      targets.has(other.target) &&
      leadsBeneath(other),
  );
  if (holder && entry.depth === 1 && !leadsBeneath(entry)) return holder;
  // One that neither lists the page nor leads beneath it may belong to the whole site.
  const standsOn = ({ target }: Learned): boolean =>
    target !== undefined &&
    site
      .blocksOf(target)
      .some((other) => !isInText(other) && shareIn(targets, other.targets) > 0.5);
  const isOwn =
    (entry.target && targets.has(entry.target)) ||
    leadsBeneath(entry) ||
    (entry.depth === 1 &&
      (block.hints & Hint.nav) !== 0 &&
      !neighbours.some((other) => other.target !== entry.target && standsOn(other)));
  if (!isOwn) return undefined;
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
    // The first group of a sidebar often starts with the section's own page.
    const isOverview =
      isFirst && !section.target && children.length === 0 && target === section.parent?.target;
    const inMenu = (entry: Learned): boolean => !isSiteWide(entry);
    const known =
      section.children.find(
        (entry) => inMenu(entry) && (target ? entry.target === target : entry.label === label),
      ) ??
      section.children.find((entry) => inMenu(entry) && entry.label === label) ??
      (isSection || isOverview ? undefined : tree.entriesOf(target).find(inMenu));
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
