import type { CellObject, WorkSheet } from "@e965/xlsx";
import { zipSync } from "fflate";
import { InputError } from "@/lib/plan/errors";
import { checkRowCount } from "../reading/rows";
import {
  checkCellCount,
  gridOf,
  isFilled,
  textOf,
  type Cell,
  type Grid,
  type TableRow,
} from "./cells";
import { columnNumber, linkOfFormula } from "./formulas";
import { addLinks } from "./links";

export interface Sheet extends Grid {
  isHidden: boolean;
}

const ROW_OR_CELL = /<(?:\w+:)?(row|c)\s[^<>]*?\br=["']([A-Z]*)(\d+)["'][^<>]*>/g;
const ODS_ROW = /<table:table-row\b([^<>]*)>|<table:table-cell\b([^<>]*)(?<!\/)>/g;
const UNREADABLE =
  "It is a workbook that cannot be read, or that has a password. Save it again, as xlsx or CSV.";

/** An xlsx or ods file is a zip archive. */
export function isWorkbook(files: ReadonlyMap<string, Buffer>): boolean {
  return (
    files.has("xl/workbook.xml") ||
    files.get("mimetype")?.toString().endsWith(".spreadsheet") === true
  );
}

/** The library unpacks without a bound, so it gets the parts that were measured, uncompressed. */
export function repack(files: ReadonlyMap<string, Buffer>): Uint8Array {
  const parts = [...files].filter(([name]) => /\.(?:xml|rels)$|^mimetype$/.test(name));
  checkCellCount(
    parts.reduce(
      (cells, [name, xml]) =>
        cells + (name === "content.xml" ? odsSpanOf : spanOf)(xml.toString("latin1")),
      0,
    ),
  );
  return zipSync(Object.fromEntries(parts), { level: 0 });
}

/** The sheets of an xlsx, ods or xls file, by name. */
export async function workbookGrids(
  bytes: Uint8Array,
  hidden?: ReadonlySet<string>,
): Promise<Map<string, Sheet>> {
  const { read } = await import("@e965/xlsx");
  let book;
  try {
    book = read(bytes, {
      type: "array",
      dense: true,
      cellHTML: false,
      cellText: false,
      cellNF: true,
      cellDates: true,
      UTC: true,
    });
  } catch {
    throw new InputError(UNREADABLE);
  }
  if (book.SheetNames.length === 0) throw new InputError(UNREADABLE);
  return new Map(
    book.SheetNames.map((name, index) => {
      const rows = rowsOf(book.Sheets[name] ?? {});
      const isHidden = Boolean(book.Workbook?.Sheets?.[index]?.Hidden || hidden?.has(name));
      return [name, { ...gridOf(rows), isHidden }];
    }),
  );
}

function rowsOf(sheet: WorkSheet): TableRow[] {
  const data: (CellObject | undefined)[][] = sheet["!data"] ?? [];
  checkRowCount(Object.keys(data).length);
  const rows: TableRow[] = [];
  data.forEach(
    (cells, index) => (rows[index] = { number: index + 1, cells: Array.from(cells ?? [], toCell) }),
  );

  // A cell that is merged down a column speaks for each of its rows. One merged across is a title.
  for (const { s: first, e: last } of sheet["!merges"] ?? []) {
    const value = rows[first.r]?.cells[first.c] ?? "";
    for (let row = first.r + 1; row <= Math.min(last.r, rows.length); row++) {
      if (rows[row]?.cells.some(isFilled)) rows[row].cells[first.c] = value;
    }
  }
  const filled = rows.filter((row) => row.cells.some(isFilled));
  const textAt = (row: number, column: number): string => textOf(toCell(data[row]?.[column]));
  addLinks(filled, ({ number }, column) => {
    const cell = data[number - 1][column];
    return cell?.l?.Target ?? linkOfFormula(cell?.f ?? "", textAt);
  });
  return filled.map(({ number, cells }) => ({
    number,
    cells: Array.from(cells, (cell) => cell ?? ""),
  }));
}

/** The library keeps a place for every row and column up to the last, so one far cell could take gigabytes. */
function spanOf(xml: string): number {
  let [lastRow, height, width] = [0, 0, 0];
  for (const [tag, element, letters, row] of xml.matchAll(ROW_OR_CELL)) {
    lastRow = Math.max(lastRow, Number(row));
    if (element === "row" || tag.endsWith("/>")) continue;
    width = Math.max(width, columnNumber(letters));
    height = lastRow;
  }
  checkRowCount(height);
  // The library makes a cell for each that a link's range covers.
  let linked = 0;
  for (const [, letters, row] of xml.matchAll(
    /<(?:\w+:)?hyperlink\s[^<>]*?\bref=["'][A-Z]*\d*:([A-Z]*)(\d*)/g,
  )) {
    linked += Math.max(1, columnNumber(letters)) * (Number(row) || 2 ** 20);
  }
  return Math.max(lastRow, height * width, linked);
}

/** In an ods file a row or a cell may stand for any number like it. */
function odsSpanOf(xml: string): number {
  const repeatsIn = (attributes: string): number =>
    Number(/-repeated=["'](\d+)/.exec(attributes)?.[1] ?? 1);
  let [rows, cells] = [1, 0];
  for (const [, row, cell] of xml.matchAll(ODS_ROW)) {
    if (row !== undefined) rows = repeatsIn(row);
    else cells += rows * repeatsIn(cell);
  }
  return cells;
}

const ERRORS: Record<number, string | undefined> = {
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A!",
};

function toCell(cell: CellObject | undefined): Cell {
  const value = cell?.v;
  // As text, an error is reported like any other value that is not valid.
  if (cell?.t === "e") return ERRORS[Number(value)] ?? "#ERROR!";
  if (typeof value === "string") return value;
  // A formula's 0.30000000000000004 is shown as 0.3, and meant so.
  if (typeof value === "number") return Number(value.toPrecision(15));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return value instanceof Date ? (value.toJSON()?.slice(0, 10) ?? "") : "";
}
