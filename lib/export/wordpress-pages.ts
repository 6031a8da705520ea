import { createHash } from "node:crypto";
import { cmsOf } from "@/lib/plan/cms";
import type { Page } from "@/lib/plan/schema";
import { slugOf, titleFromPath } from "@/lib/plan/titles";
import { decodeEscapes, folderAbove, ownFolder, pageKey } from "@/lib/plan/urls";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import { linkOf } from "./addresses";
import type { Menus } from "./menu";
import { toLabel } from "./text";
import { toWordpressLabel } from "./wordpress-blocks";

/**
 * A page in a WXR file. The importer links a menu entry only to a page of the same file. It takes one
 * with the type, title and date of a page that the site has for that page, and leaves it as it is.
 */
export interface WordpressPage {
  /** The site's own, unless the page is new. */
  id: number;
  type: string;
  title: string;
  date: string;
  slug: string;
  parentId: number;
  url: string | undefined;
  isNew: boolean;
}

/** By path: the pages that the site's export named, and a draft for each that is only planned. */
export function wordpressPagesOf({ plan }: Menus): Map<string, WordpressPage> {
  const pages = new Map<string, WordpressPage>();
  if (!plan.pages.some(({ cms, planned }) => cms || planned)) return pages;
  const { topics } = decidedTreeOf(plan);
  const byAddress = new Map<string, WordpressPage>();
  function add(
    page: Page,
    post: Pick<WordpressPage, "id" | "type" | "title" | "date">,
    isNew: boolean,
  ): void {
    const address = page.newPath ?? page.path;
    const name = decodeEscapes(ownFolder(address).replace(/^.*\//, ""));
    const made = {
      ...post,
      slug: slugOf(name || post.title),
      parentId: 0,
      url: linkOf(page, plan.site),
      isNew,
    };
    pages.set(page.path, made);
    byAddress.set(pageKey(address), made);
  }

  let lastId = 0;
  for (const { page } of topics) {
    const { post } = cmsOf(page);
    if (!page || !post) continue;
    add(page, post, false);
    lastId = Math.max(lastId, post.id);
  }
  const planned = topics.filter(
    ({ page, parent }) => parent && page?.planned && !page.linkless && !page.link,
  );
  for (const { page } of planned) {
    if (!page) continue;
    const title = toWordpressLabel(toLabel(page.title ?? page.label ?? titleFromPath(page.path)));
    add(page, { id: ++lastId, type: "page", title, date: dateFor(page.path) }, true);
  }

  // A page's address follows from its parent, so one that has an address goes under the page of its folder.
  for (const topic of planned) {
    const [draft, newPath] = [pages.get(topic.path), topic.page?.newPath];
    let above = topic.parent;
    while (above && !pages.has(above.path)) above = above.parent;
    const parent = newPath
      ? byAddress.get(pageKey(folderAbove(newPath)))
      : above && pages.get(above.path);
    if (draft && parent !== draft && parent?.type === "page") draft.parentId = parent.id;
  }
  return pages;
}

/** A moment of 2000 that is the page's own, so that namesakes stay apart and no later file adds it again. */
function dateFor(path: string): string {
  const seconds = createHash("sha256").update(path).digest().readUIntBE(0, 3);
  return new Date(Date.UTC(2000, 0) + 1000 * seconds).toISOString().slice(0, 19).replace("T", " ");
}
