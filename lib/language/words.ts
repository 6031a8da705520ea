import type { WordKind } from "./language";
import { LANGUAGES } from "./languages";

/** The words in one line of a table. */
export function listOf(words: string | undefined): string[] {
  return words?.split(/,\s*/) ?? [];
}

/** The words of some kinds in every language, in the tables' order. */
export function wordsFor(...kinds: WordKind[]): Set<string> {
  return new Set(kinds.flatMap((kind) => LANGUAGES.flatMap(({ words }) => listOf(words[kind]))));
}

/** The source of a regular expression that matches any word of a kind. */
export function anyOf(kind: WordKind): string {
  const escaped = [...wordsFor(kind)].map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  return `(?:${escaped.join("|")})`;
}

/** Matches a text that is one of these words, in any case. */
export function isOneOf(kind: WordKind): RegExp {
  return new RegExp(`^${anyOf(kind)}$`, "iu");
}

/** Matches a text that has one of these words anywhere in it, in any case. */
export function hasOneOf(kind: WordKind): RegExp {
  return new RegExp(anyOf(kind), "iu");
}
