import { sitemapExtrasSchema } from "@/lib/plan/sitemap-extras";
import { noteRow, type FileReport } from "../reading/report";
import type { Listed } from "./place-rows";

const ELEMENT = /<[^<>]*\/>|<([\w:]+)[ >].*?<\/\1>/g;

/**
 * Sites list a page again in their sitemaps of images, videos and news, or once for each video. The page
 * gets all of those. `earlier` has, by key, what the files before this one gave, and gains this one's.
 */
export function joinExtras(
  listed: ReadonlyMap<string, Listed>,
  earlier: Map<string, string>,
  report: FileReport,
): void {
  for (const [key, { page, row, repeats = [] }] of listed) {
    const parts = [
      earlier.get(key),
      ...[row, ...repeats].map(({ values }) => values.sitemapExtras),
    ].filter((part) => part !== undefined);
    if (parts.length > 1) {
      const joined = [...new Set(parts.flatMap((part) => part.match(ELEMENT) ?? []))].join("");
      const { error } = sitemapExtrasSchema.safeParse(joined);
      if (error) noteRow(report.dropped, row.number, parts[1], error.issues[0].message);
      page.sitemapExtras = error ? parts[0] : joined;
    }
    if (page.sitemapExtras) earlier.set(key, page.sitemapExtras);
  }
}
