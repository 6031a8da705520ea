import { once } from "@/lib/plan/once";
import { pageKey } from "@/lib/plan/urls";
import { removeCarriedOut } from "./fates";
import type { Merging } from "./merging";
import { byKey, type KnownPage } from "./rows";

/** Returns, by the key of each merged or retired page that the site has dropped, the path that takes its entries. */
function carryOutFates(merge: Merging): Map<string, string> {
  const { base, theirs, ours } = merge.trees;
  const holders = once(() => byKey(merge.theirs.pages));
  const hasLost = ({ id }: KnownPage): boolean => !!base.pageOf(id) && !theirs.pageOf(id);
  const isTaken = (page: KnownPage): boolean => holders().has(pageKey(page.path));
  // A preview says nothing of the 410 that the live site is still to give.
  const isDone = (page: KnownPage): boolean =>
    hasLost(page) && (isTaken(page) || !(page.retired && merge.options.isPreview));
  const paths = new Map<string, string>();
  for (const [page, heirId] of removeCarriedOut(merge.ours, merge.rows, isDone)) {
    const above = [...ours.above(page.id)].find(({ id }) => merge.rows.has(id));
    const heir = merge.rows.get(heirId ?? above?.id ?? -1);
    paths.set(pageKey(page.path), heir?.path ?? merge.home);
  }
  // A page that has given its address to another, and is not at its new one, is still to be made there.
  for (const row of merge.rows.values())
    if (row.newPath !== undefined && hasLost(row) && isTaken(row))
      Object.assign(row, { path: row.newPath, planned: true });
  return paths;
}

/** What is filed under a page, links to it or is merged into it follows it to its new address. */
export function followNewPaths(merge: Merging): void {
  const paths = carryOutFates(merge);
  for (const { id, path } of merge.ours.pages) {
    const now = merge.rows.get(id)?.path;
    if (now !== undefined && now !== path) paths.set(pageKey(path), now);
  }
  if (paths.size === 0) return;

  for (const old of merge.ours.pages) {
    const [row, above] = [merge.rows.get(old.id), merge.trees.ours.topicOf(old.id)?.parent?.path];
    if (!row || above === undefined) continue;
    if (row.path !== old.path || paths.has(pageKey(above)))
      row.parent = paths.get(pageKey(above)) ?? above;
    // An heir from beneath a merged page cannot stand under itself.
    if (row.parent === row.path) row.parent = merge.home;
    if (row.mergeInto) row.mergeInto = paths.get(pageKey(row.mergeInto)) ?? row.mergeInto;
    if (row.link?.startsWith("/")) row.link = paths.get(pageKey(row.link)) ?? row.link;
  }
}
