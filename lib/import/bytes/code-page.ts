import chardet from "chardet";
import iconv from "iconv-lite";

export const WESTERN = "windows-1252";

/**
 * What other code pages look like when they are read as the Western one: undefined bytes, whole
 * words of accented letters, signs within words, or the two-character debris of UTF-8.
 */
export const NOT_WESTERN = /\uFFFD|[¡-ÿ]{4}|\p{L}[¡-¬¯±³µ¶¸¹¼-¿×÷ƒ†‡ˆ‰˜]\p{L}|[ÂÃ][¡-¿]/u;

const UNDEFINED_BYTE = /[\uFFFD\x80-\x9f]/;
/** Half-width kana, signs within words, capitals after small letters, or two scripts in one word. */
const NO_WORD =
  /[\uff61-\uff9f]|\p{L}[^\p{L}\p{M}\p{ASCII}\p{Pd}’׳״\u00a0\u3000-\u30ff\uff00-\uffef]\p{L}|\p{Ll}(?![A-Z])\p{Lu}|[a-z][\p{sc=Cyrillic}\p{sc=Greek}]|[a-z][\p{sc=Han}\p{sc=Hangul}][a-z]|\p{sc=Hangul}\p{sc=Han}/gu;
/** Another script, read as accented letters. */
const ONLY_ACCENTS = /(?:(?![a-z])\p{sc=Latin}){4}(?<![A-Z]{4})/u;
const SAMPLE_BYTES = 200_000;

/** Files come from Windows, whose code pages differ a little from the standards that they follow. */
const WINDOWS_NAMES: Record<string, string | undefined> = {
  "ISO-8859-1": "windows-1252",
  "ISO-8859-2": "windows-1250",
  "ISO-8859-7": "windows-1253",
  "ISO-8859-8": "windows-1255",
  "ISO-8859-9": "windows-1254",
};

const WESTERN_ALPHABETS = {
  Catalan: "àçèéíïòóúü",
  Danish: "åæèéêòóôø",
  Dutch: "àáèéêëíïóöúü",
  Estonian: "äõöüšž",
  French: "àâæçèéêëîïôùûüÿœ",
  German: "äéößü",
  Icelandic: "áæéíðóöøúýþ",
  Italian: "àèéìíîòóùú",
  Portuguese: "àáâãçéêíóôõúü",
  Spanish: "¡¿áéíñóúü",
  Swedish: "äåéöüšž",
};

/**
 * Each language's letters beyond ASCII, by its code page. Text in one of these pages reads as words in
 * the others too (č as è), so only the alphabet that its letters add up to tells them apart.
 */
const ALPHABETS: Record<string, Record<string, string>> = {
  [WESTERN]: WESTERN_ALPHABETS,
  "windows-1250": {
    Croatian: "ćčđšž",
    Czech: "áéíóúýčďěňřšťůž",
    Hungarian: "áéíóöúüőű",
    Polish: "óąćęłńśźż",
    Romanian: "âîăşţ",
    // Without the rare ĺ and ŕ, which are the bytes of å and à.
    Slovak: "áäéíóôúýčďľňšťž",
  },
  "windows-1254": { Turkish: "âçîöûüğİış" },
  "windows-1257": { Latvian: "āčēģīķļņšūž", Lithuanian: "ąčėęįšūųž" },
  macintosh: WESTERN_ALPHABETS,
};
const COMMON_SIGNS = "“”‘’„‚«»–—…•·€£°©®™§\u00a0";
const ORDINAL_SIGN = /(?<=[\d.]|\b[dmn])[ºª]/gi;
/** Fewer different letters than this fit a foreign alphabet by chance. */
const TELLING_LETTERS = 4;
/** With fewer bytes beyond ASCII, the order of the scripts that give words is down to chance. */
const TELLING_BYTES = 24;
/** The score that chardet gives to any bytes that a two-byte encoding allows. */
const MERELY_VALID = 10;

/** The likeliest code page that gives words, if any does. */
export function guessCodePage(buffer: Buffer): string | undefined {
  const sample = sampleOf(buffer);
  const scores = new Map<string, number>();
  for (const { name, confidence } of chardet.analyse(sample)) {
    const page = WINDOWS_NAMES[name] ?? name.toLowerCase();
    if (!scores.has(page)) scores.set(page, confidence);
  }
  const latin = latinPage(sample, scores);
  if (latin) return latin;
  if (!NOT_WESTERN.test(iconv.decode(buffer, WESTERN))) return WESTERN;
  const page = otherScript(sample, scores);
  // The two Greek pages differ in one letter, Ά.
  const isIsoGreek = page === "windows-1253" && /¶\p{sc=Greek}/u.test(iconv.decode(sample, page));
  return isIsoGreek ? "iso-8859-7" : page;
}

/** The cells with more than ASCII in them. Addresses and numbers would drown the evidence. */
function sampleOf(buffer: Buffer): Buffer {
  const cells = buffer.toString("latin1", 0, SAMPLE_BYTES).split(/[\r\n\t,;"<>]+/);
  // The last may be cut in the middle of a character.
  if (buffer.length > SAMPLE_BYTES) cells.pop();
  return Buffer.from(cells.filter((cell) => /\P{ASCII}/u.test(cell)).join(" "), "latin1");
}

/** The page that gives one language's letters, where the Western one gives a mixture or no words. */
function latinPage(sample: Buffer, scores: ReadonlyMap<string, number>): string | undefined {
  const western = iconv.decode(sample, WESTERN);
  const accents = beyondAscii(western);
  if (accents.length > (western.match(/[a-z]/gi) ?? []).length) return undefined;

  const isNonsense = !isWords(western);
  const usual = straysIn(western, WESTERN);
  const isTelling = new Set(accents).size >= TELLING_LETTERS && usual > accents.length / 10;
  const isLikelier = (page: string): boolean =>
    page !== "macintosh" && (isTelling || (scores.get(page) ?? 0) > (scores.get(WESTERN) ?? 0));
  return Object.keys(ALPHABETS)
    .map((page) => ({ page, text: iconv.decode(sample, page) }))
    .filter(({ page, text }) => isWords(text) && (isNonsense || isLikelier(page)))
    .map(({ page, text }) => ({ page, strays: straysIn(text, page) }))
    .sort((a, b) => a.strays - b.strays)
    .find(({ strays }) => strays * 5 < usual || (isNonsense && strays <= accents.length / 5))?.page;
}

/** How many characters lie outside the page's alphabet that fits best. */
function straysIn(text: string, page: string): number {
  const characters = beyondAscii(text.replace(ORDINAL_SIGN, ""));
  return Math.min(
    ...Object.values(ALPHABETS[page]).map((letters) => {
      const known = new Set(letters + letters.toUpperCase() + COMMON_SIGNS);
      return characters.filter((character) => !known.has(character)).length;
    }),
  );
}

function otherScript(sample: Buffer, scores: ReadonlyMap<string, number>): string | undefined {
  const pages = [...scores.keys()].filter((page) => {
    if (/^utf|1252$/.test(page) || !iconv.encodingExists(page)) return false;
    const text = iconv.decode(sample, page);
    return isWords(text) && !ONLY_ACCENTS.test(text);
  });
  const isTelling =
    sample.filter((byte) => byte > 0x7f).length >= TELLING_BYTES &&
    (scores.get(pages[0]) ?? 0) > MERELY_VALID;
  return isTelling || pages.length === 1 ? pages[0] : undefined;
}

/** A long text may have a few slips of its own. */
function isWords(text: string): boolean {
  const slips = text.match(NO_WORD)?.length ?? 0;
  return !UNDEFINED_BYTE.test(text) && slips <= beyondAscii(text).length / 100;
}

function beyondAscii(text: string): string[] {
  return text.match(/\P{ASCII}/gu) ?? [];
}
