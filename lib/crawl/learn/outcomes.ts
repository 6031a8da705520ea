import type { Learned } from "./menu-tree";
import { pathOf, type CrawlFacts, type Site, type Target } from "./site";

export interface BrokenMenuLink {
  address: string;
  label: string;
  reason: string;
}

/** What became of the addresses that gave no page of their own, and how the pages link to each other. */
export interface Outcomes {
  /**
   * The paths that lead to another page. `to` is its path, or its whole address if it is on another
   * site. `hops` counts the redirects on the way, and is 0 for a copy that names its canonical.
   */
  moved: { from: string; to: string; hops: number }[];
  /** The paths that answered 404 or 410, or with the site's own page for "not found", or that lead to one. */
  gone: string[];
  /** The paths that failed in any other way, or that robots.txt forbade. They may well be there. */
  unknown: { path: string; reason: string }[];
  /** The menus' entries whose `address` redirects. `to` is as in `moved`. */
  redirectedMenuLinks: { label: string; address: string; to: string }[];
  /** By the path of each page that was read or is in a menu, how many other pages link to it. */
  inlinks: Record<string, number>;
  /** The paths that the home page links to, in its menus or anywhere else. */
  linkedFromHome: string[];
}

export function outcomesOf(
  site: Site,
  entries: Learned[],
  { aliases, redirects = new Set(), broken, unknown = new Map() }: CrawlFacts,
): Outcomes {
  const isHere = (address: string): boolean => site.isOnSite(address);
  const moves = new Map<string, Outcomes["moved"][number]>();
  for (const from of [...aliases.keys()].filter(isHere)) {
    const { address, path } = site.targetOf(from);
    // Another spelling of one address, such as that without its last slash, is no move.
    if (site.keyOf(address) === site.keyOf(from) || moves.has(site.keyOf(from))) continue;
    const way = new Set([from]);
    for (const hop of way) way.add(aliases.get(hop) ?? hop);
    moves.set(site.keyOf(from), {
      from: pathOf(from),
      to: path ?? (isHere(address) ? pathOf(address) : address),
      hops: [...way].filter((hop) => redirects.has(hop)).length,
    });
  }

  return {
    moved: [...moves.values()],
    gone: [...broken.keys(), ...[...aliases.keys()].filter((from) => site.targetOf(from).broken)]
      .filter(isHere)
      .map(pathOf),
    unknown: [...unknown].flatMap(([address, reason]) =>
      isHere(address) ? { path: site.targetOf(address).path ?? pathOf(address), reason } : [],
    ),
    redirectedMenuLinks: entries.flatMap(({ label, href, target }) => {
      const move = href && !target?.broken ? moves.get(site.keyOf(href)) : undefined;
      return label && href && move?.hops ? { label, address: href, to: move.to } : [];
    }),
    inlinks: inlinksOf(site, entries),
    linkedFromHome: [...new Set(site.linksOf(site.home))].flatMap(({ path }) => path ?? []),
  };
}

export function brokenLinksIn(entries: Learned[]): BrokenMenuLink[] {
  return entries.flatMap(({ target, label }) =>
    target?.broken && label ? { address: target.address, label, reason: target.broken } : [],
  );
}

function inlinksOf(site: Site, entries: Learned[]): Record<string, number> {
  const counts = new Map<Target, { count: number; latest?: Target }>();
  for (const { target } of entries) if (target?.path) counts.set(target, { count: 0 });
  for (const page of site.pages) {
    for (const target of site.linksOf(page)) {
      const tally = counts.get(target);
      if (!tally || target === page || tally.latest === page) continue;
      tally.count++;
      tally.latest = page;
    }
  }
  return Object.fromEntries([...counts].map(([{ path }, { count }]) => [path, count]));
}
