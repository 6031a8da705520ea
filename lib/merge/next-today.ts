import { isSitePage } from "@/lib/navigation/steps/match-pages";
import { once } from "@/lib/plan/once";
import { fieldsWhere, type PageField } from "@/lib/plan/page-fields";
import { isSiteWide } from "@/lib/plan/places";
import type { Page } from "@/lib/plan/schema";
import { folderAbove, pageKey } from "@/lib/plan/urls";
import type { Reading } from "./reading";
import { byId, byKey, Filing, mendParents, Tree, type KnownPage, type SiteRows } from "./rows";

/** Where a row stands, and what it is called there. These come from one reading, or not at all. */
const STANDING: PageField[] = [
  "parent",
  "place",
  "menuText",
  "link",
  "linkless",
  "opens",
  "column",
];
const FACTS = fieldsWhere({ from: "site" }).filter((field) => !STANDING.includes(field));

/** Only what the site says of a page. */
export function siteFactsOf(page: KnownPage): KnownPage {
  const facts: Record<string, unknown> = { id: page.id };
  for (const field of FACTS) if (page[field] !== undefined) facts[field] = page[field];
  for (const field of STANDING) if (page[field] !== undefined) facts[field] = page[field];
  return facts as KnownPage;
}

/**
 * The site after a reading: what the reading saw, and the earlier Today wherever it could not see.
 * `rows` are the reading's, with their ids. `hasMenus` says whether the earlier menus were read, or guessed.
 */
export function nextToday(
  today: SiteRows & { hasMenus: boolean },
  reading: Reading,
  rows: KnownPage[],
): SiteRows {
  const before = new Tree(today);
  const found = byId(rows);
  const showsMenus = reading.menus.size > 0;
  const holders = new Set(rows.flatMap(({ parent, place }) => (place ? [] : (parent ?? []))));

  /** Whether the reading looked at the menu or the list that an earlier row stood in. */
  function hasSeenPlaceOf(old: KnownPage): boolean {
    if (!showsMenus) return false;
    if (!today.hasMenus) return true;
    for (const row of [old, ...before.above(old.id)]) {
      if (row !== old && isSitePage(row) && row.path !== today.home) {
        const now = found.get(row.id);
        if (!now) return reading.showsGone(row);
        return reading.hasRead(now) || (old.place !== "list" && holders.has(now.path));
      }
      if (isSiteWide(row.place)) return reading.menus.has(row.place ?? "menu");
    }
    return reading.menus.has("menu");
  }

  const pageKeys = once(() => byKey(rows.filter(isSitePage)));
  const kept = today.pages.filter((old) => {
    if (found.has(old.id)) return false;
    // Another page may have taken its address over.
    if (old.vanished || (isSitePage(old) && pageKeys().has(pageKey(old.path)))) return false;
    return isSitePage(old) ? !reading.showsGone(old) : !hasSeenPlaceOf(old);
  });
  const keptById = byId(kept);
  const formerParentOf = (old: KnownPage): string | undefined => {
    // With no menus anywhere, a page goes on following its folder.
    if (!showsMenus && old.parent === undefined) return undefined;
    for (const { id } of before.above(old.id)) {
      const row = found.get(id) ?? keptById.get(id);
      if (row) return row.path;
    }
    return reading.home;
  };

  const pages = rows.map((row): KnownPage => {
    const [now, old] = [siteFactsOf(row), before.pageOf(row.id)];
    if (!old) {
      const isUnlinked = !showsMenus && today.hasMenus && row.path !== reading.home;
      return isUnlinked
        ? { ...now, parent: pageAbove(row, pageKeys(), reading.home), place: "none" }
        : now;
    }
    for (const field of FACTS) {
      const isKnown = now[field] !== undefined || reading.speaksOf(field, row);
      const isOutdated = field === "url" && old.path !== now.path;
      if (!isKnown && !isOutdated && old[field] !== undefined)
        Object.assign(now, { [field]: old[field] });
    }
    const isOutsideMenus = now.place === "list" || now.place === "none";
    if (!showsMenus || !isOutsideMenus || hasSeenPlaceOf(old)) return now;
    return { ...now, parent: formerParentOf(old), place: old.place, menuText: old.menuText };
  });

  const carried = kept.map((old): KnownPage => {
    const row = { ...old, parent: formerParentOf(old) };
    const isInMenu = old.place !== "list" && old.place !== "none";
    if (!isInMenu || old.path === reading.home || !hasSeenPlaceOf(old)) return row;
    return { ...row, place: "list", menuText: undefined, column: undefined };
  });

  const next = {
    site: today.site ?? reading.site,
    home: reading.home,
    pages: inOrder(pages, carried, today),
  };
  for (const page of next.pages) if (page.path === next.home) page.parent = page.place = undefined;
  mendParents(next);
  breakLoops(next, found);
  return next;
}

/** The page of the nearest folder that has one, whose owner it inherits. */
function pageAbove({ path }: Page, pages: Map<string, Page>, home: string): string {
  for (let folder = folderAbove(path); folder !== "/"; folder = folderAbove(folder)) {
    const page = pages.get(pageKey(folder));
    if (page && page.path !== path) return page.path;
  }
  return home;
}

/** A row that the reading lacks stays after the one that it followed. */
function inOrder(rows: KnownPage[], carried: KnownPage[], today: SiteRows): KnownPage[] {
  if (carried.length === 0) return rows;
  const [waiting, found] = [byId(carried), byId(rows)];
  const followers = new Map<number | undefined, KnownPage[]>();
  let last: number | undefined;
  for (const { id } of today.pages) {
    const row = waiting.get(id);
    if (found.has(id)) last = id;
    else if (row && followers.has(last)) followers.get(last)?.push(row);
    else if (row) followers.set(last, [row]);
  }
  return [
    ...(followers.get(undefined) ?? []),
    ...rows.flatMap((row) => [row, ...(followers.get(row.id) ?? [])]),
  ];
}

/** A page that keeps its earlier place may now have that place beneath it. The reading is then right. */
function breakLoops({ home, pages }: SiteRows, found: Map<number, KnownPage>): void {
  const filing = new Filing(home, pages);
  for (const page of pages) {
    const row = found.get(page.id);
    if (page.parent === row?.parent || page.parent === undefined) continue;
    if (filing.isWithin(page.parent, page)) page.parent = row?.parent ?? home;
  }
}
