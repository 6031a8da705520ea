import { InputError } from "@/lib/plan/errors";
import { formatNumber } from "@/lib/plan/words";

/** Only a workbook has numbers, which no locale can garble. An empty cell is "". */
export type Cell = string | number;

export interface TableRow {
  /** As a spreadsheet program shows it. */
  number: number;
  cells: Cell[];
}

/** Rows that are not empty. Formats are told by `sample`, so most files are parsed only once. */
export interface Grid {
  sample: TableRow[];
  readAll(): TableRow[];
  /** None for a workbook. */
  delimiter?: string;
}

export const SAMPLE_ROWS = 300;

/** The grid of rows that are all read already. */
export function gridOf(rows: TableRow[]): Grid {
  return { sample: rows.slice(0, SAMPLE_ROWS), readAll: () => rows };
}

/** How many cells the longest row has. */
export function widthOf(rows: TableRow[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

/** Room for a crawl of the largest site, with a hundred columns. */
const MAX_CELLS = 25_000_000;

export function checkCellCount(count: number): void {
  if (count <= MAX_CELLS) return;
  throw new InputError(
    `It spans more than ${formatNumber(MAX_CELLS)} cells. Delete the rows and columns that are not needed.`,
  );
}

/** A cell's text, without the spaces around it. */
export function textOf(cell: Cell | undefined): string {
  return String(cell ?? "").trim();
}

export function isFilled(cell: Cell | undefined): boolean {
  return textOf(cell) !== "";
}

/** "A" for 0, "AA" for 26. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}

/** "Page_Views " and "page views" are one name: case, accents, spaces and signs do not count. */
export function nameOf(heading: Cell | undefined): string {
  return textOf(heading)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** A name on one line, with single spaces. */
export function tidyName(cell: Cell | undefined): string {
  return textOf(cell)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize();
}
