import { siteFactsOf } from "@/lib/merge/next-today";
import { asPlan, byId, byKey, mendParents } from "@/lib/merge/rows";
import { isSitePage } from "@/lib/navigation/steps/match-pages";
import type { Page, Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import { pageUpdates } from "@/lib/server/db/bulk-writes";
import type { Transaction } from "@/lib/server/db/client";
import { runWrites } from "@/lib/server/db/prepared-writes";
import type { StoredPage } from "@/lib/server/pages/rows";
import { packToday, todayFrom } from "@/lib/server/today/packing";
import { addReading } from "@/lib/server/today/writes";

/** What a crawl of the release without a Today stored. */
interface Findings {
  plan: Plan;
  carried?: Page[];
}

/** The release lost these when it merged a crawl, though the crawl's own findings have them. */
const LOST = ["inSitemap", "changefreq", "sitemapExtras"] as const;

/** From the project's last crawl, or else from its pages without the planners' moves. */
export async function addFirstToday(
  tx: Transaction,
  projectId: string,
  pages: StoredPage[],
): Promise<void> {
  const project = await tx.project.findUniqueOrThrow({ where: { id: projectId } });
  const crawl = await tx.crawl.findUnique({ where: { projectId } });
  const plan = asPlan({ site: project.site ?? undefined, home: project.home, pages });
  const site = crawl
    ? { ...plan, pages: crawledPages(JSON.parse(crawl.findings), pages, plan.home) }
    : plan;

  const { today, nextId } = todayFrom(site, pages, project.nextPageId);
  if (today.pages.length === 0) return;
  await tx.project.update({ where: { id: projectId }, data: { nextPageId: nextId } });
  await addReading(tx, projectId, {
    ...packToday({ ...today, hasMenus: today.hasMenus || crawl !== null }),
    source: crawl?.address ?? "The project's pages",
    readAt: crawl?.crawledAt ?? project.createdAt,
  });

  const stored = byId(pages);
  const mended = today.pages.flatMap((page) => {
    const missing = LOST.filter(
      (field) => page[field] && stored.has(page.id) && !stored.get(page.id)?.[field],
    );
    return missing.length > 0
      ? { id: page.id, ...Object.fromEntries(missing.map((field) => [field, page[field]])) }
      : [];
  });
  await runWrites(tx, await pageUpdates(projectId, mended));
}

function crawledPages(
  { plan, carried = [] }: Findings,
  stored: StoredPage[],
  home: string,
): Page[] {
  const own = byKey(stored);
  const rows = byKey(plan.pages);
  for (const page of carried) {
    const key = pageKey(page.path);
    if (page.vanished && page.place === "none") rows.delete(key);
    else
      rows.set(key, {
        ...(rows.get(key) ?? { title: own.get(key)?.title, parent: home }),
        ...page,
      });
  }
  // These came from a file after the crawl, and so are in none of the menus that it read.
  for (const [key, page] of own) {
    if (!rows.has(key) && isSitePage(page) && !page.planned)
      rows.set(key, { ...siteFactsOf(page), parent: home, place: "none" });
  }
  const pages = [...rows].map(([key, page]) => ({
    ...page,
    path: own.get(key)?.path ?? page.path,
  }));
  mendParents({ home, pages });
  return pages;
}
