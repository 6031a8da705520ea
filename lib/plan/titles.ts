import { ANY_INDEX_FILE, decodeEscapes, PAGE_ENDING, pageKey, splitPath } from "./urls";

/** Abbreviations that addresses spell in lower case and people do not. */
const ABBREVIATION = /\b(?:faq|api|hr|pdf|url|html|css|sql|seo|gdpr|vpn|mba)(?=s?\b)/g;
const DATE_FOLDER = /\/((?:19|20)\d\d)\/(0[1-9]|1[0-2])(?:\/(0[1-9]|[12]\d|3[01]))?$/;
const ONE_WORD = /^[a-z][a-z\d]*$/i;
const SLUG_LENGTH = 60;

export const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** A title for a page that has none: "/study/how-to-apply.html" becomes "How to apply". */
export function titleFromPath(path: string): string {
  // Most addresses end in one word, which needs only its capital.
  const word = path.slice(path.lastIndexOf("/") + 1);
  if (ONE_WORD.test(word) && !/[?#]/.test(path) && word.search(ABBREVIATION) < 0) {
    return word[0].toUpperCase() + word.slice(1);
  }
  const { pathname, query } = splitPath(path);
  const key = pageKey(pathname).replace(ANY_INDEX_FILE, "");
  const title = dateOf(key) ?? wordsOf(key);
  return query ? `${title} (${decodeEscapes(query)})` : title;
}

/** A blog's "/2024/03" is "March 2024". */
function dateOf(key: string): string | undefined {
  const date = DATE_FOLDER.exec(key);
  if (!date) return undefined;
  const [, year, month, day] = date;
  return `${day ? `${Number(day)} ` : ""}${MONTHS[Number(month) - 1]} ${year}`;
}

function wordsOf(key: string): string {
  const name = decodeEscapes(key.slice(key.lastIndexOf("/") + 1));
  const words = name
    .replace(PAGE_ENDING, "")
    // A hyphen between digits belongs to a date or a range.
    .replace(/[_+\s]+|(?<!\d)-+|-+(?!\d)/g, " ")
    .replace(/ {2,}/g, " ")
    .trim()
    .replace(ABBREVIATION, (letters) => letters.toUpperCase());
  return words ? words[0].toUpperCase() + words.slice(1) : name.trim() || "Home";
}

/** The last step of a planned page's path. Typed or imported, one title must give one path. */
export function slugOf(title: string): string {
  const words = title
    .normalize()
    .toLowerCase()
    .replace(/['’]/g, "")
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words ? [...words.join("-")].slice(0, SLUG_LENGTH).join("") : "page";
}
