import { MAX_PATH_LENGTH } from "@/lib/plan/bounds";

/** The first argument of HYPERLINK(), where it is a few texts and cells joined by "&". */
const TARGET =
  /^(?:_xlfn\.)?HYPERLINK\(\s*((?:(?:"[^"]*"|\$?[A-Z]{1,3}\$?\d+)\s*(?:&\s*|(?=[,;)]))){1,12})[,;)]/i;
const TERM = /"([^"]*)"|([A-Z]+)\$?(\d+)/g;

/** Where a formula links to. `textAt` gives a cell of its sheet, counted from 0. */
export function linkOfFormula(
  formula: string,
  textAt: (row: number, column: number) => string,
): string | undefined {
  const terms = TARGET.exec(formula)?.[1].matchAll(TERM);
  if (!terms) return undefined;
  return Array.from(terms, ([, text, letters, row]) =>
    letters ? textAt(Number(row) - 1, columnNumber(letters) - 1).slice(0, MAX_PATH_LENGTH) : text,
  ).join("");
}

/** 1 for "A", 27 for "AA". */
export function columnNumber(letters: string): number {
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0);
}
