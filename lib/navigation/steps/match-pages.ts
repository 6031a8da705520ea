import type { Page, Plan } from "@/lib/plan/schema";
import { titleFromPath } from "@/lib/plan/titles";
import { pageKey } from "@/lib/plan/urls";
import { pairUnique } from "./pairing";

/** Addresses that are known to lead to one page, as a redirect shows. */
export type Redirects = readonly { from: string; to: string }[];

export interface PageMatch {
  /** Pages of both sites whose paths differ: the earlier, and the later. */
  moved: [Page, Page][];
  created: Page[];
  gone: Page[];
}

/** As opposed to a heading, a link, or a page that a reading has shown to be gone. */
export function isSitePage({ linkless, link, vanished }: Page): boolean {
  return !linkless && link === undefined && !vanished;
}

/** Pages are the same by their address, then by a redirect. A planned one has no address, so by its name. */
export function matchPages(before: Plan, after: Plan, redirects: Redirects): PageMatch {
  const gone = byKey(before);
  const created = new Map<string, Page>();
  for (const page of after.pages) {
    if (!isSitePage(page)) continue;
    const key = pageKey(page.path);
    if (!gone.delete(key)) created.set(key, page);
  }
  // Home is there even where a plan has no row for it.
  gone.delete(pageKey(before.home));
  created.delete(pageKey(after.home));

  const moved: [Page, Page][] = [];
  function pair(was: Page | undefined, is: Page | undefined): void {
    if (!was || !is) return;
    moved.push([was, is]);
    gone.delete(pageKey(was.path));
    created.delete(pageKey(is.path));
  }
  for (const { from, to } of redirects) {
    pair(gone.get(pageKey(from)), created.get(pageKey(to)));
    pair(gone.get(pageKey(to)), created.get(pageKey(from)));
  }
  for (const nameOf of NAMES) {
    const planned = [...created.values()].filter((page) => page.planned);
    if (planned.length > 0) pairUnique([...gone.values()], planned, nameOf, pair);
  }
  return { moved, created: [...created.values()], gone: [...gone.values()] };
}

const NAMES: ((page: Page) => string | undefined)[] = [
  ({ label, menuText, title }) => (label ?? menuText ?? title)?.toLowerCase(),
  ({ heading, title }) => (heading ?? title)?.toLowerCase(),
  ({ title, path }) => (title ?? titleFromPath(path)).toLowerCase(),
];

function byKey({ pages }: Plan): Map<string, Page> {
  const keyed = new Map<string, Page>();
  for (const page of pages) if (isSitePage(page)) keyed.set(pageKey(page.path), page);
  return keyed;
}
