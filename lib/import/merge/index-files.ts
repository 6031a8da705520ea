import type { Page } from "@/lib/plan/schema";
import { ANY_INDEX_FILE, folderAbove, pageKey } from "@/lib/plan/urls";
import type { MergingPlan } from "./merging-plan";

/**
 * To a plan, /a/index.jsp and /a/Default.aspx are pages in /a/, since a stored plan may have /a/ as
 * well. Where it has not, such a file is the folder's page: new pages get it as their `parent`.
 */
export function fileUnderIndexFiles(
  merging: MergingPlan,
  added: Page[],
  isFirstFile: boolean,
): void {
  const indexes = new Map<string, Page>();
  for (const [key, page] of merging.pages) {
    if (!ANY_INDEX_FILE.test(key) || key.includes("?")) continue;
    const folder = pageKey(folderAbove(page.path));
    if (!merging.pages.has(folder) && !indexes.has(folder)) indexes.set(folder, page);
  }
  if (indexes.size === 0) return;

  const home = indexes.get(pageKey(merging.home));
  if (home && isFirstFile && !added.some(({ parent }) => parent === merging.home))
    merging.home = home.path;
  for (const page of added) {
    if (page.parent !== undefined || page.path === merging.home) continue;
    for (let folder = folderAbove(page.path); folder !== "/"; folder = folderAbove(folder)) {
      const key = pageKey(folder);
      if (merging.pages.has(key)) break;
      const index = indexes.get(key);
      if (!index || index === page) continue;
      if (index.path !== merging.home) page.parent = index.path;
      break;
    }
  }
}
