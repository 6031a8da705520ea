import { arrivalsIn } from "@/lib/navigation/steps/arrivals";
import { EntryMatch } from "@/lib/navigation/steps/match-entries";
import { isSitePage, matchPages, type Redirects } from "@/lib/navigation/steps/match-pages";
import { pairUnique } from "@/lib/navigation/steps/pairing";
import { standingNavigation } from "@/lib/navigation/today";
import { once } from "@/lib/plan/once";
import type { Page } from "@/lib/plan/schema";
import { folderAbove, pageKey, PLACEHOLDERS } from "@/lib/plan/urls";
import { isLeaving } from "@/lib/rules/fates";
import { pairAlike } from "./likeness";
import { isElsewhere, type Reading } from "./reading";
import { asPlan, byKey, labelOfPage, type KnownPage, type SiteRows } from "./rows";

/** A page that has gone and one that is new, which may well be one page. */
export interface LikelyPair {
  from: string;
  to: string;
  label: string;
}

export interface Identified {
  /** The reading's rows, each with the id that the project knows it by, or a new one. */
  pages: KnownPage[];
  nextId: number;
  likelyPairs: LikelyPair[];
  /** The pages that were found at another address, with no redirect needed to tell. */
  moves: Redirects;
}

/**
 * A page is known by its address, a redirect or the plan's `newPath`, and if it was only planned, by its
 * name. On another host, where a rebuilt site has no redirects yet, it is known by its likeness too. A
 * heading or a link is known as the steps know it, and keeps its path, which is only a placeholder.
 */
export function identify(
  reading: Reading,
  today: SiteRows,
  plan: SiteRows,
  nextId: number,
): Identified {
  const known = new Map<Page, KnownPage>();
  const taken = new Set<number>();
  function pair(row: Page | undefined, old: KnownPage | undefined): void {
    if (!row || !old || known.has(row) || taken.has(old.id)) return;
    known.set(row, old);
    taken.add(old.id);
  }

  const olds = byKey([...plan.pages, ...today.pages]);
  const rows = byKey(reading.pages);
  const moves: Redirects[number][] = [];
  function move(was: Page, row: Page): void {
    pair(row, was as KnownPage);
    if (!was.planned) moves.push({ from: was.path, to: row.path, isCertain: true });
  }
  // These come first, since a new address may be one that another page has given up.
  for (const [was, row] of arrivalsIn(
    byKey(reading.pages.filter(isSitePage)),
    plan.pages,
    reading.redirects,
  ))
    move(was, row);
  for (const [key, row] of rows) {
    // A placeholder is made from labels, so the same one may now stand for another entry.
    const isMadeUp = reading.menus.size > 0 && row.path.startsWith(PLACEHOLDERS);
    if (!isMadeUp) pair(row, olds.get(key));
  }
  const leaving = byKey(plan.pages.filter(isLeaving));
  for (const { from, to } of reading.redirects)
    if (!leaving.has(pageKey(from))) pair(rows.get(pageKey(to)), olds.get(pageKey(from)));

  const live = asPlan(reading);
  const waiting = (): Page[] => reading.pages.filter((row) => !known.has(row));
  const planned = plan.pages.filter(
    (page) => page.planned && !taken.has(page.id) && !isLeaving(page),
  );
  const { moved } = matchPages({ ...live, pages: waiting() }, { ...live, pages: planned }, []);
  for (const [row, old] of moved) pair(row, old as KnownPage);

  const lost = today.pages.filter(
    (old) =>
      isSitePage(old) &&
      !taken.has(old.id) &&
      !leaving.has(pageKey(old.path)) &&
      reading.showsGone(old),
  );
  const likelyPairs: LikelyPair[] = [];
  const offer = (was: Page, is: Page): unknown =>
    likelyPairs.push({ from: was.path, to: is.path, label: labelOfPage(was) });
  if (isElsewhere(reading, today)) {
    const { sure, doubtful } = pairAlike(lost, waiting().filter(isSitePage));
    for (const [was, is] of sure) move(was, is);
    for (const [was, is] of doubtful) offer(was, is);
  } else pairUnique<Page>(lost, waiting().filter(isSitePage), nameOf, offer);

  const navigation = once(() => standingNavigation(live));
  for (const side of reading.menus.size > 0 ? [today, plan] : []) {
    const isLeft = (old: KnownPage): boolean => !isSitePage(old) && !taken.has(old.id);
    if (waiting().length === 0 || ![...olds.values()].some(isLeft)) break;
    const earlier = standingNavigation(asPlan(side));
    const match = new EntryMatch(
      earlier,
      navigation(),
      matchPages(earlier.plan, live, [...moves, ...reading.redirects]),
    );
    for (const entry of match.after) {
      const [row, old] = [entry.path, match.twinOf(entry)?.path].map(
        (path) => path && pageKey(path),
      );
      const [is, was] = [rows.get(row ?? "?"), olds.get(old ?? "?")];
      if (is && was && isLeft(was) && (is.link === undefined) === (was.link === undefined))
        pair(is, was);
    }
  }

  const paths = settlePaths(reading.pages, known, new Set(olds.keys()));
  const isRenamed = (path: string | undefined): boolean =>
    path !== undefined && pageKey(paths.get(path) ?? path) !== pageKey(path);
  const hasRenamed = [...paths].some(([from, to]) => from !== to);
  // A row that followed its folder cannot go on doing so, once either has another placeholder.
  function parentOf({ path, parent }: Page): string | undefined {
    if (parent !== undefined || !hasRenamed) return parent && (paths.get(parent) ?? parent);
    const folder = rows.get(pageKey(folderAbove(path)))?.path ?? folderAbove(path);
    return isRenamed(path) || isRenamed(folder) ? (paths.get(folder) ?? folder) : undefined;
  }
  const pages = reading.pages.map((row) => ({
    ...row,
    id: known.get(row)?.id ?? nextId++,
    path: paths.get(row.path) ?? row.path,
    parent: parentOf(row),
  }));
  return { pages, nextId, likelyPairs, moves };
}

function nameOf({ heading, title, menuText }: Page): string | undefined {
  return (heading ?? title ?? menuText)?.toLowerCase();
}

/** By a row's path in the reading: the project's spelling if that differs, or a placeholder that is free. */
function settlePaths(
  rows: Page[],
  known: Map<Page, KnownPage>,
  used: Set<string>,
): Map<string, string> {
  const paths = new Map<string, string>();
  for (const row of rows) {
    const old = known.get(row);
    const isSameAddress =
      old && isSitePage(old) && !old.planned && pageKey(old.path) === pageKey(row.path);
    if (old && old.path !== row.path && (isSameAddress || !isSitePage(row)))
      paths.set(row.path, old.path);
    if (old || !row.path.startsWith(PLACEHOLDERS)) continue;

    let path = row.path;
    for (let count = 2; used.has(pageKey(path)); count++) path = `${row.path}-${count}`;
    used.add(pageKey(path));
    paths.set(row.path, path);
  }
  return paths;
}
