import { fold, wordsOf } from "@/lib/labels/text";
import { languageName, readLanguageCode, type LanguageCode } from "@/lib/language/codes";
import { Hint } from "../read/hints";
import { linksIn } from "./items";
import type { SiteBlock, SiteItem } from "./site";

const LONGEST_NAME_IN_WORDS = 2;

/**
 * Whether an entry leads to the site's translations. Its links are all short, and most are named for
 * the language whose code is in their address: a school's "English" at /subjects/english/ is not.
 */
export function isLanguageSwitch(item: SiteItem): boolean {
  const links = linksIn([item]);
  if (links.some(isLong)) return false;
  if (links.length === 1 && readLanguageCode(links[0].label)?.isSure === false) return false;
  const named = links.filter(({ label, target }) =>
    wordsOf(fold(target?.address ?? "")).some((word) => {
      const language = word.length === 2 ? readLanguageCode(word) : undefined;
      return language !== undefined && isNameOf(language, label);
    }),
  );
  // The site's own language may be at its root, with no code.
  return named.length > 0 && named.length >= links.length - 1;
}

/** A theme's switch may be put to another use, and then has longer labels. */
export function isNamedLanguages({ hints, items }: SiteBlock): boolean {
  if (!(hints & Hint.languages)) return false;
  const links = linksIn(items);
  return links.filter(isLong).length * 3 <= links.length;
}

function isLong({ label }: SiteItem): boolean {
  return wordsOf(label).length > LONGEST_NAME_IN_WORDS;
}

function isNameOf(language: LanguageCode, label: string): boolean {
  const text = fold(label);
  return (
    readLanguageCode(text)?.code === language.code ||
    [language.code, "en"].some((speaker) => {
      const name = fold(languageName(language, speaker) ?? "");
      return name !== "" && (text.startsWith(name) || text.endsWith(name));
    })
  );
}
