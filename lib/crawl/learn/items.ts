import { isPage, type SiteItem, type Target } from "./site";

/** An announcement or a copyright line may be one long link. */
const SENTENCE = /©|^(?=.{40}).*\p{L}{3}[.!?](?: |$)|^.{70}/u;

/** The first page of the site down each branch, not counting home. */
export function firstTargets(items: SiteItem[], home: Target): Target[] {
  return items.flatMap(({ target, children }) =>
    target && target !== home && isPage(target) ? target : firstTargets(children, home),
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

/** A panel that stands apart may have its button's label again as its title. The two are one entry. */
export function withoutTwins(items: SiteItem[], home: Target): SiteItem[] {
  const pageOf = ({ target }: SiteItem): Target | undefined =>
    target === home ? undefined : target;
  const kept: SiteItem[] = [];
  const places = new Map<string, number>();
  for (const given of items) {
    const item = { ...given, children: withoutTwins(given.children, home) };
    const label = item.label.toLowerCase();
    const place = places.get(label) ?? kept.length;
    const first = kept.at(place);
    if (
      first?.children.length === 0 &&
      item.children.length > 0 &&
      !(pageOf(first) && pageOf(item))
    )
      kept[place] = pageOf(first)
        ? { ...item, target: first.target, href: first.href, anchor: first.anchor }
        : item;
    else places.set(label, kept.push(item) - 1);
  }
  return kept;
}

/** Some menus have a "More" that holds every entry again, and scripts show what does not fit. */
export function isOverflow(item: SiteItem, menu: SiteItem[]): boolean {
  const isBeside = ({ label }: SiteItem): boolean =>
    menu.some((other) => other !== item && other.label === label);
  return !item.target && item.children.length > 2 && item.children.every(isBeside);
}

/** A heading does not, if it holds only a link home: a picker of versions with one version, say. */
export function leadsOn({ target, children }: SiteItem, home: Target): boolean {
  const leadsElsewhere = (item: SiteItem): boolean =>
    (item.target !== undefined && (item.target !== home || item.anchor !== "")) ||
    item.children.some(leadsElsewhere);
  return target !== undefined || children.some(leadsElsewhere);
}

/** A sidebar or a menu for phones has no panels, and so no columns, however its headings are marked. */
export function withoutColumns(items: SiteItem[]): SiteItem[] {
  return items.map((item) => ({
    ...item,
    isColumn: false,
    children: withoutColumns(item.children),
  }));
}
