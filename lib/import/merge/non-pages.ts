import type { Page } from "@/lib/plan/schema";
import { ENDING, splitPath } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import { excerpt, type FileReport } from "../reading/report";
import { FILE_ENDING } from "../text/addresses";

/** Deeper in a site, "feed" and "404" may be what a page is about. */
const FEED =
  /\.(?:rss|atom)$|\/(?:feed|rss|atom|index|sitemap)\.xml$|\/feed\.json$|^(?:\/(?:blog|news|comments|[a-z]{2}))?\/(?:feed|rss|atom)\/?$/i;
const FOR_PROGRAMS =
  /^\/(?:robots|ads|llms|humans)\.txt$|^\/\.well-known\/|\/sitemap[\w-]*\.xml$|\.webmanifest$/i;
const ERROR_PAGE = new RegExp(`^(?:/[a-z]{2}(?:-[a-z]{2})?)?/404(?:${ENDING}|/)?$`, "i");

/** Images, documents, feeds and the error page stay in sitemap.xml, but not in menus unless they have a limit. */
export function leaveOutNonPages(added: Page[], report: FileReport): void {
  const files = added.filter(
    ({ path, limit, place }) =>
      limit === undefined &&
      !place &&
      [FILE_ENDING, FEED, FOR_PROGRAMS, ERROR_PAGE].some((kind) =>
        kind.test(splitPath(path).pathname),
      ),
  );
  for (const page of files) page.place = "none";
  if (files.length === 0) return;
  report.notes.push(
    `Left out of the navigation: ${countOf(files.length, "address", "addresses")} of files, feeds or error pages, such as ${excerpt(files[0].path)}.`,
  );
}
