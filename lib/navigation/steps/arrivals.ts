import type { Page } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import { isLeaving } from "@/lib/rules/fates";

/**
 * The pages of a plan that a site has at their `newPath`, each with the site's row for it. `site` holds
 * its pages by key. A page at an address that another is to give up may still be that other, so it counts
 * only if its name says so, or a redirect, or the other has moved on.
 */
export function arrivalsIn(
  site: ReadonlyMap<string, Page>,
  plan: readonly Page[],
  redirects: readonly { from: string; to: string }[],
): Map<Page, Page> {
  const arrived = new Map<Page, Page>();
  const movers = new Map<string, Page>();
  for (const page of plan) {
    if (page.newPath === undefined || isLeaving(page)) continue;
    const key = pageKey(page.newPath);
    if (page.planned || key !== pageKey(page.path)) movers.set(key, page);
  }
  if (movers.size === 0) return arrived;

  const real = plan.filter((page) => !page.planned && !page.linkless && page.link === undefined);
  const formers = new Map(real.map((page) => [pageKey(page.path), page]));
  const targets = new Map(redirects.map(({ from, to }) => [pageKey(from), pageKey(to)]));
  function hasArrived(page: Page, key: string, there: Page): boolean {
    const old = pageKey(page.path);
    const target = page.planned ? undefined : targets.get(old);
    if (target === key) return true;
    // A redirect to another new page outranks the plan. One to a page that was there is only astray.
    if (target !== undefined && site.has(target) && !formers.has(target)) return false;
    const former = formers.get(key);
    if (!former) return page.planned === true || !site.has(old) || movers.has(old);
    const [isThis, isThat] = [page, former].map((one) => sharesName(one, there));
    return isThis === isThat ? !page.planned && !site.has(old) : isThis;
  }

  for (const [key, page] of movers) {
    const there = site.get(key);
    if (there && hasArrived(page, key, there)) arrived.set(page, there);
  }
  // A map's loop also takes what is added on the way, so a whole chain of moves is followed.
  for (const page of arrived.keys()) {
    const key = pageKey(page.path);
    const [next, there] = [movers.get(key), site.get(key)];
    if (!page.planned && next && there && !sharesName(page, there)) arrived.set(next, there);
  }
  return arrived;
}

function sharesName(one: Page, other: Page): boolean {
  const namesOf = ({ heading, title, menuText }: Page): string[] =>
    [heading, title, menuText].flatMap((name) => name?.toLowerCase() ?? []);
  const names = namesOf(other);
  return namesOf(one).some((name) => names.includes(name));
}
