import { folderAbove, PAGE_EXTENSION, pageKey, splitPath } from "@/lib/plan/urls";

/** The deepest folder that holds every page. A folder holds its own page. */
export function commonFolder(paths: readonly string[]): string {
  const folders = paths.map(innermostFolder);
  let common = folders.at(0) ?? "";
  for (const folder of folders) {
    while (!holds(common, folder)) common = common.slice(0, common.lastIndexOf("/"));
  }
  if (common === "") return "/";

  // Nothing shows that a lone "/a" is a folder, and of "/a/" and "/a.html" only one is its page.
  const own = paths.filter((path, at) => folders[at] === common && !splitPath(path).query);
  const isFolder = own.length < 2 && (paths.length > own.length || own[0].endsWith("/"));
  const depth = common.split("/").length - (isFolder ? 0 : 1);
  const spelled = paths.find((path) => !own.includes(path)) ?? paths[0];
  return `${spelled.split("/", depth).join("/")}/`;
}

/** Whether a page is a folder's own, or anywhere beneath it. */
export function isWithin(folder: string, path: string): boolean {
  return holds(pageKey(folder), innermostFolder(path));
}

function innermostFolder(path: string): string {
  if (splitPath(path).query) return pageKey(folderAbove(path));
  const key = pageKey(path);
  return path.endsWith("/") ? key : key.replace(PAGE_EXTENSION, "");
}

function holds(folderKey: string, key: string): boolean {
  return key === folderKey || key.startsWith(`${folderKey}/`);
}
