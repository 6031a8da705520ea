import { folderAbove, pageKey } from "@/lib/plan/urls";
import { noteRow, type FileReport } from "../reading/report";
import type { MergingPlan } from "./merging-plan";
import { locate } from "./locate";
import { TOP_LEVEL, type Listed } from "./place-rows";

/**
 * The `parent` of each page for which the file states one, by key. It is undefined where the
 * file's hierarchy only repeats what the page's path says.
 */
export function settleParents(
  merging: MergingPlan,
  listed: Map<string, Listed>,
  report: FileReport,
): Map<string, string | undefined> {
  const parents = new Map<string, string | undefined>();
  const homeKey = pageKey(merging.home);
  let folders: Set<string> | undefined;
  const exists = (key: string): boolean =>
    key === homeKey || merging.pages.has(key) || (folders ??= foldersBeneathHome(merging)).has(key);

  for (const [key, { page, row }] of listed) {
    if (page.parent === undefined || key === homeKey) continue;
    const parent = page.parent === TOP_LEVEL ? merging.home : page.parent;
    const location =
      row.location && parent.startsWith("/") ? { path: parent } : locate(parent, merging.site);
    if ("refusal" in location || !exists(pageKey(location.path))) {
      noteRow(report.dropped, row.number, page.parent, "This parent is not a page of the plan.");
      continue;
    }
    const isImplied = row.above && pageKey(location.path) === pageKey(folderAbove(page.path));
    parents.set(key, isImplied ? undefined : location.path);
  }
  return parents;
}

/** The keys of the folders beneath home, with or without a page. */
function foldersBeneathHome(merging: MergingPlan): Set<string> {
  const folders = new Set<string>();
  const homeKey = pageKey(merging.home);
  for (const page of merging.pages.values()) {
    for (let folder = folderAbove(page.path); ; folder = folderAbove(folder)) {
      const key = pageKey(folder);
      if (folders.has(key) || `${homeKey}/`.startsWith(`${key}/`)) break;
      folders.add(key);
    }
  }
  return folders;
}
