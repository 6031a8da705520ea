import type { SiteName } from "@/lib/labels/site-name";
import { MAX_PATH_LENGTH } from "@/lib/plan/bounds";
import type { Page } from "@/lib/plan/schema";
import { slugOf } from "@/lib/plan/titles";
import { PLACEHOLDERS } from "@/lib/plan/urls";
import type { Learned, MenuTree, Origin } from "./menu-tree";
import type { SitemapValues, Target } from "./site";

/** A plan's rows for the learned entries, in menu order, and where each came from. */
export function rowsOf(
  tree: MenuTree,
  siteName: SiteName,
  sitemapValuesOf: (target: Target) => SitemapValues | undefined,
): { pages: Page[]; origins: Record<string, Origin> } {
  const pages: Page[] = [];
  const origins: Record<string, Origin> = {};
  const taken = new Map<string, number>();

  /** Without the site's name, which would make a list of pages unreadable. Home's says that name. */
  function titleOf({ target, label, parent }: Learned): string | undefined {
    const title = target?.page?.title;
    return title && parent ? (siteName.strip(title) ?? label ?? title) : title;
  }

  /** The same in the next crawl, for as long as the entry keeps its label and its parent's. */
  function placeholderFor({ label = "", parent, place }: Learned): string {
    const slug = [place === "menu" ? parent?.label : place, label]
      .flatMap((text) => (text ? slugOf(text) : []))
      .join("--");
    const count = (taken.get(slug) ?? 0) + 1;
    taken.set(slug, count);
    return `${PLACEHOLDERS}${slug}${count > 1 ? `~${count}` : ""}`;
  }

  function rowOf(entry: Learned): Page | undefined {
    const { target, anchor, label, children } = entry;
    if (target?.path !== undefined && tree.ownEntryOf(target) === entry) {
      const { heading, noindex } = target.page ?? {};
      return {
        path: target.path,
        title: titleOf(entry),
        heading,
        noindex: noindex || undefined,
        ...sitemapValuesOf(target),
      };
    }
    // A link cannot have a sub-menu, so an entry that has one is a heading.
    if (children.length > 0) return { path: placeholderFor(entry), title: label, linkless: true };
    const link = target && (target.path ?? target.address) + anchor;
    return link && link.length <= MAX_PATH_LENGTH
      ? { path: placeholderFor(entry), title: label, link, opens: entry.opens }
      : undefined;
  }

  function visit(entry: Learned, parent: string | undefined): void {
    const row = rowOf(entry);
    if (!row) return;
    const place = entry.place === "menu" ? undefined : entry.place;
    const column =
      (entry.isColumn && entry.children.some(({ place }) => place === "menu")) || undefined;
    pages.push({ ...row, menuText: entry.label, place, parent, column });
    if (parent !== undefined) origins[row.path] = entry.origin;
    for (const child of entry.children) visit(child, row.path);
  }
  visit(tree.home, undefined);
  // As JSON holds them: without the fields that are undefined.
  return JSON.parse(JSON.stringify({ pages, origins }));
}
