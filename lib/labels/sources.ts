import type { Page } from "@/lib/plan/schema";
import type { SiteName } from "./site-name";
import { isReadable, isSaidBy, labelFromPath } from "./slug";
import { capitalise, fold, LONG, PREPOSITIONS, SEPARATOR, SHORT, STOP_WORDS } from "./text";

const PHRASE_END = new RegExp(
  `${SEPARATOR.source}|\\s*[(（]|(?<=\\p{Ll}{4}[?!])\\s|(?<=\\p{Ll}{5})\\.\\s|。`,
  "u",
);
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

/** The words that somebody chose for a page's menu entry. They are used as they are. */
export function chosenLabel(page: Page | undefined): string | undefined {
  return page?.label?.trim() || page?.menuText?.trim() || undefined;
}

/**
 * The labels that a page's heading, title and address give, the best first. That is their order,
 * unless one is too long and a later one is not.
 */
export function labelsFrom(path: string, page: Page | undefined, siteName: SiteName): string[] {
  if (!page?.heading && !page?.title) return [labelFromPath(path)];
  const texts = [page.heading, page.title].flatMap((text) => {
    const own = text && siteName.strip(text.trim().replace(/\s+/g, " "));
    return own ? capitalise(own) : [];
  });
  const said = texts.join(" ");
  const slug = labelFromPath(path, said);
  if (texts.length === 0) return [slug];

  const isSaid = /\p{L}{2}/u.test(slug) && isSaidBy(slug, said);
  const isForeign = UNSPACED_SCRIPT.test(said) && !UNSPACED_SCRIPT.test(slug);
  const slugs = isSaid || (isReadable(slug) && !isForeign) ? [slug] : [];
  const phrases = texts.flatMap(phrasesOf).filter((phrase) => !isOnlyName(phrase, siteName));

  const best = [
    // "Example Library Catalogue" at /catalogue/ is "Catalogue".
    ...(isSaid && siteName.isIn(texts[0]) && !siteName.isIn(slug) ? slugs : []).filter(isShort),
    ...texts.filter(isShort),
    ...phrases.filter(isShort),
    ...slugs.filter(({ length }) => length <= SHORT && length * 1.5 <= texts[0].length),
    ...[...texts, ...phrases, ...slugs].filter(({ length }) => length <= LONG),
    ...[...texts, ...slugs].flatMap((text) => firstClause(text) ?? []),
    ...[...texts, ...phrases, ...slugs].sort((a, b) => a.length - b.length),
    slug,
  ];
  return [...new Set(best)];
}

/** A label that is still too long, less the phrases at its end that it can do without. */
export function firstClause(text: string): string | undefined {
  if (text.length <= LONG) return undefined;
  const words = text.split(" ");
  for (let count = words.length - 1; count >= 2; count--) {
    const clause = words.slice(0, count).join(" ");
    const isBreak = PREPOSITIONS.has(words[count].toLowerCase());
    const isWhole = !STOP_WORDS.has(words[count - 1].toLowerCase()) && isBalanced(clause);
    if (clause.length <= LONG && isBreak && isWhole) return clause.replace(/[,;:]$/, "");
  }
  return undefined;
}

function isShort({ length }: string): boolean {
  return length <= SHORT;
}

/** A title without its subtitle or its remark in brackets. */
function phrasesOf(text: string): string[] {
  const [first] = text.split(PHRASE_END);
  return first.length > 2 && first.length < text.length && isBalanced(first) ? [first] : [];
}

function isOnlyName(phrase: string, siteName: SiteName): boolean {
  return siteName.strip(phrase) === undefined || STOP_WORDS.has(fold(phrase));
}

function isBalanced(text: string): boolean {
  return (text.match(/[()"«»„“”]/g)?.length ?? 0) % 2 === 0;
}
