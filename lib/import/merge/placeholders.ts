import { HOME_TITLE } from "@/lib/labels/vocabulary";
import { groupBy } from "@/lib/plan/group-by";
import { once } from "@/lib/plan/once";
import type { Page } from "@/lib/plan/schema";
import { slugOf } from "@/lib/plan/titles";
import { foldersOf, ownFolder, pageKey, PLACEHOLDERS } from "@/lib/plan/urls";
import type { Row } from "../reading/rows";
import type { MergingPlan } from "./merging-plan";

/**
 * Gives rows without an address a path, made from their parent's and their title. The same row
 * gets the same path in every import, and so meets itself again in a merge.
 */
export function placeholderPaths(
  merging: MergingPlan,
  taken: ReadonlyMap<string, { page: Page; row: Row }>,
  rows: Row[],
): (row: Row, parent: string | undefined) => string {
  const topRows = rows.filter((row) => typeof row.above !== "object");
  const isSoleRoot = merging.pages.size === 0 && topRows.length === 1 && rows.length > 1;
  const byTitle = pathsByTitle(merging);
  // A site's own menus start with its home page, which a new plan does not know yet.
  const [first, second] = rows;
  const startsAtHome = merging.pages.size === 0 && !first.above && second?.above === "home";
  const home = (startsAtHome && [...taken.values()].at(0)?.page.path) || merging.home;
  const repeats = new Map<string, number>();
  const madeUp = once(() => madeUpEntriesIn(merging));
  const firstRows = once(() => firstRowsIn(taken.values()));
  // A heading stands where the first page of its folder does. In a CMS's menus, that may be another menu.
  const wouldMove = ({ number, values }: Row, key: string): boolean =>
    values.menuText !== undefined && (firstRows().get(key) ?? number) < number;

  return (row, parent) => {
    const title = row.values.title ?? "";
    const isHome = row === topRows[0] && (isSoleRoot || HOME_TITLE.test(title));
    if (isHome && !taken.has(pageKey(merging.home))) return merging.home;
    const namesake = row.above ? undefined : byTitle.get(title.toLowerCase());
    if (namesake) return namesake;
    const crawled =
      row.values.menuText &&
      madeUp()
        .get(entryKey(row.values, parent ?? merging.home))
        ?.shift();
    if (crawled) return crawled.path;

    const stem = `${ownFolder(parent ?? home)}/${slugOf(title)}`;
    for (let count = (repeats.get(stem) ?? 0) + 1; ; count++) {
      const path = count === 1 ? `${stem}/` : `${stem}-${count}/`;
      repeats.set(stem, count);
      if (!taken.has(pageKey(path)) && !wouldMove(row, pageKey(path))) return path;
    }
  };
}

/** The headings and links that a crawl gave paths of its own, which a CMS's menus have too. */
function madeUpEntriesIn({ pages, home }: MergingPlan): Map<string, Page[]> {
  return groupBy(pages.values(), (page) =>
    page.path.startsWith(PLACEHOLDERS) ? entryKey(page, page.parent ?? home) : undefined,
  );
}

function entryKey({ menuText, link, place }: Partial<Page>, parent: string): string {
  return JSON.stringify([pageKey(parent), menuText, link === undefined, place ?? "menu"]);
}

/** By a folder's key, the number of the first row with a page in it, however deep. */
function firstRowsIn(listed: Iterable<{ page: Page; row: Row }>): Map<string, number> {
  const numbers = new Map<string, number>();
  for (const { page, row } of listed)
    for (const key of foldersOf([page.path])) if (!numbers.has(key)) numbers.set(key, row.number);
  return numbers;
}

/** The pages that a title alone is enough to find. */
function pathsByTitle(merging: MergingPlan): Map<string, string | undefined> {
  const paths = new Map<string, string | undefined>();
  for (const { path, title } of merging.pages.values()) {
    const key = title?.toLowerCase();
    if (key) paths.set(key, paths.has(key) ? undefined : path);
  }
  return paths;
}
