import { isSitePage, type Redirects } from "@/lib/navigation/steps/match-pages";
import { todayOf } from "@/lib/navigation/today";
import { InputError } from "@/lib/plan/errors";
import type { PageField } from "@/lib/plan/page-fields";
import type { Page, Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { Place } from "@/lib/plan/values";
import { countOf } from "@/lib/plan/words";
import { hasFate } from "@/lib/rules/fates";
import { formerPathsOf } from "@/lib/rules/redirects";
import { countNamesakes } from "./likeness";

/** What one crawl or one import saw of a site, and how far that can be trusted. */
export interface Reading {
  site: string | undefined;
  home: string;
  pages: Page[];
  redirects: Redirects;
  /** The places whose entries it shows. A sitemap shows none. */
  menus: ReadonlySet<Place>;
  /** Whether it shows that a page which it does not list has gone. If not, the page is unknown. */
  showsGone: (page: Page) => boolean;
  /** Whether it read the page itself, and so saw its sidebar and the links in its text. */
  hasRead: (page: Page) => boolean;
  /** Whether a value that it lacks for this page is known to be missing on the site. */
  speaksOf: (field: PageField, page: Page) => boolean;
}

/** As much of a crawl's report as a merge or an audit needs. A released crawl's has only `stopped`. */
export interface CrawlOutcome {
  stopped?: string;
  moved?: readonly { from: string; to: string; hops?: number }[];
  gone?: string[];
  unknown?: { path: string }[];
  statuses?: Record<string, number>;
}

const OWN_FIELDS = new Set<PageField>(["title", "heading", "noindex"]);
const SITEMAP_FIELDS = new Set<PageField>(["inSitemap", "lastmod", "changefreq", "sitemapExtras"]);

/** The paths for a crawl to revisit: where pages are, were and are to be. */
export function addressesOf(pages: readonly Page[]): string[] {
  return pages.flatMap((page) => {
    const isThere = (isSitePage(page) || hasFate(page)) && !page.planned;
    return [isThere ? page.path : [], page.newPath ?? [], formerPathsOf(page)].flat();
  });
}

/** The crawl must have been asked to revisit the known pages: only an answer shows that one has gone. */
export function readingOfCrawl({ site, home, pages }: Plan, outcome: CrawlOutcome): Reading {
  const { stopped, moved = [], gone = [], unknown = [] } = outcome;
  const dead = new Set([...gone, ...moved.map(({ from }) => from)].map(pageKey));
  const failed = new Set(unknown.map(({ path }) => pageKey(path)));
  const hasSitemap = !stopped && pages.some(({ inSitemap }) => inSitemap);
  // A crawl that was cut short knows some pages only by the links to them.
  const hasRead = ({ path, title, heading }: Page): boolean =>
    !failed.has(pageKey(path)) && (!stopped || title !== undefined || heading !== undefined);

  return {
    site,
    home,
    pages,
    redirects: moved,
    menus: new Set(["menu", "utility", "footer"]),
    showsGone: ({ path }) => dead.has(pageKey(path)),
    hasRead,
    speaksOf: (field, page) =>
      OWN_FIELDS.has(field) ? hasRead(page) : hasSitemap && SITEMAP_FIELDS.has(field),
  };
}

/** A CMS's own menus. They say nothing of the pages that are not in them. */
export function readingOfMenus(plan: Plan): Reading {
  const { site, home, pages } = todayOf(plan);
  return {
    site,
    home,
    pages,
    redirects: [],
    menus: new Set(pages.flatMap(({ path, place }) => (path === home ? [] : (place ?? "menu")))),
    showsGone: () => false,
    hasRead: () => false,
    speaksOf: () => false,
  };
}

/** Sitemaps and crawlers' exports, imported into Today's pages. Those that they lack are `vanished`. */
export function readingOfPages({ site, home, pages }: Plan): Reading {
  return {
    site,
    home,
    pages: pages.filter(({ vanished }) => !vanished),
    redirects: [],
    menus: new Set(),
    showsGone: () => true,
    hasRead: () => false,
    speaksOf: () => true,
  };
}

/** A copy of a site on another host, such as a preview, has at least this share of its pages. */
const SHARE_OF_A_COPY = 1 / 4;
/** One whose addresses are new has this share of their names. Any two sites have "Contact" in common. */
const SHARE_OF_NAMES = 1 / 2;

/** Whether it is of another host than the project's, as a preview is. */
export function isElsewhere(reading: Reading, { site }: { site?: string }): boolean {
  const hostOf = (address: string): string => new URL(address).host.replace(/^www\./, "");
  return site !== undefined && reading.site !== undefined && hostOf(site) !== hostOf(reading.site);
}

/** Throws an InputError if it is of another site, or has nothing in it. */
export function checkReading(
  reading: Reading,
  known: { site?: string; pages: Page[] },
  planned: Page[] = [],
): void {
  const [ours, theirs] = [known, reading].map(({ pages }) => {
    const real = pages.filter((page) => isSitePage(page) && !page.planned);
    return new Set(
      real.map(({ path }) => pageKey(path)).filter((key) => key !== pageKey(reading.home)),
    );
  });
  if (ours.size === 0) return;

  const found = [...theirs, ...reading.redirects.map(({ from }) => pageKey(from))];
  const newKeys = new Set(planned.flatMap(({ newPath }) => (newPath ? pageKey(newPath) : [])));
  const size = Math.min(ours.size, Math.max(1, theirs.size));
  const isCopy = (): boolean =>
    found.filter((key) => ours.has(key) || newKeys.has(key)).length >= SHARE_OF_A_COPY * size ||
    countNamesakes(
      reading.pages.filter((page) => isSitePage(page) && page.path !== reading.home),
      known.pages,
    ) >=
      SHARE_OF_NAMES * size;
  if (isElsewhere(reading, known) && !isCopy()) {
    throw new InputError(
      `${reading.site} has few of the pages of ${known.site}, so nothing was changed. Check the address, or start a new project for that site.`,
    );
  }
  if (theirs.size === 0) {
    throw new InputError(
      `Only a home page was found, where the project knows ${countOf(ours.size, "other page")}, so nothing was changed. Try again when the site is up.`,
    );
  }
}
