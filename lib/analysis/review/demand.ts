import { entriesAbove, listOpen, type NavigationEntry } from "@/lib/navigation/entry";
import { menuVisitsOf } from "@/lib/plan/demands";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { Fault } from "./finding";
import type { ReviewedSite } from "./site";

// Where the menus and the demand for pages disagree.

/** A page is deep from this many clicks on, or from one fewer if no menu has it. */
const DEEP = 4;
/** Much linked: from this share of the site's pages, and at least so many. */
const LINKED_SHARE = 0.3;
const LEAST_LINKS = 8;
/** More deep pages than this, all as much linked, are in a menu that the crawl did not know for one. */
const FEW_LINKED = 4;
const STANDS_OUT = 1.5;
/** Much visited: this share of the visits that came through the site, and at least so many. */
const VISITED_SHARE = 0.03;
const LEAST_VISITS = 100;
/** Hardly visited: under this share of all visits, and of those of its average neighbour. */
const UNUSED_SHARE = 0.001;
const UNUSED_AMONG_NEIGHBOURS = 0.02;
/** With fewer visits in all, chance alone leaves entries unvisited. */
const LEAST_TOTAL = 1_000;

export function buriedPages(site: ReviewedSite): Fault[] {
  const { plan, crawl, isGuess } = site;
  const total = plan.pages.reduce((sum, page) => sum + menuVisitsOf(page), 0);
  const read = Object.keys(crawl.inlinks ?? {}).length;
  const clicksOf = (page: NavigationEntry): number =>
    isGuess ? (site.rowOf(page)?.crawlDepth ?? 0) : page.clicks;
  const deep = site.pages.filter(
    (page) => clicksOf(page) >= DEEP - Number(page.place === "list") && clicksOf(page) < Infinity,
  );
  const muchLinked = muchLinkedAmong(deep, read, site);
  const inMenus = new Set(site.entries.flatMap((entry) => (entry.link ? site.keyOf(entry) : [])));

  return deep.flatMap((page): Fault | [] => {
    const row = site.rowOf(page);
    if (!row) return [];
    const [clicks, visits, links] = [clicksOf(page), menuVisitsOf(row), linksTo(page, site)];
    const isVisited = visits >= Math.max(LEAST_VISITS, VISITED_SHARE * total);
    if (!isVisited && !muchLinked.has(page)) return [];
    // A listed page that has a menu's words is featured in that menu, beside its entries.
    const isFeatured = page.place === "list" && row.menuText !== undefined;
    if (isFeatured || inMenus.has(site.keyOf(page)) || !site.isSought(page)) return [];

    const { path } = row;
    const demand = isVisited
      ? `has ${Math.round((100 * visits) / total)}% of the site's visits`
      : `is linked from ${formatNumber(links)} of the site's ${countOf(read, "page")}`;
    const way = `${page.place === "list" ? "The home page's menus do not have it. " : ""}The way to it is ${site.trailOf(page)}.`;
    return {
      kind: "buried",
      subject: site.subjectOf(page),
      clicks: isVisited ? 1 : 2,
      sentence: `${site.quoted(page)} ${demand}, but is ${clicks} clicks from the home page${isGuess ? "" : " by the navigation"}.`,
      evidence: isGuess ? `A crawler counted ${clicks} links to ${path}.` : way,
      paths: [path],
      remedy:
        row.pinned || row.neverPromote || row.column
          ? undefined
          : {
              words: `Give ${site.quoted(page)} a shortcut from the home page`,
              decisions: [{ kind: "accept", change: { kind: "shortcut", path, menu: plan.home } }],
            },
    };
  });
}

/** A menu links to all its entries from every page that shows it, so only a page that stands out counts. */
function muchLinkedAmong(
  pages: NavigationEntry[],
  read: number,
  site: ReviewedSite,
): Set<NavigationEntry> {
  const linked = pages
    // A page's own pages link back to it, which shows no demand.
    .filter(
      (page) =>
        linksTo(page, site) - page.pagesBeneath >= Math.max(LEAST_LINKS, LINKED_SHARE * read),
    )
    .sort((a, b) => linksTo(b, site) - linksTo(a, site));
  const usual = linked.length > FEW_LINKED ? linksTo(linked[FEW_LINKED], site) : 0;
  return new Set(
    linked.filter((page) => {
      const links = linksTo(page, site);
      const byMenu = page.place === "list" ? 0 : neighbourLinksOf(page, site);
      return links > STANDS_OUT * Math.max(usual, byMenu);
    }),
  );
}

function neighbourLinksOf(page: NavigationEntry, site: ReviewedSite): number {
  const neighbour = page.parent?.children.find((other) => other !== page && other.kind === "page");
  return linksTo(
    neighbour ?? entriesAbove(page).findLast(({ kind }) => kind === "page") ?? page,
    site,
  );
}

function linksTo({ path = "" }: NavigationEntry, { crawl }: ReviewedSite): number {
  return crawl.inlinks?.[path] ?? 0;
}

export function unusedEntries(site: ReviewedSite): Fault[] {
  const counts = site.plan.pages.flatMap(({ visits }) => visits ?? []);
  const total = counts.reduce((sum, visits) => sum + visits, 0);
  if (total < LEAST_TOTAL) return [];
  // A report may list only the busiest pages. One that it leaves out has no more than its quietest.
  const quietest = counts.reduce((least, visits) => Math.min(least, visits));
  const mostVisits = new Map<NavigationEntry, number>();
  for (const entry of listOpen(site.home).reverse()) {
    const own = entry.kind === "page" ? (site.rowOf(entry)?.visits ?? quietest) : 0;
    mostVisits.set(
      entry,
      entry.children.reduce((sum, child) => sum + (mostVisits.get(child) ?? 0), own),
    );
  }
  const visitsOf = (entry: NavigationEntry): number => mostVisits.get(entry) ?? 0;
  // Nothing is known of the visits that a link gets. Where a report gives zeros, a blank is no zero.
  const isKnown = (entry: NavigationEntry): boolean =>
    entry.kind === "page"
      ? quietest > 0 || site.rowOf(entry)?.visits !== undefined
      : entry.kind === "section" && entry.children.every(isKnown);

  // Room is scarce only in the main menu and its dropdowns.
  const menus = site.menus.filter(
    ({ holder }) =>
      holder.clicks <= 1 + Number(holder.column) &&
      [...entriesAbove(holder), holder].every(({ group }) => !group),
  );
  const unused = new Set<NavigationEntry>();
  return menus.flatMap(({ holder, entries }) => {
    const known = entries.filter(isKnown);
    const usual = known.reduce((sum, entry) => sum + visitsOf(entry), 0) / known.length;
    const least = Math.min(UNUSED_SHARE * total, UNUSED_AMONG_NEIGHBOURS * usual);
    return known.flatMap((entry): Fault | [] => {
      const { path, kind, clicks, pagesBeneath } = entry;
      const visits = visitsOf(entry);
      if (visits >= least || !path || site.rowOf(entry)?.limit !== undefined) return [];
      if (entriesAbove(entry).some((above) => unused.has(above))) return [];
      unused.add(entry);
      const place = holder.kind === "page" && holder.parent ? "list" : "footer";
      const subject =
        pagesBeneath === 0 ? "It" : kind === "page" ? "With its pages, it" : "Its pages";
      const isCounted = listOpen(entry).every(
        (page) => page.kind !== "page" || site.rowOf(page)?.visits !== undefined,
      );
      return {
        kind: "unused",
        subject: site.subjectOf(entry),
        clicks,
        sentence: `Hardly anyone visits ${site.quoted(entry)}, in ${site.nameOfMenu(holder)}.`,
        evidence:
          visits === 0
            ? `Of the report's ${countOf(total, "visit")}, none is to ${pagesBeneath > 0 ? "it or its pages" : "it"}.`
            : `${subject} had ${isCounted ? "" : "at most "}${formatNumber(visits)} of the report's ${countOf(total, "visit")}.`,
        paths: [path],
        remedy: {
          words:
            place === "list"
              ? `Take ${site.quoted(entry)} out of the menu, and link to it from the page ${site.quoted(holder)}`
              : `Move ${site.quoted(entry)} to the footer`,
          decisions: [{ kind: "move", path, place }],
        },
      };
    });
  });
}
