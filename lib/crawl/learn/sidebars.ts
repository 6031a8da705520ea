import { Hint } from "../read/hints";
import { describeSidebar, type FoundSidebar } from "./found-lists";
import type { SiteFrame } from "./frame";
import { asSidebar } from "./is-sidebar";
import { withoutColumns } from "./items";
import { isSiteWide, type Learned, type MenuTree, type Origin } from "./menu-tree";
import { sectionOf } from "./sections";
import type { Site, SiteItem } from "./site";

/** How many sidebars a report explains. */
const MOST_EXPLAINED = 50;

/**
 * Adds the menus that only some pages have: section sidebars, and sub-menus that open on their own
 * section's pages. It goes from the pages of the main menu down, and returns the first sidebar of each section.
 */
export function learnSidebars(
  site: Site,
  tree: MenuTree,
  { copies, lists }: SiteFrame,
): FoundSidebar[] {
  const origin = { source: "main menu", foundOn: site.home.path } as const;
  for (const { items } of copies)
    graft(tree, tree.home, withoutColumns(items), origin, { addsEntries: false });

  const found = new Map<Learned, FoundSidebar>();
  const seen = new Set(lists);
  const queue = tree.home.children.filter(({ place }) => place === "menu");
  for (const entry of queue) {
    const { target } = entry;
    for (const block of target ? site.blocksOf(target) : []) {
      if (seen.has(block.items) || !target) continue;
      const trace = asSidebar(block, target, site);
      const owner = trace && sectionOf({ block, entry, tree, site });
      if (!owner) continue;
      const { section, rule } = owner;
      seen.add(block.items);
      if (section !== tree.home && !found.has(section) && found.size < MOST_EXPLAINED)
        found.set(
          section,
          describeSidebar(block, {
            foundOn: target.path ?? "",
            section: section.label ?? "",
            trace,
            rule,
          }),
        );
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
  return [...found.values()];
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
