import { wordsFor } from "@/lib/language/words";
import type { Page } from "@/lib/plan/schema";
import { pageKey, stemOf } from "@/lib/plan/urls";
import { sharesWord } from "./alike";
import { isVague } from "./context";
import type { SiteName } from "./site-name";
import { isReadable, isSaidBy, labelFromPath } from "./slug";
import {
  capitalise,
  compact,
  fold,
  LONG,
  PREPOSITIONS,
  SEPARATOR,
  SHORT,
  STOP_WORDS,
  wordsOf,
} from "./text";

const PHRASE_END = new RegExp(
  `${SEPARATOR.source}|\\s*[(（]|(?<=\\p{Ll}{4}[?!])\\s|(?<=\\p{Ll}{5})\\.\\s|。`,
  "u",
);
/** The sign that some sites put beside a heading, as a link to it. "C#" keeps its own. */
const PERMALINK = /\s*(?:[¶§¤⚓🔗\u200b]|\s#|(?<=\S\S)#)\s*$|^\s*[#¶]\s+/gu;
const FILE_NAME = /^\S+(?:_|-\S+-)\S+$/;
const SENTENCE_END = /\p{Ll}{3}[.!…:]$/u;
/** Words that start a further clause, or a further item of a list. */
const JOINERS = wordsFor("joiners");
/** Addresses leave out small words, so one longer than this is seldom a sentence. */
const SLUG_WORDS = 5;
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
  const texts = ownTextsOf(path, page, siteName);
  const said = texts.join(" ");
  const slug = siteName.respell(labelFromPath(path, said));
  if (texts.length === 0)
    return slug.length <= LONG ? [slug] : [...shortened(siteName.withoutHost(slug)), slug];

  const isSaid = /\p{L}{2}/u.test(slug) && isSaidBy(slug, said);
  const isForeign = UNSPACED_SCRIPT.test(said) && !UNSPACED_SCRIPT.test(slug);
  // An address has lost the title's punctuation, so it must be much shorter to be better.
  const isBetter =
    (isSaid || (isReadable(slug) && !isForeign)) && slug.length < 0.85 * texts[0].length;
  const isWhole = wordsOf(slug).length <= SLUG_WORDS || compact(said).includes(compact(slug));
  const slugs = isBetter && isWhole && !isStub(slug, said) ? [slug] : [];
  const phrases = texts.flatMap(phrasesOf).filter((phrase) => !isOnlyName(phrase, siteName));

  const best = [
    // "Example Library Catalogue" at /catalogue/ is "Catalogue".
    ...(isSaid && siteName.isIn(texts[0]) && !siteName.isIn(slug) ? slugs : []).filter(isShort),
    // "Dental services in Exampletown" at /services/ is "Services".
    ...(isSaid && isVague(slug) && wordsOf(texts[0]).length > 3 ? [slug] : []),
    ...texts.filter(isShort),
    ...phrases.filter(isShort),
    ...slugs.filter(
      ({ length }) =>
        length <= SHORT && length * 1.5 <= texts[0].length && (isSaid || !slug.includes(" ")),
    ),
    ...[...texts, ...phrases, ...slugs].filter(({ length }) => length <= LONG),
    ...[...texts, ...slugs].flatMap(shortened),
    ...[...texts, ...phrases, ...slugs].sort((a, b) => a.length - b.length),
    slug,
  ];
  return [...new Set(best)];
}

/** A page's heading and its title without the site's name, the one that names the page better first. */
function ownTextsOf(path: string, page: Page | undefined, siteName: SiteName): string[] {
  const texts = writtenFor(path, page, siteName).flatMap((text) => {
    const whole = text.replace(PERMALINK, "").trim().replace(/\s+/g, " ");
    // Many pages may have one title, and it is still the own title of one whose address says it.
    const own =
      whole &&
      (siteName.strip(whole) ?? (compact(whole) === compact(labelFromPath(path)) ? whole : ""));
    return own ? capitalise(withoutTeaser(withoutFolder(own, path), path)) : [];
  });
  const [heading, title] = texts;
  // A title that is a file's name was never written.
  if (title === undefined || title === heading || FILE_NAME.test(title)) return texts;

  // A heading is often a slogan: "Put us to work" on a page whose title and address say "Contact".
  const slug = labelFromPath(path);
  const saysSlug = (text: string): boolean =>
    isSaidBy(slug, text) || compact(text) === compact(slug);
  const isSlogan =
    SENTENCE_END.test(heading) ||
    (saysSlug(title) && !saysSlug(heading)) ||
    (wordsOf(heading).length > 2 && sharesWord(title, slug) && !sharesWord(heading, slug));
  const isWordier = compact(heading).includes(compact(title)) && heading.length > title.length;
  return isSlogan || isWordier ? [title, heading] : texts;
}

/** A page's heading and title, less one that only repeats its file's name or its template. */
function writtenFor(path: string, page: Page | undefined, siteName: SiteName): string[] {
  const texts = [page?.heading, page?.title].flatMap((text) => text?.trim() || []);
  const written = texts.filter(
    (text) => !(text.includes("-") && stemOf(path).endsWith(`/${text}`)),
  );
  if (written.length < 2) return written;
  const own = written.filter(
    (text) => !siteName.isShared(text) || isSaidBy(text, labelFromPath(path)),
  );
  return own.length > 0 ? own : written;
}

/** "Gallery - Summer" at /gallery/summer/ is "Summer": the menu above it has said the rest. */
function withoutFolder(text: string, path: string): string {
  const parts = text.split(SEPARATOR);
  if (parts.length !== 2 || parts.includes("")) return text;
  const folders = pageKey(path).split("/").slice(1, -1).map(compact);
  const own = parts.filter((part) => !folders.includes(compact(part)));
  return own.length === 1 && /\p{L}{3}/u.test(own[0]) ? own[0] : text;
}

/** A headline may open on words that only catch the eye. Its address tells which half is the subject. */
function withoutTeaser(text: string, path: string): string {
  const parts = text.length > LONG ? text.split(": ") : [];
  if (parts.length !== 2) return text;
  const slug = labelFromPath(path);
  return !sharesWord(parts[0], slug) && sharesWord(parts[1], slug) ? parts[1] : text;
}

/** A label that is still too long, less the phrases at its end that it can do without. */
function firstClause(text: string): string | undefined {
  // Half a question is another question.
  if (text.length <= LONG || text.endsWith("?")) return undefined;
  const words = text.split(" ");
  for (let count = words.length - 1; count >= 2; count--) {
    const clause = words.slice(0, count).join(" ");
    const next = words[count].toLowerCase();
    const isBreak =
      PREPOSITIONS.has(next) || (count > 2 && (JOINERS.has(next) || clause.endsWith(",")));
    const isWhole = !STOP_WORDS.has(words[count - 1].toLowerCase()) && isBalanced(clause);
    if (clause.length <= LONG && isBreak && isWhole) return clause.replace(/[,;:]$/, "");
  }
  return undefined;
}

/** What is left of a long text without its subtitle, its article or its last phrases, if that fits. */
function shortened(text: string): string[] {
  const bare = capitalise(text.replace(/^(?:The|An?) /, ""));
  const texts = [...phrasesOf(text), bare, firstClause(text) ?? firstClause(bare) ?? text];
  return texts.filter(({ length }) => length <= LONG);
}

/** An address may have been cut short, as in /employ or /ten-reasons-for. */
function isStub(slug: string, title: string): boolean {
  const last = fold(slug.slice(slug.lastIndexOf(" ") + 1));
  const words = wordsOf(fold(title));
  return (
    STOP_WORDS.has(last) ||
    (!words.includes(last) &&
      words.some((word) => word.startsWith(last) && word.length > last.length + 1))
  );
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
