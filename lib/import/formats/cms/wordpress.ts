import type { Cms } from "@/lib/plan/cms";
import { InputError } from "@/lib/plan/errors";
import { countOf } from "@/lib/plan/words";
import { checkRowCount } from "../../reading/rows";
import { readElements, rootElementOf } from "../../text/xml";
import type { Format } from "../format";
import {
  checkLevel,
  nestEntries,
  placeOfMenu,
  rowsOfMenus,
  textOfHtml,
  type CmsItem,
} from "./menus";
import { readBlocks } from "./wordpress-blocks";

/** The fields of an <item> or a term, and a post's meta, by name. */
type Fields = Map<string, string>;

const BLOCK_MENU = /<!-- wp:(?:navigation|page-list|home-link)/;
const TERM_FOLDERS: Record<string, string | undefined> = {
  category: "category",
  post_tag: "tag",
  product_cat: "product-category",
};

/** The menus of a WordPress export. Its posts and pages give them their addresses and titles. */
export const wordpress: Format = {
  label: "WordPress export",
  kind: "authored",
  hasMenus: true,
  matches: ({ text }) =>
    rootElementOf(text) === "rss" && text.slice(0, 10_000).includes("wordpress.org/export/"),
  read(source) {
    const { site, posts, terms } = readExport(source.text);
    const byId = new Map(posts.map((post) => [post.get("wp:post_id"), post]));

    /** The entries that lead to a post or a term that the file lacks. */
    const stray = new Set<CmsItem>();
    function itemOf(entry: Fields): CmsItem {
      const [type, object = "", id] = ["type", "object", "object_id"].map((key) =>
        entry.get(`_menu_item_${key}`),
      );
      const target =
        type === "post_type" ? byId.get(id) : type === "taxonomy" ? terms.get(id) : undefined;
      const slug =
        target?.get("wp:term_slug") ??
        target?.get("wp:category_nicename") ??
        target?.get("wp:tag_slug");
      const url = slug
        ? `${site?.replace(/\/$/, "") ?? ""}/${TERM_FOLDERS[object] ?? object}/${slug}/`
        : (target?.get("link") ?? entry.get("_menu_item_url"));
      const name = ["title", "wp:term_name", "wp:cat_name", "wp:tag_name"]
        .map((key) => target?.get(key))
        .find(Boolean);
      const item = {
        label: textOfHtml(entry.get("title") || name),
        address: url && !url.startsWith("#") ? url : undefined,
        cms: type === "post_type" ? cmsOfPost(target) : undefined,
        children: [],
      };
      if (!url && (type === "post_type" || type === "taxonomy")) stray.add(item);
      return item;
    }

    const entries = posts
      .filter(
        (post) => post.get("wp:post_type") === "nav_menu_item" && post.get("wp:status") !== "draft",
      )
      .sort((a, b) => Number(a.get("wp:menu_order")) - Number(b.get("wp:menu_order")));
    const menus = new Map<string, Parameters<typeof nestEntries>[0]>();
    for (const entry of entries) {
      const name = entry.get("menu") ?? "Menu";
      const list = menus.get(name) ?? [];
      list.push({
        id: entry.get("wp:post_id") ?? "\0",
        parent: entry.get("_menu_item_menu_item_parent"),
        item: itemOf(entry),
      });
      menus.set(name, list);
    }
    /** A stray entry is left out, unless it has a label to head its sub-menu with. */
    const known = (items: CmsItem[]): CmsItem[] =>
      items.flatMap((item) => {
        const children = known(item.children);
        return stray.has(item) && !(item.label && children.length > 0)
          ? children
          : { ...item, children };
      });
    const classic = [...menus].map(([name, list]) => [name, known(nestEntries(list))] as const);
    const all = new Map([...blockMenus(posts, site), ...classic]);
    if (stray.size > 0) {
      const missing = `The pages of ${countOf(stray.size, "menu entry", "menu entries")} are not in the file, so the menus lack them. Export “All content” as one file.`;
      if ([...all.values()].flat().length === 0) throw new InputError(missing);
      source.report.notes.push(missing);
    }
    // A block's link, or a custom one, is known by its address.
    const byLink = new Map(posts.map((post) => [post.get("link"), post]));
    const identify = (item: CmsItem): void => {
      item.cms ??= item.address === undefined ? undefined : cmsOfPost(byLink.get(item.address));
      item.children.forEach(identify);
    };
    [...all.values()].flat().forEach(identify);
    return { rows: rowsOfMenus(all, site, source) };
  },
};

/** What the importer knows a published page or post by. */
function cmsOfPost(post: Fields | undefined): Cms | undefined {
  if (post?.get("wp:status") !== "publish") return undefined;
  const [id, type, title, date] = ["wp:post_id", "wp:post_type", "title", "wp:post_date"].map(
    (name) => post.get(name),
  );
  return Number(id) > 0 && type && title && date
    ? { post: { id: Number(id), type, title, date } }
    : undefined;
}

/** A block theme's menus. One that the header or the footer shows is named for that too. */
function blockMenus(posts: Fields[], home: string | undefined): Map<string, CmsItem[]> {
  const published = (type: string): Fields[] =>
    posts.filter(
      (post) => post.get("wp:post_type") === type && post.get("wp:status") === "publish",
    );
  const titleOf = (post: Fields): string => textOfHtml(post.get("title")) || "Navigation";
  const pages = new Map<string, Fields[]>();
  const orderOf = (page: Fields): number => Number(page.get("wp:menu_order")) || 0;
  for (const page of published("page").sort(
    (a, b) => orderOf(a) - orderOf(b) || titleOf(a).localeCompare(titleOf(b), "en"),
  )) {
    const parent = page.get("wp:post_parent") ?? "0";
    if (!pages.get(parent)?.push(page)) pages.set(parent, [page]);
  }
  let listed = 0;
  const pagesUnder = (id: string, level = 1): CmsItem[] =>
    (pages.get(id) ?? []).map((page) => {
      checkLevel(level, titleOf(page));
      checkRowCount(++listed);
      const children = pagesUnder(page.get("wp:post_id") ?? "", level + 1);
      return { label: titleOf(page), address: page.get("link"), cms: cmsOfPost(page), children };
    });

  const menus = new Map<string, CmsItem[]>();
  const shownIn = new Map<string | undefined, string>();
  for (const post of [...published("wp_template_part"), ...published("wp_navigation")]) {
    const { items, refs } = readBlocks(post.get("content:encoded") ?? "", { home, pagesUnder });
    // One that both show is the main menu.
    for (const ref of refs)
      if (!shownIn.has(ref) || !placeOfMenu(titleOf(post))) shownIn.set(ref, titleOf(post));
    const part = shownIn.get(post.get("wp:post_id"));
    const name = part ? `${titleOf(post)} (${part})` : titleOf(post);
    menus.set(menus.has(name) ? `${name} ${post.get("wp:post_id")}` : name, items);
  }
  return menus;
}

function readExport(text: string): {
  site?: string;
  posts: Fields[];
  terms: Map<string | undefined, Fields>;
} {
  const found: ReturnType<typeof readExport> = { posts: [], terms: new Map() };
  let fields: Fields = new Map();
  let metaKey = "";
  readElements(text, ({ name, depth, text: value, attributes }) => {
    if (depth === 4 && name === "wp:meta_key") metaKey = value;
    else if (depth === 4 && name === "wp:meta_value" && metaKey.startsWith("_menu_item_"))
      fields.set(metaKey, value);
    else if (depth === 3 && name === "category" && attributes.domain === "nav_menu")
      fields.set("menu", value);
    else if (
      depth === 3 &&
      (!name.endsWith(":encoded") || (name === "content:encoded" && BLOCK_MENU.test(value)))
    )
      fields.set(name, value);
    if (depth !== 2) return;

    if (name === "item") checkRowCount(found.posts.push(fields));
    else if (fields.has("wp:term_id")) found.terms.set(fields.get("wp:term_id"), fields);
    else if (name === "wp:base_blog_url" || (name === "link" && !found.site))
      found.site = value || found.site;
    fields = new Map();
  });
  return found;
}
