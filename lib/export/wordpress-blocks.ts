import { encodeAddress } from "./addresses";
import type { MenuItem } from "./menu";
import { escapeMarkup } from "./text";

/** A label is HTML to WordPress, which strips backslashes, and tags that a user may not save. */
export function toWordpressLabel(label: string): string {
  return label.replace(/[&<>]/g, escapeMarkup).replaceAll("\\", "&#92;");
}

/** WordPress drops characters such as quotes from an address, unless they are escaped. */
export function toWordpressUrl(url: string | undefined): string {
  return url ? encodeAddress(url) : "#";
}

/** A menu as the Navigation block of a block theme holds it. */
export function toBlocks(items: MenuItem[]): string {
  return items
    .map(({ label, url, children }) => {
      const attributes = { label: toWordpressLabel(label), url: toWordpressUrl(url) };
      // As WordPress writes them: nothing in the comment may end it, or read as an entity.
      const json = JSON.stringify({ ...attributes, kind: "custom" }).replace(
        /\\"|&|-(?=-)/g,
        (sign) => `\\u00${sign.charCodeAt(sign.length - 1).toString(16)}`,
      );
      return children.length === 0
        ? `<!-- wp:navigation-link ${json} /-->\n`
        : `<!-- wp:navigation-submenu ${json} -->\n${toBlocks(children)}<!-- /wp:navigation-submenu -->\n`;
    })
    .join("");
}
