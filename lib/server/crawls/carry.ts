import type { Page } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { Crawled, Findings } from "./schema";

/** These are learned from the home page, so even a crawl that was cut short has all of them. */
const SITE_WIDE = new Set<string | undefined>(["main menu", "utility strip", "footer"]);

export function byKey<Row extends Pick<Page, "path">>(rows: readonly Row[]): Map<string, Row> {
  return new Map(rows.map((row) => [pageKey(row.path), row]));
}

export function isHeadingOrLink({ linkless, link }: Page): boolean {
  return linkless === true || link !== undefined;
}

/** All that crawls have told of a site, by each row's key. */
export function accountOf(findings: Omit<Findings, "report"> | undefined): Map<string, Page> {
  return byKey([...(findings?.plan.pages ?? []), ...(findings?.carried ?? [])]);
}

/**
 * What to hold true of the rows that the latest crawl did not find, or may have misplaced because it
 * was cut short. Only a crawl that came to its end can show that a page has gone.
 */
export function carryOver(latest: Crawled, earlier: Findings | undefined, pages: Page[]): Page[] {
  const live = byKey(latest.plan.pages);
  const known = accountOf(earlier);
  const isWhole = latest.report.stopped === undefined;
  const folder = latest.plan.home.replace(/[^/]*$/, "");
  const isInReach = (row: Page): boolean => isHeadingOrLink(row) || row.path.startsWith(folder);

  const fromCrawls = [...known].flatMap(([key, row]): Page | [] => {
    const now = live.get(key);
    const wasSiteWide = SITE_WIDE.has(earlier?.report.origins[row.path]?.source);
    if (now) {
      if (isWhole) return [];
      const { title, heading, noindex, lastmod, parent, place, menuText } = row;
      const isInNoMenu = now.place === "list" || now.place === "none";
      const keepsPlace = isInNoMenu && !wasSiteWide && place !== "none";
      if (keepsPlace) return { title, heading, noindex, lastmod, ...now, parent, place, menuText };
      // A menu's target may be known only by its link.
      return now.title === title ? [] : { title, heading, noindex, lastmod, ...now };
    }
    if (!isInReach(row) || !(isWhole || wasSiteWide)) return row;
    // A page that was known only by its link may never have been one, but a redirect or a dead end.
    const wasRead = row.title !== undefined || row.heading !== undefined;
    if (!wasRead && !row.vanished) return [];
    return { ...row, menuText: undefined, place: "none", vanished: isWhole || undefined };
  });

  // A page that came from a file, and that no crawl has found, is in none of the site's menus.
  const fromFiles = pages.flatMap((page): Page | [] => {
    const { path, planned, place } = page;
    const isFound = live.has(pageKey(path)) || known.has(pageKey(path));
    if (isFound || planned || isHeadingOrLink(page) || !isInReach(page)) return [];
    if (isWhole) return { path, place: "none", vanished: true };
    return { path, place: place === "none" ? place : "list" };
  });
  return [...fromCrawls, ...fromFiles];
}
