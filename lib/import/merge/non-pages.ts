import type { Page } from "@/lib/plan/schema";
import { splitPath } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import { excerpt, type FileReport } from "../reading/report";

const NON_PAGE =
  /\.(?:jpe?g|png|gif|svg|webp|avif|mp[34]|mov|webm|zip|rss|atom|pdf|docx?|xlsx?|pptx?)$|\/(?:feed|rss|atom|index|sitemap)\.xml$|^\/404(?:\.html?|\/)?$/i;

/** Images, documents, feeds and the error page stay in sitemap.xml, but not in menus unless they have a limit. */
export function leaveOutNonPages(added: Page[], report: FileReport): void {
  const files = added.filter(
    ({ path, limit, place }) =>
      limit === undefined && !place && NON_PAGE.test(splitPath(path).pathname),
  );
  for (const page of files) page.place = "none";
  if (files.length === 0) return;
  report.notes.push(
    `Left out of the navigation: ${countOf(files.length, "address", "addresses")} of files, feeds or error pages, such as ${excerpt(files[0].path)}.`,
  );
}
