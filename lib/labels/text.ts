import { wordsFor } from "@/lib/language/words";

/** A label should be no longer than this, and is better no longer than `SHORT`. */
export const LONG = 40;
export const SHORT = 30;

/** What parts a title from the site's name or a breadcrumb: "Fees | Study". */
export const DIVIDER = /\s*(?:[|｜¦•»«›‹]|::(?=\s))\s*|\s+[·・/\\>~]\s+/u;
/** Those, and the dashes and colons that may also part a title from its own subtitle. */
export const SEPARATOR = new RegExp(
  `${DIVIDER.source}|\\s+[-–—―－]+\\s+|\\s*:\\s+|\\s*(?:：|——|【|】)\\s*|(?<=[^\\0-\\u2fff])[-_–—－](?=[^\\0-\\u2fff])`,
  "u",
);

/** Words that start a phrase which can be left off: "Parking | for visitors". */
export const PREPOSITIONS = wordsFor("prepositions");

/** Words that say nothing of a topic. */
export const STOP_WORDS = wordsFor("prepositions", "stopWords");

export function setOf(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}

/** Without case or accents, for comparing. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /^[ -~]*$/.test(lower)
    ? lower
    : lower
        .normalize("NFKD")
        .replace(/(?<=[a-zα-ω])\p{M}+/gu, "")
        .normalize();
}

/** Only its letters and digits, folded: "Example-University" is "exampleuniversity". */
export function compact(text: string): string {
  return fold(text).replace(/[^\p{L}\p{M}\p{N}]+/gu, "");
}

export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Leaves a name such as "iPhone" or "eBooks" as it is. */
export function capitalise(text: string): string {
  return text.replace(/^\p{Ll}(?!\S*\p{Lu})/u, (letter) => letter.toUpperCase());
}
