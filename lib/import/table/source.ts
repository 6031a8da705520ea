import { InputError } from "@/lib/plan/errors";
import { decodeText } from "../bytes/decode";
import { withoutGzip } from "../bytes/gzip";
import { sizeProblem } from "../bytes/size";
import { isZip, unzip } from "../bytes/zip";
import { checkRowCount } from "../reading/rows";
import { withoutTextAroundXml } from "../text/around-xml";
import { countLines } from "../text/lines";
import type { FileOptions } from "../reading/options";
import { markdownGrid } from "./markdown";
import { hiddenOdsSheets } from "./ods";
import type { FileReport } from "../reading/report";
import { chooseColumns } from "./choose-columns";
import { chooseSheet } from "./choose-sheet";
import { delimitedGrid } from "./delimited";
import { describeTable } from "./describe-table";
import type { Table } from "./table";
import { isWorkbook, repack, workbookGrids } from "./workbook";
import { binaryRefusal, textRefusal } from "../bytes/unreadable";

/** An indented plan or sitemap takes many lines for each page. */
const MOST_LINES_A_ROW = 12;

/** A file, unpacked and decoded, as the formats see it. */
export interface Source {
  /** With every kind of line end as "\n". Empty for a workbook. */
  text: string;
  /** The file taken as a table, which any text can be. */
  table: () => Table;
  options: FileOptions;
  report: FileReport;
}

/** An archive that is no workbook gives its files, by name. */
export async function openSource(
  packed: Uint8Array,
  options: FileOptions,
  report: FileReport,
): Promise<Source | Map<string, Buffer>> {
  refuse(sizeProblem(packed.length));
  const bytes = withoutGzip(packed);
  refuse(binaryRefusal(bytes));

  const files = isZip(bytes) ? await unzip(bytes) : undefined;
  if (files && !isWorkbook(files)) return files;
  if (files || isOldOfficeFile(bytes)) {
    const grids = await workbookGrids(
      files ? repack(files) : bytes,
      hiddenOdsSheets(files?.get("content.xml")?.toString() ?? ""),
    );
    const sheet = chooseColumns(chooseSheet(grids, options.sheet, report), options.columns);
    return { text: "", table: () => sheet, options, report };
  }

  const decoded = decodeText(bytes, options.encoding, report);
  checkRowCount(countLines(decoded) / MOST_LINES_A_ROW);
  const text = withoutTextAroundXml(decoded.replace(/\r{1,2}\n|\r/g, "\n"), report);
  refuse(/\S/.test(text) ? textRefusal(text) : "It is empty.");
  let table: Table | undefined;
  // A line end within a quoted cell is part of its text, so tables are read as they came.
  return {
    text,
    table: () =>
      (table ??= chooseColumns(
        describeTable(markdownGrid(text) ?? delimitedGrid(decoded)),
        options.columns,
      )),
    options,
    report,
  };
}

function isOldOfficeFile(bytes: Uint8Array): boolean {
  return [0xd0, 0xcf, 0x11, 0xe0].every((byte, at) => bytes[at] === byte);
}

function refuse(problem: string | undefined): void {
  if (problem) throw new InputError(problem);
}
