import { decodeEscapes, PAGE_EXTENSION, pageKey, splitPath } from "./urls";

/** Abbreviations that addresses spell in lower case and people do not. */
const ABBREVIATION = /\b(?:faq|api|hr|pdf|url|html|css|sql|seo|gdpr|vpn|mba)(?=s?\b)/g;

/** A title for a page that has none: "/study/how-to-apply.html" becomes "How to apply". */
export function titleFromPath(path: string): string {
  const { pathname, query } = splitPath(path);
  const key = pageKey(pathname);
  const name = decodeEscapes(key.slice(key.lastIndexOf("/") + 1));
  const words = name
    .replace(PAGE_EXTENSION, "")
    // A hyphen between digits belongs to a date or a range.
    .replace(/[_+\s]+|(?<!\d)-+|-+(?!\d)/g, " ")
    .replace(/ {2,}/g, " ")
    .trim()
    .replace(ABBREVIATION, (letters) => letters.toUpperCase());
  const title = words ? words[0].toUpperCase() + words.slice(1) : name.trim() || "Home";
  return query ? `${title} (${decodeEscapes(query)})` : title;
}
