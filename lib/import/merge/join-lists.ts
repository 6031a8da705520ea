import type { Page } from "@/lib/plan/schema";
import { folderAbove, pageKey } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import { excerpt, type FileReport } from "../reading/report";
import { isWithin } from "./home";

const FEWEST_IN_A_LIST = 3;
/** A few pages of a list may have been put back in the menu. */
const LISTED_SHARE = 0.8;

/** Puts new pages in the list that the other pages of their folder are in, as with a new post. */
export function joinLists(before: Page[], added: Page[], report: FileReport): void {
  if (added.length === 0 || !before.some(({ place }) => place === "list")) return;
  const folders = new Map<string, { pages: number; listed: Page[] }>();
  for (const page of before) {
    const key = folderKeyOf(page);
    const folder = folders.get(key) ?? { pages: 0, listed: [] };
    folders.set(key, folder);
    folder.pages++;
    if (page.place === "list") folder.listed.push(page);
  }

  const joined = added.filter((page) => {
    const { pages = 0, listed = [] } = { ...folders.get(folderKeyOf(page)) };
    if (page.place || page.parent || page.menuText) return false;
    if (listed.length < Math.max(FEWEST_IN_A_LIST, pages * LISTED_SHARE)) return false;
    page.place = "list";
    // Dated posts are filed under the section above their year.
    const { parent } = listed[0];
    if (parent && isWithin(parent, folderAbove(page.path))) page.parent = parent;
    return true;
  });
  if (joined.length === 0) return;
  report.notes.push(
    `${countOf(joined.length, "new page")}, such as ${excerpt(joined[0].path)}, joined the list that the others in the same folder are in.`,
  );
}

/** Folders that differ only in their numbers, such as /news/2024/ and /news/2025/, count as one. */
function folderKeyOf({ path }: Page): string {
  return pageKey(folderAbove(path)).replace(/\/\d+(?=\/|$)/g, "/#");
}
