import type { FileOptions } from "../reading/options";

type DecimalMark = NonNullable<FileOptions["decimal"]>;

/** Groups of two as well as three, for Indian lakhs. */
const WITH_POINT = /^[+-]?(?:[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}|\d+|(?=\.))(?:\.\d+)?(?:e[+-]?\d+)?$/i;
/** Spaces and apostrophes group thousands too; a currency sign or the word "clicks" adds nothing. */
const DECORATION = /(?<=\d)[\s'’](?=\d{3}(?!\d))|^\p{Sc}\s*|\s?\p{Sc}$|\s?clicks?$/giu;

/** What a text is worth if the decimal mark is a point, and if it is a comma. */
export function readingsOf(text: string): Record<DecimalMark, number | undefined> {
  const digits = text.normalize("NFKC").replace(DECORATION, "");
  const swapped = digits.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));
  return { point: readWithPoint(digits), comma: readWithPoint(swapped) };
}

/** The mark that a column gives away, by a value such as "2,5" that can be read only one way. */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    if (!/[.,]/.test(text)) continue;
    const { point, comma } = readingsOf(text);
    if ((point === undefined) !== (comma === undefined))
      marks.add(point === undefined ? "comma" : "point");
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

function readWithPoint(text: string): number | undefined {
  return WITH_POINT.test(text) ? Number(text.replaceAll(",", "")) : undefined;
}
