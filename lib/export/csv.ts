import { stringify } from "csv-stringify/sync";
import { guardFormula } from "@/lib/plan/spreadsheet";
import { sheetOf } from "./sheet";
import type { Export, ExportSource } from "./types";

export function write(source: ExportSource): Export {
  const { columns, rows, notes } = sheetOf(source);
  return { content: csvText([columns.map(({ heading }) => heading), ...rows]), notes };
}

/** As a spreadsheet program opens it, with all text kept as text. */
export function csvText(rows: unknown[][]): string {
  return stringify(rows, {
    // Without a byte order mark, Excel reads UTF-8 as the system's code page.
    bom: true,
    record_delimiter: "windows",
    // Some programs also split at semicolons and tabs, which would start an unguarded cell.
    quoted_match: /[\r\n;\t]|^\s|\s$/,
    cast: { string: guardFormula },
  });
}
