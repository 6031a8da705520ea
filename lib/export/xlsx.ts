import writeExcelFile, { type Cell } from "write-excel-file/node";
import { RESULT_COLUMNS } from "@/lib/plan/spreadsheet";
import { MISSED, sheetOf, type SheetValue } from "./sheet";
import type { Export, ExportSource } from "./types";

const HEADING = { fontWeight: "bold", backgroundColor: "#EBF0FE" } as const;
/** Grey tells the columns that are worked out from those that an import reads. */
const WORKED_OUT = { textColor: "#586273", backgroundColor: "#F0F2F5" };
const MISSED_STYLE = { textColor: "#B72A25", fontWeight: "bold" } as const;

/** What the file's XML would lose or change, and text that only looks like an escape. */
const NEEDS_ESCAPE = /(?![\t\n])[\p{Cc}\p{Cs}\p{NChar}\ufffd]|_(?=x[\da-fA-F]{4})/gu;

export async function write(source: ExportSource): Promise<Export> {
  const { columns, rows, notes } = sheetOf(source);
  const headings = columns.map(({ heading, isWorkedOut }) => ({
    value: heading,
    ...HEADING,
    ...(isWorkedOut && WORKED_OUT),
  }));
  const outcome = columns.findIndex(({ heading }) => heading === RESULT_COLUMNS.outcome);
  const cells = rows.map((row) => row.map((value, index) => toCell(value, index === outcome)));
  const file = writeExcelFile([headings, ...cells], {
    sheet: "Pages",
    columns: columns.map(({ width }) => ({ width })),
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
  });
  return { content: await file.toBuffer(), notes };
}

function toCell(value: SheetValue, isOutcome: boolean): Cell {
  if (typeof value !== "string") return value;
  if (isOutcome && value === MISSED) return { value, ...MISSED_STYLE };
  // The library looks strings up in a plain object, where "constructor" is found though it was never
  // put there. A NUL makes another key of it, and the library leaves NULs out of the file.
  const text =
    value in Object.prototype ? `${value}\0` : value.replace(NEEDS_ESCAPE, escapeCharacter);
  // The Text format keeps "=A1" or "1.10" as text when someone edits the cell.
  return { value: text, type: String, format: "@" };
}

/** ECMA-376 spells such a character as _xHHHH_, once for each UTF-16 unit. */
function escapeCharacter(character: string): string {
  const hexOf = (unit: string): string => unit.charCodeAt(0).toString(16).toUpperCase();
  return character.replace(/./gs, (unit) => `_x${hexOf(unit).padStart(4, "0")}_`);
}
