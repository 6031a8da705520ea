import { plainText } from "./values";

/** The extensions of the sitemap protocol that a page keeps, by their usual prefixes. */
export const SITEMAP_NAMESPACES = {
  xhtml: "http://www.w3.org/1999/xhtml",
  image: "http://www.google.com/schemas/sitemap-image/1.1",
  video: "http://www.google.com/schemas/sitemap-video/1.1",
  news: "http://www.google.com/schemas/sitemap-news/0.9",
};

export const CHANGE_FREQUENCIES = [
  "always",
  "hourly",
  "daily",
  "weekly",
  "monthly",
  "yearly",
  "never",
];

/** It fits in a spreadsheet's cell. */
const MAX_LENGTH = 32_000;
const NAME = `(?:${Object.keys(SITEMAP_NAMESPACES).join("|")}):[a-z_]+`;
const TEXT = String.raw`(?:[^<>&"\p{Cc}\p{Cs}\ufffe\uffff]|&(?:amp|lt|gt|quot);)`;
const TOKEN = new RegExp(`<(${NAME})((?: [a-z_]+="${TEXT}*")*)(/?)>|</(${NAME})>|${TEXT}+`, "guy");

/** An export writes it as it is, so only well-formed elements of those extensions pass. */
export const sitemapExtrasSchema = plainText("A page's sitemap XML", MAX_LENGTH).refine(
  (xml) => xml.length > MAX_LENGTH || isWellFormed(xml),
  { error: "A page's sitemap XML holds only whole xhtml:, image:, video: and news: elements." },
);

function isWellFormed(xml: string): boolean {
  const open: string[] = [];
  let length = 0;
  for (const [token, opened, attributes, isEmpty, closed] of xml.matchAll(TOKEN)) {
    length += token.length;
    if (opened) {
      const names = attributes.replace(/="[^"]*"/g, "").split(" ");
      if (new Set(names).size < names.length || names.includes("xmlns")) return false;
      if (!isEmpty) open.push(opened);
    } else if (closed ? open.pop() !== closed : open.length === 0) return false;
  }
  return length === xml.length && open.length === 0;
}
