import type { SiteItem, Target } from "./site";

/** An announcement or a copyright line may be one long link. */
const SENTENCE = /©|^(?=.{40}).*\p{L}{3}[.!?](?: |$)|^.{70}/u;

/** The first page of the site down each branch, not counting home. */
export function firstTargets(items: SiteItem[], home: Target): Target[] {
  return items.flatMap(({ target, children }) =>
    target?.path === undefined || target === home ? firstTargets(children, home) : target,
  );
}

/** How many of these entries have a sub-menu. */
export function headingsIn(items: SiteItem[]): number {
  return items.filter(({ children }) => children.length > 0).length;
}

/** The footer and the utility strip show all their links at once, whatever headings they stand under. */
export function linksIn(items: SiteItem[]): SiteItem[] {
  return items.flatMap((item) => [
    ...(item.target && !SENTENCE.test(item.label)
      ? [{ ...item, children: [], isColumn: false }]
      : []),
    ...linksIn(item.children),
  ]);
}

/** One heading over the whole menu is its name, unless it is a page of the site. */
export function withoutName(items: SiteItem[], home: Target): SiteItem[] {
  const [head, ...others] = items.filter(
    ({ target, children }) =>
      (target !== home && target?.path !== undefined) || children.length > 0,
  );
  if (!head || others.length > 0 || head.children.length === 0) return items;
  if (head.target?.path !== undefined && head.target !== home) return items;
  const isBesideHome = items.length > 1;
  // Home and one plain dropdown make a small menu.
  if (isBesideHome && head.children.every(({ children }) => children.length === 0)) return items;
  return withoutName(
    items.flatMap((item) => (item === head ? item.children : item)),
    home,
  );
}

/** Some menus have a "More" that holds every entry again, and scripts show what does not fit. */
export function isOverflow(item: SiteItem, menu: SiteItem[]): boolean {
  const isBeside = ({ label }: SiteItem): boolean =>
    menu.some((other) => other !== item && other.label === label);
  return !item.target && item.children.length > 2 && item.children.every(isBeside);
}

/** A heading does not, if it holds only a link home: a picker of versions with one version, say. */
export function leadsOn({ target, children }: SiteItem, home: Target): boolean {
  return (
    target !== undefined || linksIn(children).some((link) => link.target !== home || link.anchor)
  );
}

/** A sidebar or a menu for phones has no panels, and so no columns, however its headings are marked. */
export function withoutColumns(items: SiteItem[]): SiteItem[] {
  return items.map((item) => ({
    ...item,
    isColumn: false,
    children: withoutColumns(item.children),
  }));
}
