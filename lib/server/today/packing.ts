import type { Project } from "@/lib/merge/merge";
import { siteFactsOf } from "@/lib/merge/next-today";
import type { KnownPage, SiteRows } from "@/lib/merge/rows";
import { isSitePage } from "@/lib/navigation/steps/match-pages";
import { todayOf } from "@/lib/navigation/today";
import type { Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import { pack, unpack } from "@/lib/server/packed";
import type { NewReading, PackedToday, ReadingChanges, Today } from "./schema";

export function packToday(
  { hasMenus, ...side }: Today,
  changes: ReadingChanges = { clashes: [] },
): NewReading {
  return { hasMenus, content: pack(side), pages: side.pages.filter(isSitePage).length, changes };
}

/** A project that has had no reading has an empty Today. */
export function unpackToday(stored: PackedToday | undefined, home: string): Today {
  if (!stored) return { home, pages: [], hasMenus: false };
  return { ...unpack<SiteRows>(stored.content), hasMenus: stored.hasMenus };
}

/** The Today that a plan tells by itself. A row that the plan no longer has gets an id from `nextId` on. */
export function todayFrom(
  plan: Plan,
  known: readonly KnownPage[],
  nextId: number,
): { today: Project["today"]; nextId: number } {
  const ids = new Map(known.map(({ path, id }) => [pageKey(path), id]));
  const pages = todayOf(plan).pages.map((page) => ({
    ...siteFactsOf({ ...page, id: ids.get(pageKey(page.path)) ?? nextId++ }),
    // It may have gone while the menus still link to it.
    vanished: page.vanished,
  }));
  const hasMenus = pages.some(({ menuText }) => menuText !== undefined);
  return { today: { site: plan.site, home: plan.home, pages, hasMenus }, nextId };
}
