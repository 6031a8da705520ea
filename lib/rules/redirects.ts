import type { Page, Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import { heirsOf, launchPathOf } from "./fates";

/** What an old address answers after launch. */
export interface Redirect {
  from: string;
  /** Where a 301 leads. None for an address that answers 410. */
  to: string | undefined;
  /** The page that had the address. */
  page: Page;
}

export interface RedirectPlan {
  /** In the plan's order. */
  redirects: Redirect[];
  /** The old addresses that get none, as another page is there after launch. */
  taken: string[];
  /** Those that get none, as the page that takes them over has no address yet. */
  waiting: string[];
  /** Those of Today that get none, as the plan no longer has their page. */
  deleted: string[];
}

export function formerPathsOf({ formerPaths }: Pick<Page, "formerPaths">): string[] {
  return formerPaths?.split(/\r?\n/).filter((line) => line.startsWith("/")) ?? [];
}

/** The text for `formerPaths`, with these added. A page's own address is never among them. */
export function withFormerPaths(page: Page, paths: string[]): string | undefined {
  const all = new Map([...formerPathsOf(page), ...paths].map((path) => [pageKey(path), path]));
  all.delete(pageKey(page.path));
  return [...all.values()].join("\n") || undefined;
}

/** Each old address, with the address that its page has after launch, so that none takes two hops. */
export function redirectsOf(plan: Pick<Plan, "home" | "pages" | "today">): RedirectPlan {
  const heirs = heirsOf(plan);
  const holders = new Map<string, Page>();
  for (const page of plan.pages) {
    const path = page.vanished && page.newPath === undefined ? undefined : launchPathOf(page);
    if (path !== undefined) holders.set(pageKey(path), page);
  }

  const found: RedirectPlan = { redirects: [], taken: [], waiting: [], deleted: [] };
  const seen = new Set<string>();
  function add(from: string, page: Page): void {
    const key = pageKey(from);
    const heir = heirs.get(page)?.page ?? page;
    const to = launchPathOf(heir);
    if (seen.has(key) || (to !== undefined && pageKey(to) === key)) return;
    seen.add(key);
    if (holders.has(key)) found.taken.push(from);
    else if (to === undefined && !heir.retired) found.waiting.push(from);
    else found.redirects.push({ from, to, page });
  }

  // A page's address today outranks another's claim to have had it once.
  for (const page of plan.pages)
    if (!page.planned && !page.linkless && page.link === undefined) add(page.path, page);
  for (const page of plan.pages) for (const path of formerPathsOf(page)) add(path, page);

  const kept = new Set([plan.home, ...plan.pages.map(({ path }) => path)].map(pageKey));
  for (const page of plan.today?.pages ?? []) {
    const key = pageKey(page.path);
    if (page.vanished || kept.has(key) || seen.has(key) || holders.has(key)) continue;
    if (launchPathOf(page) !== undefined) found.deleted.push(page.path);
  }
  return found;
}
