import { compact } from "@/lib/labels/text";
import { anyOf } from "@/lib/language/words";
import { entriesAbove, type NavigationEntry } from "@/lib/navigation/entry";
import { menuVisitsOf } from "@/lib/plan/demands";
import { ownFolder } from "@/lib/plan/urls";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { Fault } from "./finding";
import { pathOf } from "./links";
import type { ReviewedSite } from "./site";

/** A page is deep from this many clicks on, or from one fewer if no menu has it. */
const DEEP = 4;
/** Much linked: from this share of the site's pages, and at least so many. */
const LINKED_SHARE = 0.5;
const LEAST_LINKS = 8;
/** More deep pages than this, all as much linked, are in a menu that the crawl did not know for one. */
const FEW_LINKED = 4;
const STANDS_OUT = 1.5;
/** Much visited: this share of the visits that came through the site, and at least so many. */
const VISITED_SHARE = 0.03;
const LEAST_VISITS = 100;
/** A calendar or an archive, whose pages link to each other and soon go out of date. */
const DATED = new RegExp(`(?<!\\p{L})${anyOf("calendar")}`, "iu");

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
  const inMenus = new Set(site.entries.filter(({ link }) => link).map((link) => site.keyOf(link)));
  const enough = Math.max(LEAST_VISITS, VISITED_SHARE * total);
  const wanted = deep.filter(
    (page) => menuVisitsOf(site.rowOf(page) ?? {}) >= enough || muchLinked.has(page),
  );

  return wanted.flatMap((page): Fault | [] => {
    const row = site.rowOf(page);
    if (!row) return [];
    const [clicks, visits, links] = [clicksOf(page), menuVisitsOf(row), linksTo(page, site)];
    const isVisited = visits >= enough;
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
  if (read === 0) return new Set();
  const least = Math.max(LEAST_LINKS, LINKED_SHARE * read);
  const linked = pages
    .filter(
      (page) =>
        linksTo(page, site) >= least && linksTo(page, site) - ownPagesOf(page, site) >= least,
    )
    .sort((a, b) => linksTo(b, site) - linksTo(a, site));
  const usual = linked.length > FEW_LINKED ? linksTo(linked[FEW_LINKED], site) : 0;
  if (linked.length === 0) return new Set();
  // An entry with its name leads to a copy of it, or to a wrong address. A shortcut would mend neither.
  const labels = new Set(
    site.entries.flatMap((entry) =>
      [site.labelOf(entry), site.rowOf(entry)?.heading ?? ""].map(compact),
    ),
  );
  const broken = new Set(
    site.crawl.brokenMenuLinks?.map(({ address }) => compact(pathOf(address))),
  );
  const isMeant = (page: NavigationEntry): boolean =>
    page.place === "list" &&
    (labels.has(compact(site.labelOf(page))) || broken.has(compact(page.path ?? "")));
  const onHome = new Set<string | undefined>(site.crawl.linkedFromHome);
  return new Set(
    linked.filter((page) => {
      const links = linksTo(page, site);
      const byMenu = page.place === "list" ? 0 : neighbourLinksOf(page, site);
      const row = site.rowOf(page);
      const names = entriesAbove(page).flatMap((above) =>
        above.parent ? site.labelOf(above) : [],
      );
      const isDated = [...names, row?.title ?? ""].some((name) => DATED.test(name));
      const isOnHome = row?.crawlDepth === 1 || onHome.has(page.path);
      return (
        links > STANDS_OUT * Math.max(usual, byMenu) && !isDated && !isOnHome && !isMeant(page)
      );
    }),
  );
}

/** The pages beneath it, in the menus or by address. They link back to it, which shows no demand. */
function ownPagesOf(page: NavigationEntry, site: ReviewedSite): number {
  const folder = `${ownFolder(page.path ?? "")}/`;
  const inFolder = site.pages.filter((other) => other !== page && other.path?.startsWith(folder));
  return Math.max(page.pagesBeneath, inFolder.length);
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
