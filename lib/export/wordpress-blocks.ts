import type { NavigationEntry } from "@/lib/navigation/entry";
import { cmsOf } from "@/lib/plan/cms";
import { encodeAddress } from "./addresses";
import { labelOf, Menus } from "./menu";
import { escapeMarkup } from "./text";

/** WordPress has no columns of its own. A theme draws them by this class. */
export const COLUMN_CLASS = "menu-column";

/** A label is HTML to WordPress, which strips backslashes, and tags that a user may not save. */
export function toWordpressLabel(label: string): string {
  return label.replace(/[&<>]/g, escapeMarkup).replaceAll("\\", "&#92;");
}

/** WordPress drops characters such as quotes from an address, unless they are escaped. */
export function toWordpressUrl(url: string | undefined): string {
  return url ? encodeAddress(url) : "#";
}

/** A menu as the Navigation block of a block theme holds it. */
export function toBlocks(items: NavigationEntry[], menus: Menus): string {
  return items
    .map((item) => {
      const children = menus.childrenOf(item);
      const attributes = {
        label: toWordpressLabel(labelOf(item)),
        url: toWordpressUrl(menus.urlOf(item)),
        className: item.column ? COLUMN_CLASS : undefined,
      };
      // With a page's id, WordPress marks the current page, and hides the link if the page goes.
      const { post } = cmsOf(menus.pageOf(item));
      const target = post
        ? { kind: "post-type", type: post.type, id: post.id }
        : { kind: "custom" };
      // As WordPress writes them: nothing in the comment may end it, or read as an entity.
      const json = JSON.stringify({ ...attributes, ...target }).replace(
        /\\"|&|-(?=-)/g,
        (sign) => `\\u00${sign.charCodeAt(sign.length - 1).toString(16)}`,
      );
      return children.length === 0
        ? `<!-- wp:navigation-link ${json} /-->\n`
        : `<!-- wp:navigation-submenu ${json} -->\n${toBlocks(children, menus)}<!-- /wp:navigation-submenu -->\n`;
    })
    .join("");
}
