import { listEntries } from "@/lib/plan/entries";
import type { Entry } from "@/lib/plan/result";
import { pageKey } from "@/lib/plan/urls";
import { isLeaving } from "@/lib/rules/fates";
import { atLaunch } from "./addresses";
import { noteAbout } from "./text";
import type { ExportSource } from "./types";

/** What to know about the links before putting the menus on a site. */
export function linkNotes({ plan, result }: ExportSource, hasDrafts = false): string[] {
  const unlisted = new Set(result.unlisted);
  const pages = plan.pages
    .filter((page) => !page.linkless && !page.link && !unlisted.has(page.path) && !isLeaving(page))
    .map(atLaunch);
  const planned = hasDrafts ? [] : pages.filter((page) => page.planned);
  const vanished = pages.filter((page) => page.vanished && !page.planned);
  const targets = plan.pages.flatMap(({ link }) => (link?.startsWith("/") ? link : []));
  const keys = new Set(targets.length > 0 ? plan.pages.map(({ path }) => pageKey(path)) : []);
  return [
    ...noteAbout(
      "Listed without a link, as not on the site yet",
      planned.map(({ path }) => path),
    ),
    ...noteAbout(
      "Still linked, though missing from the latest crawl or sitemap",
      vanished.map(({ path }) => path),
    ),
    ...noteAbout(
      "Linked to, though no page of the plan",
      targets.filter((path) => !keys.has(pageKey(path))),
    ),
  ];
}

/** The same, and what a file of menus leaves to the site's own pages. */
export function menuNotes(source: ExportSource, { hasDrafts = false } = {}): string[] {
  const listed = listEntries(source.result.tree).filter(({ entry }) => entry.place === "list");
  const pathsWhere = (hasPage: boolean): string[] =>
    listed.flatMap(({ entry, parent }) => (isPage(parent?.entry) === hasPage && entry.path) || []);
  return [
    ...linkNotes(source, hasDrafts),
    ...noteAbout("Left out, as their section's page lists them", pathsWhere(true)),
    ...noteAbout(
      "Left out, and their section still needs a page that lists them",
      pathsWhere(false),
    ),
  ];
}

function isPage(entry: Entry | undefined): boolean {
  return entry?.kind === "page";
}
