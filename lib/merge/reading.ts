import { isSitePage, type Redirects } from "@/lib/navigation/steps/match-pages";
import { todayOf } from "@/lib/navigation/today";
import { InputError } from "@/lib/plan/errors";
import type { PageField } from "@/lib/plan/page-fields";
import type { Page, Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { Place } from "@/lib/plan/values";
import { countOf } from "@/lib/plan/words";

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

/** As much of a crawl's report as a merge needs. A released crawl's has only `stopped`. */
export interface CrawlOutcome {
  stopped?: string;
  moved?: Redirects;
  gone?: string[];
  unknown?: { path: string }[];
}

const OWN_FIELDS = new Set<PageField>(["title", "heading", "noindex"]);
const SITEMAP_FIELDS = new Set<PageField>(["inSitemap", "lastmod", "changefreq", "sitemapExtras"]);

/** The paths for a crawl to revisit. */
export function addressesOf(pages: readonly Page[]): string[] {
  return pages.flatMap((page) => (isSitePage(page) && !page.planned ? page.path : []));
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

/** Throws an InputError if it is of another site, or has nothing in it. */
export function checkReading(reading: Reading, known: { site?: string; pages: Page[] }): void {
  const [ours, theirs] = [known, reading].map(({ pages }) => {
    const real = pages.filter((page) => isSitePage(page) && !page.planned);
    return new Set(
      real.map(({ path }) => pageKey(path)).filter((key) => key !== pageKey(reading.home)),
    );
  });
  if (ours.size === 0) return;

  const hostOf = (address: string): string => new URL(address).host.replace(/^www\./, "");
  const isElsewhere = known.site && reading.site && hostOf(known.site) !== hostOf(reading.site);
  const found = [...theirs, ...reading.redirects.map(({ from }) => pageKey(from))];
  const shared = found.filter((key) => ours.has(key)).length;
  if (isElsewhere && shared < SHARE_OF_A_COPY * Math.min(ours.size, Math.max(1, theirs.size))) {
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
