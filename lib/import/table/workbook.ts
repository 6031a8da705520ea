import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { InputError } from "@/lib/plan/errors";
import { checkRowCount } from "../reading/rows";
import { checkCellCount, isFilled, SAMPLE_ROWS, type Cell, type Grid } from "./cells";

const ROW_OR_CELL = /<(?:\w+:)?(row|c)\s[^<>]*?\br=["']([A-Z]*)(\d+)["'][^<>]*>/g;

export function isWorkbook(files: ReadonlyMap<string, Buffer>): boolean {
  return files.has("xl/workbook.xml");
}

/** The sheets of an unzipped xlsx file, by name. */
export async function workbookGrids(
  files: ReadonlyMap<string, Buffer>,
): Promise<Map<string, Grid>> {
  const parts = [...files].filter(([name]) => /\.(?:xml|rels)$/.test(name));
  checkCellCount(parts.reduce((cells, [, xml]) => cells + spanOf(xml.toString("latin1")), 0));

  // The library unpacks without a bound, so it gets the parts that were measured, uncompressed.
  const archive = zipSync(Object.fromEntries(parts), { level: 0 });
  const sheets = await readWorkbook(archive.buffer, { trim: false }).catch(() => {
    throw new InputError("It is a workbook that cannot be read. Save it again, as xlsx or CSV.");
  });
  return new Map(
    sheets.map(({ sheet, data }) => {
      const rows = data
        .map((cells, index) => ({ number: index + 1, cells: cells.map(toCell) }))
        .filter((row) => row.cells.some(isFilled));
      return [sheet, { sample: rows.slice(0, SAMPLE_ROWS), readAll: () => rows }];
    }),
  );
}

/** The library fills the whole rectangle, so one far cell in a tiny file could take gigabytes. */
function spanOf(xml: string): number {
  let [lastRow, height, width] = [0, 0, 0];
  for (const [tag, element, letters, row] of xml.matchAll(ROW_OR_CELL)) {
    lastRow = Math.max(lastRow, Number(row));
    if (element === "row" || tag.endsWith("/>")) continue;
    let column = 0;
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
    height = lastRow;
    width = Math.max(width, column);
  }
  checkRowCount(height);
  return Math.max(lastRow, height * width);
}

function toCell(value: unknown): Cell {
  if (typeof value === "string") return value;
  // A formula's 0.30000000000000004 is shown as 0.3, and meant so.
  if (typeof value === "number") return Number(value.toPrecision(15));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return value instanceof Date ? (value.toJSON()?.slice(0, 10) ?? "") : "";
}
