import { LANGUAGES } from "@/lib/labels/languages";
import { fold, wordsOf } from "@/lib/labels/text";
import { linksIn } from "./items";
import type { SiteItem } from "./site";

/** By itself, an entry of one of these names is more often a department or a country. */
const UNSURE_CODES = /^(?:it|cs|no|uk)$/i;

/** For each language: its codes, and what it is called in itself and in English. */
const NAMES = LANGUAGES.map(({ codes }) => ({
  codes,
  names: [codes[0], "en"].map((speaker) =>
    fold(new Intl.DisplayNames(speaker, { type: "language" }).of(codes[0]) ?? ""),
  ),
}));

/**
 * Whether an entry leads to the site's translations. Its links are all named for languages, and one
 * has its language's code in its address: a school's "English" at /subjects/english/ has not.
 */
export function isLanguageSwitch(item: SiteItem): boolean {
  const links = linksIn([item]);
  if (links.length === 1 && UNSURE_CODES.test(links[0].label)) return false;
  const named = links.map(({ label }) => codesNamedBy(label));
  return (
    named.every((codes) => codes.length > 0) &&
    links.some(({ target }, place) =>
      wordsOf(fold(target?.address ?? ""))
        .slice(1)
        .some((word) => named[place].includes(word)),
    )
  );
}

function codesNamedBy(label: string): string[] {
  const text = fold(label);
  const isNamed = ({ codes, names }: (typeof NAMES)[number]): boolean =>
    codes.includes(text) || names.some((name) => text.endsWith(name) || text.startsWith(name));
  return wordsOf(text).length <= 2 ? (NAMES.find(isNamed)?.codes ?? []) : [];
}
