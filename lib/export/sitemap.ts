import * as z from "zod";
import { listOpen } from "@/lib/navigation/entry";
import { navigationOf } from "@/lib/navigation/navigation";
import { InputError } from "@/lib/plan/errors";
import type { Page, Plan } from "@/lib/plan/schema";
import { CHANGE_FREQUENCIES, SITEMAP_NAMESPACES } from "@/lib/plan/sitemap-extras";
import { addressOf, cleanPath } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import { atLaunch, encodeAddress } from "./addresses";
import { escapeMarkup, noteAbout } from "./text";
import type { Export, ExportSource } from "./types";

// The bounds that sitemaps.org sets.
const MAX_URLS = 50_000;
const MAX_BYTES = 52_428_800;
const MAX_LOC_LENGTH = 2_047;

/** Each click takes a fifth off a page's priority. */
const PRIORITY_PER_CLICK = 0.8;
const MIN_PRIORITY = 0.01;
/** Left unsaid it would be 0.5, more than that of a page four clicks away. */
const UNLISTED_PRIORITY = 0.1;

interface Listing {
  page: Page;
  /** Empty for a page that has no address. */
  loc: string;
  /** None for a page that is out of the navigation. */
  depth: number | undefined;
}

/** Why a page may be left out. The first reason that applies is the one reported. */
const OMISSIONS: [reason: string, applies: (listing: Listing) => boolean | undefined][] = [
  ["not on the site yet", ({ page }) => page.planned],
  ["marked noindex", ({ page }) => page.noindex],
  ["missing from the latest crawl or sitemap", ({ page }) => page.vanished],
  ["the site's address is not known", ({ loc }) => !loc],
  ["the address has 2,048 characters or more", ({ loc }) => loc.length > MAX_LOC_LENGTH],
];

export function write(source: ExportSource, fileName: string): Export {
  const { listings, notes } = chooseListings(source);
  if (listings.length === 0) throw nothingToList(source, notes);

  if (source.plan.pages.some((page) => page.inSitemap)) {
    const added = listings.filter(({ page }) => !page.inSitemap);
    notes.push(...noteAbout("Added, as the site's own sitemap does not list it", pathsOf(added)));
  }
  const undated = listings.filter(({ page }) => page.lastmod && !toLastmod(page.lastmod));
  notes.push(...noteAbout("Listed without a date, as it could not be read", pathsOf(undated)));

  const sitemaps = splitIntoParts(listings.map(toUrlElement)).map((urls) => wrap("urlset", urls));
  if (sitemaps.length === 1) return { content: sitemaps[0], notes };

  const stem = fileName.replace(/\.xml$/i, "");
  const parts = sitemaps.map((content, index) => ({ name: `${stem}-${index + 1}.xml`, content }));
  const folder = folderForParts(listings, source.plan);
  const links = parts.map(
    ({ name }) =>
      `<sitemap><loc>${escapeMarkup(folder + encodeURIComponent(name))}</loc></sitemap>\n`,
  );
  notes.push(
    `Too large for one sitemap, so ${fileName} is an index of ${countOf(parts.length, "part")}. Put them all at ${folder}`,
  );
  return { content: wrap("sitemapindex", links), parts, notes };
}

function chooseListings({ plan, result }: ExportSource): { listings: Listing[]; notes: string[] } {
  const pages = new Map(plan.pages.map((page) => [page.path, atLaunch(page)]));
  const withAlternates = alternateMover(plan);
  const listingOf = (path: string, depth?: number): Listing | [] => {
    const page = pages.get(path);
    return page ? { page: withAlternates(page), depth, loc: locOf(page, plan.site) } : [];
  };
  let listings = listOpen(navigationOf(plan, result).home).flatMap(({ kind, id, place, clicks }) =>
    kind === "page" ? listingOf(id, place === "none" ? undefined : clicks) : [],
  );
  const notes: string[] = [];
  const firstAt = new Map(listings.toReversed().map((listing) => [listing.loc, listing]));
  const isRepeat = (listing: Listing): boolean => firstAt.get(listing.loc) !== listing;
  const repeats = ["another page has the same address", isRepeat] as const;
  for (const [reason, applies] of [...OMISSIONS, repeats]) {
    notes.push(...noteAbout(`Left out, as ${reason}`, pathsOf(listings.filter(applies))));
    listings = listings.filter((listing) => !applies(listing));
  }
  return { listings, notes };
}

/** Makes a function that points a page's links to its other languages at their new addresses. */
function alternateMover({ pages, site }: Plan): (page: Page) => Page {
  const hrefOf = (page: Page): string => `href="${escapeMarkup(locOf(page, site))}"`;
  const moved = new Map(
    pages.flatMap((page) =>
      page.newPath ? [[hrefOf(page), hrefOf(atLaunch(page))] as const] : [],
    ),
  );
  return (page) =>
    moved.size > 0 && page.sitemapExtras
      ? {
          ...page,
          sitemapExtras: page.sitemapExtras.replace(
            /href="[^"]+"/g,
            (href) => moved.get(href) ?? href,
          ),
        }
      : page;
}

/** A stored plan may have addresses as a visit left them. */
function locOf(page: Page, site: string | undefined): string {
  const address = encodeAddress(addressOf(page, site) ?? "");
  return address.replace(
    /^(\w+:\/\/)(?:[^/?#]*@)?([^/?#]*)(.*)/s,
    (_, scheme: string, host: string, rest: string) => scheme + host + cleanPath(rest),
  );
}

function pathsOf(listings: Listing[]): string[] {
  return listings.map(({ page }) => page.path);
}

function nothingToList({ plan }: ExportSource, notes: string[]): InputError {
  if (
    !plan.site &&
    plan.pages.some((page) => !page.planned && !page.linkless && !page.link && !page.url)
  ) {
    return new InputError(
      "A sitemap lists whole addresses, so it needs the site's address, as in https://www.example.org.",
      "site",
    );
  }
  return new InputError(["A sitemap needs at least one page to list.", ...notes].join("\n"));
}

function toUrlElement({ page, loc, depth }: Listing): string {
  const date = page.lastmod && toLastmod(page.lastmod);
  const lastmod = date ? `<lastmod>${date}</lastmod>` : "";
  const frequency = CHANGE_FREQUENCIES.find((word) => word === page.changefreq);
  const changefreq = frequency ? `<changefreq>${frequency}</changefreq>` : "";
  const priority =
    depth === undefined ? UNLISTED_PRIORITY : Math.max(MIN_PRIORITY, PRIORITY_PER_CLICK ** depth);
  return `<url><loc>${escapeMarkup(loc)}</loc>${lastmod}${changefreq}<priority>${priority.toFixed(2)}</priority>${page.sitemapExtras ?? ""}</url>\n`;
}

const DAY = z.iso.date();
/** A time with its zone, as both XML Schema and the W3C's profile of ISO 8601 have it. */
const TIME = /^T([01]\d|2[0-3])(:[0-5]\d){2}(\.\d+)?(Z|[+-](0\d|1[0-3]):[0-5]\d|[+-]14:00)$/;

/** The date as it came if the schema allows that, and otherwise its day alone, if it has one. */
function toLastmod(text: string): string | undefined {
  const [day, time] = [text.slice(0, 10), text.slice(10)];
  if (!DAY.safeParse(day).success || day.startsWith("0000") || /^\d/.test(time)) return undefined;
  return TIME.test(time) ? text : day;
}

function splitIntoParts(urls: string[]): string[][] {
  const room = MAX_BYTES - wrap("urlset", []).length - namespacesIn(urls).length;
  const parts: string[][] = [[]];
  let used = 0;
  for (const url of urls) {
    const size = Buffer.byteLength(url);
    if (parts[parts.length - 1].length === MAX_URLS || used + size > room) {
      parts.push([]);
      used = 0;
    }
    parts[parts.length - 1].push(url);
    used += size;
  }
  return parts;
}

/** A sitemap may list only what is beneath its own folder: home's if that will do, else the root. */
function folderForParts(listings: Listing[], { site, home }: Plan): string {
  const root = new URL("/", site ?? listings[0].loc).href;
  const folder = root + encodeAddress(home).slice(1);
  const holdsAll = folder.endsWith("/") && listings.every(({ loc }) => loc.startsWith(folder));
  return holdsAll ? folder : root;
}

function namespacesIn(lines: string[]): string {
  return Object.entries(SITEMAP_NAMESPACES)
    .filter(([prefix]) => lines.some((line) => line.includes(`<${prefix}:`)))
    .map(([prefix, name]) => ` xmlns:${prefix}="${name}"`)
    .join("");
}

function wrap(element: string, lines: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<${element} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"${namespacesIn(lines)}>
${lines.join("")}</${element}>
`;
}
