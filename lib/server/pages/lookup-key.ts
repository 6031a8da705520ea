import { folderAbove, KEYED_ENDING, pageKey } from "@/lib/plan/urls";

/** PostgreSQL refuses a long entry in an index. */
const MAX_KEY_LENGTH = 1_000;
const FILE_ENDINGS = new RegExp(`(?:${KEYED_ENDING})+(?=/|$)`, "g");

export interface Filed {
  path: string;
  parent?: string | null;
}

/**
 * What a path is looked up by. Every spelling of one page has the same key, and so has a file that
 * can stand for a folder ("/a.html" and "/a/"). Different pages may share a key, so a look-up gives
 * candidates. A folder's key, with a slash, starts the keys of all that is in it.
 */
export function lookupKey(path: string): string {
  const key = pageKey(path).replace(FILE_ENDINGS, "");
  return encodeURI(key.toWellFormed()).slice(0, MAX_KEY_LENGTH);
}

/** The path of the page or folder that a page is filed under. */
export function filedUnder({ path, parent }: Filed): string {
  return parent ?? folderAbove(path);
}

/** The values of a page's `key` and `folder` columns. */
export function keysOf(page: Filed): { key: string; folder: string } {
  return { key: lookupKey(page.path), folder: lookupKey(filedUnder(page)) };
}
