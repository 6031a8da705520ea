import { LANGUAGES, UNSURE_CODES } from "@/lib/labels/languages";
import { fold, wordsOf } from "@/lib/labels/text";
import { linksIn } from "./items";
import type { SiteItem } from "./site";

interface Named {
  codes: string[];
  /** What the language is called in itself and in English. */
  names: string[];
}

/** Made on first use, since loading each language's names would slow every start. */
let languages: Named[] | undefined;

/**
 * Whether an entry leads to the site's translations. Its links are all named for languages, and one
 * has its language's code in its address: a school's "English" at /subjects/english/ has not.
 */
export function isLanguageSwitch(item: SiteItem): boolean {
  const links = linksIn([item]);
  if (links.length === 1 && UNSURE_CODES.has(links[0].label.toLowerCase())) return false;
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
  languages ??= LANGUAGES.map(({ codes }) => ({
    codes,
    names: [codes[0], "en"].map((speaker) =>
      fold(new Intl.DisplayNames(speaker, { type: "language" }).of(codes[0]) ?? ""),
    ),
  }));
  const text = fold(label);
  const isNamed = ({ codes, names }: Named): boolean =>
    codes.includes(text) || names.some((name) => text.endsWith(name) || text.startsWith(name));
  return wordsOf(text).length <= 2 ? (languages.find(isNamed)?.codes ?? []) : [];
}
