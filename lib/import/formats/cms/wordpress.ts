import { checkRowCount } from "../../reading/rows";
import { readElements, rootElementOf } from "../../text/xml";
import type { Format } from "../format";
import { nestEntries, rowsOfMenus, textOfHtml, type CmsItem } from "./menus";

/** The fields of an <item> or a term, and a post's meta, by name. */
type Fields = Map<string, string>;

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
      return {
        label: textOfHtml(entry.get("title") || name),
        address: url && !url.startsWith("#") ? url : undefined,
        children: [],
      };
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
    return {
      rows: rowsOfMenus(
        new Map([...menus].map(([name, list]) => [name, nestEntries(list)])),
        site,
        source,
      ),
    };
  },
};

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
    else if (depth === 3 && !name.endsWith(":encoded")) fields.set(name, value);
    if (depth !== 2) return;

    if (name === "item") checkRowCount(found.posts.push(fields));
    else if (fields.has("wp:term_id")) found.terms.set(fields.get("wp:term_id"), fields);
    else if (name === "wp:base_blog_url" || (name === "link" && !found.site))
      found.site = value || found.site;
    fields = new Map();
  });
  return found;
}
