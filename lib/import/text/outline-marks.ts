const SIGN = /-+|\*+|[+•◦▪‣·–—■□●○§→➢➤►\uf0a7\uf0b7\uf0d8]|o(?=\t)/;
/** "1.", "1a.", "1-2.", "b)" and "iv.". With a point, a Cyrillic letter is an abbreviation. */
const COUNTER =
  /(?:\d{1,3}(?:[a-z]|(?:-\d{1,3})+)?|[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5})[.)]|[а-яα-ω]\)|[A-Z](?:\.\d{1,3})+\.?/;
const BRACKETED = /\((?:\d{1,3}|[a-zA-Zа-яα-ω]|[ivx]{2,5})\)/;
const ID = /(?<id>\d{1,3}(?:\.\d{1,3})+)\.?/;
/** East Asian marks are as wide as a letter, and need no space after them. */
const WIDE = /・|[\d０-９]{1,3}[．、）]|（[\d０-９]{1,3}）/;

/** The bullet or number that starts an item. */
export const BULLET = new RegExp(
  `^(?:(?:${SIGN.source}|${COUNTER.source}|${BRACKETED.source}|${ID.source})\\s+|(?:${WIDE.source})\\s*)`,
);

/** The lines of a tree as programs and people draw it, in box characters or in ASCII. */
const BRANCHES = /^[\s│┃|]*(?:[├└┣┗╰][─━┬]*|[|`+\\](?:[-_]{2,3}|[-_](?= ))|[│┃|]$) ?/;

export function withoutBranches(line: string): string {
  return line.replace(BRANCHES, (branches) => " ".repeat(branches.length));
}

/** Whether some number goes on from another, as 1.1 does from 1 or from 1.0. */
export function areOutlineNumbers(numbers: string[]): boolean {
  const known = new Set(numbers.map((number) => number.replace(/\.0?$/, "")));
  return [...known].some((number) => number.endsWith(".1") && known.has(number.slice(0, -2)));
}

const LOOSE_NUMBER =
  /^(\s*)(\d{1,3}(?:\.\d{1,3})*)\.?(?:\s+(?:[-–—:] +)?|:\s+|(?=\p{L}))(?=\S[^\t]*$)/u;

/**
 * Writes "1 About", "1.About" and "1 - About" as "1. About". A title may start with a number too, so it
 * takes a list in which most lines have one, and they run as an outline's do.
 */
export function numberTidier(lines: string[]): (line: string) => string {
  const numbers = lines.flatMap((line) => LOOSE_NUMBER.exec(line.normalize("NFKC"))?.[2] ?? []);
  const isNumbered = numbers.length > lines.length / 2 && areOutlineNumbers(numbers);
  return (line) =>
    isNumbered
      ? line
          .replace(/^\s*[\d０-９.．]+/, (number) => number.normalize("NFKC"))
          .replace(LOOSE_NUMBER, "$1$2. ")
      : line;
}

/** The kinds of numbering and bullet met so far, the outermost first, each with its latest marker. */
export type Styles = Map<string, string>;

/** The level of a marker, which is recorded in `styles`. */
export function styleLevel(marker: string, styles: Styles): number {
  // A line with no marker is above those that have one, never beneath them.
  if (!marker && styles.size > 0) return 0;
  // Markdown's bullets mean the same, where a word processor has one for each level.
  const shape = marker
    .normalize("NFKC")
    .trim()
    .replace(/\d+/g, "1")
    .replace(/^[*+]$/, "-");
  const roman = shape.replace(/[ivx]+/, "i").replace(/[IVX]+/, "I");
  const lettered = shape.replace(/\p{Ll}+/u, "a").replace(/[A-Z]+/, "A");
  // A lone "i" or "v" may be a letter, as it is after "h". Roman numbers must have begun with "i".
  const followsH = /^\(?i\W$/i.test(shape) && /h/i.test(styles.get(lettered) ?? "");
  const isRoman =
    /^\(?[ivx]+\W$/i.test(shape) && !followsH && (styles.has(roman) || /^\(?i\W$/i.test(shape));
  const style = isRoman ? roman : lettered;
  styles.set(style, marker);
  return [...styles.keys()].indexOf(style);
}
