import { isSitePage } from "@/lib/navigation/steps/match-pages";
import type { Page } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import {
  hasFate,
  heirsOf,
  isLeaving,
  launchPathOf,
  survivorsOf,
  withoutFate,
} from "@/lib/rules/fates";
import { formerPathsOf, withFormerPaths } from "@/lib/rules/redirects";
import { byKey, type KnownPage, type SiteRows } from "./rows";

/**
 * Removes the merged and retired pages that the site no longer has. An heir keeps what it gained by the
 * merge, and the old addresses. Returns each page removed, with the id of its heir.
 */
export function removeCarriedOut(
  plan: SiteRows,
  rows: Map<number, KnownPage>,
  isGone: (page: KnownPage) => boolean,
): Map<KnownPage, number | undefined> {
  const done = new Set(plan.pages.filter((page) => isLeaving(page) && isGone(page)));
  if (done.size === 0) return new Map();
  const ids = new Map<Page, number>(plan.pages.map((page) => [page, page.id]));
  const heirs = heirsOf(plan);
  const removed = new Map(
    Array.from(done, (page) => [page, ids.get(heirs.get(page)?.page ?? { path: "" })]),
  );

  // What each heir would be if these were the only merges.
  const alone = plan.pages.map((page) =>
    done.has(page) ? { ...page, mergeInto: heirs.get(page)?.page.path } : withoutFate(page),
  );
  const grown = byKey(survivorsOf({ ...plan, pages: alone }));
  for (const [page, heirId] of removed) {
    rows.delete(page.id);
    const heir = rows.get(heirId ?? -1);
    if (!heir) continue;
    const { visits, entrances, limit, penalty, required } =
      grown.get(pageKey(heirs.get(page)?.page.path ?? "")) ?? heir;
    Object.assign(heir, { visits, entrances, limit, penalty, required });
    heir.formerPaths = withFormerPaths(heir, [
      ...formerPathsOf(page),
      ...(page.planned ? [] : [page.path]),
    ]);
  }
  return removed;
}

/** Takes off each fate that the site has made impossible. `onChange` gets the row, and both sides in words. */
export function mendFates(
  { home, pages }: SiteRows,
  onChange: (row: KnownPage, site: string, plan: string) => void,
): void {
  const fated = pages.filter(hasFate);
  if (fated.length === 0) return;
  const rows = byKey(pages);
  const isPage = (row: Page | undefined): boolean =>
    !!row && isSitePage({ ...row, vanished: undefined });
  const isHome = (path: string): boolean => pageKey(path) === pageKey(home);
  const clear = (row: KnownPage, site: string): void => {
    row.newPath = row.mergeInto = row.retired = undefined;
    onChange(row, site, "Its new address, merge or retirement no longer holds");
  };

  for (const row of fated) {
    const into = row.mergeInto;
    if (!isPage(row)) clear(row, "No longer a page");
    else if (isHome(row.path) && isLeaving(row)) clear(row, "The home page");
    else if (into !== undefined && !isHome(into) && !isPage(rows.get(pageKey(into))))
      clear(row, `${into} is no longer a page`);
  }
  const staying = byKey(pages.filter((row) => !hasFate(row) && !row.vanished && launchPathOf(row)));
  for (const row of fated) {
    const other = row.newPath && !isLeaving(row) && staying.get(pageKey(row.newPath));
    if (!other) continue;
    const site = `Another page is at ${row.newPath}`;
    if (isHome(row.path)) clear(row, site);
    else {
      Object.assign(row, { newPath: undefined, mergeInto: other.path });
      onChange(row, site, "Merged into that page");
    }
  }
}
