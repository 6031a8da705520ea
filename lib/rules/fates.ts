import { MAX_VISITS } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import type { Page, Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";

/** What becomes of a page at launch. */
export type Fate = "keep" | "new" | "readdress" | "merge" | "retire";

export const FATE_FIELDS = ["newPath", "mergeInto", "retired"] as const;

export function fateOf({ retired, mergeInto, planned, newPath }: Page): Fate {
  if (retired) return "retire";
  if (mergeInto !== undefined) return "merge";
  return planned ? "new" : newPath === undefined ? "keep" : "readdress";
}

/** Whether it is merged or retired, and so is no page after launch. */
export function isLeaving({ retired, mergeInto }: Page): boolean {
  return retired === true || mergeInto !== undefined;
}

export function hasFate(page: Page): boolean {
  return page.newPath !== undefined || isLeaving(page);
}

export function withoutFate<P extends Page>(page: P): P {
  return hasFate(page)
    ? { ...page, newPath: undefined, mergeInto: undefined, retired: undefined }
    : page;
}

/** Its own address after launch. None for a heading, a link, a page that leaves, or a new one with no address yet. */
export function launchPathOf(page: Page): string | undefined {
  if (!isPageRow(page) || isLeaving(page)) return undefined;
  return page.newPath ?? (page.planned ? undefined : page.path);
}

function isPageRow({ linkless, link }: Page): boolean {
  return !linkless && link === undefined;
}

/** The page that a merged one ends in, and the number of merges on the way there. */
export interface Heir {
  page: Page;
  merges: number;
}

type Site = Pick<Plan, "home" | "pages">;

/** Throws an InputError that names the pages, if their fates cannot all come true. */
export function checkFates(site: Site): void {
  if (site.pages.some(hasFate)) heirsOf(site);
}

/** By each merged page, the page that takes it over in the end. Checks the fates as `checkFates` does. */
export function heirsOf({ home, pages }: Site): Map<Page, Heir> {
  const byKey = new Map<string, Page>([[pageKey(home), { path: home }]]);
  for (const page of pages) byKey.set(pageKey(page.path), page);
  const homePage = byKey.get(pageKey(home));
  for (const page of pages) if (hasFate(page)) checkOwnFate(page, page === homePage);
  checkAddresses(byKey.values());

  const heirs = new Map<Page, Heir>();
  for (const first of pages) {
    if (first.mergeInto === undefined) continue;
    const way = new Set<Page>();
    let page = first;
    while (page.mergeInto !== undefined && !heirs.has(page)) {
      if (way.has(page)) throw circleError([...way].slice([...way].indexOf(page)));
      way.add(page);
      page = checkedHeir(page, byKey.get(pageKey(page.mergeInto)));
    }
    const end = heirs.get(page) ?? { page, merges: 0 };
    let merges = end.merges + way.size;
    for (const merged of way) heirs.set(merged, { page: end.page, merges: merges-- });
  }
  return heirs;
}

function checkOwnFate(page: Page, isHome: boolean): void {
  const { path, retired, mergeInto } = page;
  if (!isPageRow(page)) {
    throw new InputError(
      `${path} is a ${page.linkless ? "heading" : "link"}, and only a page can be given a new address, merged or retired.`,
    );
  }
  if (isHome && isLeaving(page))
    throw new InputError(`${path} is the home page, which cannot be merged or retired.`);
  if (retired && mergeInto !== undefined)
    throw new InputError(`${path} is both retired and merged into ${mergeInto}. Choose one.`);
}

function checkAddresses(pages: Iterable<Page>): void {
  const holders = new Map<string, Page>();
  for (const page of pages) {
    // The address of a page that has gone from the site is free.
    const path = page.vanished && page.newPath === undefined ? undefined : launchPathOf(page);
    if (path === undefined) continue;
    const other = holders.get(pageKey(path));
    if (other) {
      throw new InputError(
        `${other.path} and ${page.path} would both be at ${path} after launch. Give one another address, or merge them.`,
      );
    }
    holders.set(pageKey(path), page);
  }
}

function checkedHeir({ path, mergeInto }: Page, heir: Page | undefined): Page {
  if (heir && isPageRow(heir) && !heir.retired) return heir;
  const problem = heir?.retired ? "is retired" : "is not a page of the plan";
  throw new InputError(`${path} is merged into ${mergeInto}, which ${problem}.`);
}

const MOST_NAMED = 10;

function circleError(circle: Page[]): InputError {
  const paths = circle.map(({ path }) => path);
  if (paths.length === 1) return new InputError(`${paths[0]} is merged into itself.`);
  const named = paths.length > MOST_NAMED ? [...paths.slice(0, MOST_NAMED), "…"] : paths;
  return new InputError(
    `These pages are merged into each other in a circle: ${[...named, paths[0]].join(" → ")}. Keep one of them.`,
  );
}

/**
 * The rows that are left after launch. A page that takes others over gains their visits. If it has no
 * limit, it takes the tightest of those merged most directly into it, with that page's penalty.
 */
export function survivorsOf(site: Site): Page[] {
  const { pages } = site;
  if (!pages.some(isLeaving)) return pages;
  const grown = new Map<Page, Page>();
  const merged = [...heirsOf(site)].sort(
    ([a, one], [b, other]) => one.merges - other.merges || (a.limit ?? 0) - (b.limit ?? 0),
  );
  for (const [page, { page: original }] of merged) {
    const heir = grown.get(original) ?? { ...original };
    grown.set(original, heir);
    for (const field of ["visits", "entrances"] as const) {
      const count = page[field];
      if (count !== undefined) heir[field] = Math.min(MAX_VISITS, (heir[field] ?? 0) + count);
    }
    if (heir.limit !== undefined || page.limit === undefined) continue;
    heir.limit = page.limit;
    heir.penalty ??= page.penalty;
    heir.required ||= page.required;
  }
  return pages.flatMap((page) => (isLeaving(page) ? [] : (grown.get(page) ?? page)));
}
