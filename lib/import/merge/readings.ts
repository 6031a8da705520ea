import { readingOfMenus, readingOfPages, type Reading } from "@/lib/merge/reading";
import { asPlan, type SiteRows } from "@/lib/merge/rows";
import type { Plan } from "@/lib/plan/schema";
import type { ReadFile } from "../formats/read-file";
import { keepDeadEnds } from "./dead-ends";

/** Sitemaps, crawls and a CMS's menus say what the site is. Other files edit the plan, as a planner would. */
export function isReading({ kind, hasMenus }: ReadFile): boolean {
  return !!hasMenus || kind === "sitemap" || kind === "crawl" || kind === "feed";
}

/** One reading for all the lists of pages, and one for each CMS's file. `combine` makes a plan of files. */
export function readingsOf(
  files: ReadFile[],
  today: SiteRows,
  combine: (files: ReadFile[], options: { into?: Plan; site?: string }) => Plan,
): Reading[] {
  const lists = files.filter((file) => isReading(file) && !file.hasMenus);
  const listed = lists.length > 0 ? [readingOfPages(combine(lists, { into: asPlan(today) }))] : [];
  const known = listed.at(0) ?? today;
  let { site } = known;
  const menus = files
    .filter(({ hasMenus }) => hasMenus)
    .map((file) => {
      keepDeadEnds(file.rows, known);
      const reading = readingOfMenus(combine([file], { site }));
      site ??= reading.site;
      return reading;
    });
  return [...listed, ...menus];
}
