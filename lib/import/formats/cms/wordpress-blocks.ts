import { checkLevel, recordOf, textIn, textOfHtml, type CmsItem } from "./menus";

/** A block's delimiter is a comment. WordPress escapes "--", "<" and ">" within its attributes. */
const DELIMITER = /<!-- (\/?)wp:([a-z-]+) (\{[^<>]*\} )?(\/?)-->/g;

export interface BlockMenu {
  items: CmsItem[];
  /** The ids of the navigation posts that it shows. */
  refs: string[];
}

/** The menu in the content of a block theme's navigation, or of a part of its templates. */
export function readBlocks(
  content: string,
  site: { home: string | undefined; pagesUnder: (id: string) => CmsItem[] },
): BlockMenu {
  const menu: BlockMenu = { items: [], refs: [] };
  /** The entries of each link that is open, outermost first. */
  const open = [menu.items];
  let hasPageList = false;
  for (const [, closes, name, json, isEmpty] of content.matchAll(DELIMITER)) {
    const isLink = /^(?:navigation-(?:link|submenu)|home-link)$/.test(name);
    if (closes) {
      if (isLink && open.length > 1) open.pop();
      continue;
    }
    const { label, url, ref, parentPageID } = attributesOf(json);
    const siblings = open[open.length - 1];
    if (name === "navigation" && ref) menu.refs.push(String(textIn(ref)));
    else if (name === "page-list" && !hasPageList) {
      // One is all that a menu has use for, and each may hold every page.
      hasPageList = true;
      for (const page of site.pagesUnder(textIn(parentPageID) ?? "0")) siblings.push(page);
    } else if (isLink) {
      const address = name === "home-link" ? site.home : textIn(url);
      const item = {
        label: textOfHtml(textIn(label)) ?? (name === "home-link" ? "Home" : undefined),
        address: address?.startsWith("#") ? undefined : address || undefined,
        children: [],
      };
      checkLevel(open.length, item.label);
      // WordPress draws no link that lacks a label.
      if (item.label) siblings.push(item);
      if (!isEmpty) open.push(item.children);
    }
  }
  return menu;
}

function attributesOf(json = "{}"): Record<string, unknown> {
  try {
    return recordOf(JSON.parse(json));
  } catch {
    return {};
  }
}
