import { anyOf } from "@/lib/language/words";
import { decodeEscapes, pageKey, splitPath } from "@/lib/plan/urls";
import { keyWordsOf } from "./alike";
import { compact, fold, LONG, wordsOf } from "./text";
import {
  CARTS,
  CATEGORIES,
  LEGAL,
  LEGAL_FILLERS,
  LEGAL_PHRASES,
  MACHINERY,
  PAGING,
  POSTS,
  SEARCH,
  SIGN_IN,
  SIGN_UP,
  STEP,
  STEPS,
  TAGS,
  THANKS,
} from "./vocabulary";

// Pages that can have the most visits or links on a site, though nobody looks for them in a menu.

/** What a page is called. */
export interface Naming {
  /** The steps of its address beneath the home page's, without an ending. */
  steps: string[];
  label: string;
}

/** An error page under any address, or the file by which a search engine checks who owns the site. */
const NOT_A_PAGE =
  /^(?:(?:error|404)\W+)+(?:page )?not found$|^page not found$|^google[\da-f]{16}$/i;
const RECOVERY = new RegExp(`^${anyOf("forgot")}${anyOf("owned")}?${anyOf("credentials")}$`);
/** A year and its month, or a whole date. */
const DATE = /(?:^|[/_-])(?:19|20)\d\d(?:[/-][01]\d(?:[/_.-]|$)|[01]\d[0-3]\d(?!\d))/;
/** A longer Japanese title only mentions privacy or terms. */
const LONGEST_PHRASE = 24;
const DEEPEST_SMALL_PRINT = 2;

export function namingOf(path: string, label: string, home: string): Naming {
  const key = pageKey(splitPath(path).pathname).slice(pageKey(home).length + 1);
  return {
    steps: decodeEscapes(key)
      .replace(/\.[a-z]{3,4}$/i, "")
      .split("/"),
    label,
  };
}

export function isErrorLabel(label: string): boolean {
  return NOT_A_PAGE.test(label);
}

/** A step of a form, of signing in or of a checkout; a confirmation; or an error. */
export function isStep({ steps, label }: Naming): boolean {
  const names = steps.map(compact);
  return (
    names.some((name) => SIGN_IN.has(name) || CARTS.has(name) || RECOVERY.test(name)) ||
    [names[names.length - 1], compact(label)].some(endsFlow) ||
    isErrorLabel(label) ||
    keyWordsOf(label).has("login")
  );
}

function endsFlow(name: string): boolean {
  const isNumbered = /\d$/.test(name) && STEP.has(name.replace(/\d+$/, ""));
  return isNumbered || [STEPS, SIGN_UP, THANKS, MACHINERY].some((words) => words.has(name));
}

/** It has a date in its address, or is a headline in a section of posts. */
export function isPost({ steps, label }: Naming): boolean {
  if (DATE.test(steps.join("/"))) return true;
  // A headline is several words long, or is known by its number.
  const isHeadline = /-.+-|\d/.test(steps[steps.length - 1]) || label.length > LONG;
  return isHeadline && steps.slice(0, -1).some((step) => POSTS.has(compact(step)));
}

/** What a site's software makes to list other pages: by tag, by author, by search, or page by page. */
export function isListing({ steps }: Naming): boolean {
  const names = steps.map(compact);
  return names.some(
    (name, index) =>
      [TAGS, CATEGORIES, SEARCH].some((words) => words.has(name)) ||
      (PAGING.has(name) && /^\d+$/.test(names[index + 1] ?? "")),
  );
}

/** Privacy, terms and the like, which visitors look for in the footer. */
export function isSmallPrint({ steps, label }: Naming): boolean {
  const [byAddress, byLabel] = [steps[steps.length - 1], label].map((text) =>
    isLegalName(wordsOf(fold(text))),
  );
  // Deep in a section, "copyright" or "privacy" is as often a subject that the site deals in.
  return byLabel || (byAddress && steps.length <= DEEPEST_SMALL_PRINT);
}

export function isLegalName(words: string[]): boolean {
  const phrase = words.join("");
  return (
    (phrase.length <= LONGEST_PHRASE && LEGAL_PHRASES.test(phrase)) ||
    (words.some((word) => LEGAL.has(word)) &&
      words.every((word) => LEGAL.has(word) || LEGAL_FILLERS.has(word)))
  );
}
