import { once } from "@/lib/plan/once";
import type { Page, Plan } from "@/lib/plan/schema";
import { titleFromPath } from "@/lib/plan/titles";
import { pageKey } from "@/lib/plan/urls";
import { heirsOf, isLeaving } from "@/lib/rules/fates";
import { arrivalsIn } from "./arrivals";
import { pairUnique } from "./pairing";

/** Addresses that are known to lead to one page, as a redirect shows. */
export type Redirects = readonly {
  from: string;
  to: string;
  /** The page at `from` has gone to `to`, whatever else has or had either address. */
  isCertain?: boolean;
}[];

export interface PageMatch {
  /** Pages of both sites whose paths differ: the earlier, and the later. */
  moved: [Page, Page][];
  /** Pages of both sites whose addresses differ. A page's address is its `newPath`, if it has one. */
  readdressed: [Page, Page][];
  created: Page[];
  gone: Page[];
  /** By a page that has gone, the page that it is merged into, or redirects to. */
  heirs: Map<Page, Page>;
}

/** As opposed to a heading, a link, or a page that a reading has shown to be gone. */
export function isSitePage({ linkless, link, vanished }: Page): boolean {
  return !linkless && link === undefined && !vanished;
}

/**
 * Pages are the same by their address, then by a redirect. A planned one has no address, so by its name.
 * One that the earlier site has at its `newPath` already is known by that.
 */
export function matchPages(before: Plan, after: Plan, redirects: Redirects): PageMatch {
  const [gone, created] = [pagesByKey(before), pagesByKey(after)];
  const moved: [Page, Page][] = [];
  const readdressed: [Page, Page][] = [];
  function pair(was: Page | undefined, is: Page | undefined): void {
    if (!was || !is) return;
    const [wasKey, isKey] = [pageKey(was.path), pageKey(is.path)];
    gone.delete(wasKey);
    created.delete(isKey);
    if (wasKey !== isKey) moved.push([was, is]);
    if (is.planned && is.newPath === undefined) return;
    const addressOf = ({ newPath }: Page, key: string): string =>
      newPath ? pageKey(newPath) : key;
    if (addressOf(was, wasKey) !== addressOf(is, isKey)) readdressed.push([was, is]);
  }

  for (const { from, to, isCertain } of redirects)
    if (isCertain) pair(gone.get(pageKey(from)), created.get(pageKey(to)));
  for (const [is, was] of arrivalsIn(gone, after.pages, redirects))
    if (created.has(pageKey(is.path))) pair(was, is);
  created.forEach((is, key) => {
    const was = gone.get(key);
    if (was?.newPath !== undefined || is.newPath !== undefined) pair(was, is);
    else if (gone.delete(key)) created.delete(key);
  });
  // Home is there even where a plan has no row for it.
  gone.delete(pageKey(before.home));
  created.delete(pageKey(after.home));

  for (const { from, to } of redirects) {
    pair(gone.get(pageKey(from)), created.get(pageKey(to)));
    pair(gone.get(pageKey(to)), created.get(pageKey(from)));
  }
  for (const nameOf of NAMES) {
    const planned = [...created.values()].filter((page) => page.planned);
    if (planned.length > 0) pairUnique([...gone.values()], planned, nameOf, pair);
  }
  const heirs = new Map<Page, Page>();
  const later = once(() => pagesByKey(after));
  for (const { from, to } of redirects) {
    const was = gone.get(pageKey(from));
    // Many sites send every dead address home, which takes nothing over.
    const heir = was && pageKey(to) !== pageKey(after.home) && later().get(pageKey(to));
    if (was && heir) heirs.set(was, heir);
  }
  for (const [{ path }, heir] of after.pages.some(isLeaving) ? heirsOf(after) : []) {
    const was = gone.get(pageKey(path));
    if (was) heirs.set(was, heir.page);
  }
  return { moved, readdressed, created: [...created.values()], gone: [...gone.values()], heirs };
}

const NAMES: ((page: Page) => string | undefined)[] = [
  ({ label, menuText, title }) => (label ?? menuText ?? title)?.toLowerCase(),
  ({ heading, title }) => (heading ?? title)?.toLowerCase(),
  ({ title, path }) => (title ?? titleFromPath(path)).toLowerCase(),
];

/** The pages that a plan has after launch. One that has vanished comes back at its `newPath`. */
export function pagesByKey({ pages }: Plan): Map<string, Page> {
  const keyed = new Map<string, Page>();
  for (const page of pages) {
    const isThere = isSitePage(page) || page.newPath !== undefined;
    if (isThere && !isLeaving(page)) keyed.set(pageKey(page.path), page);
  }
  return keyed;
}
