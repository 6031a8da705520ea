import { CsvError, parse, type Options } from "csv-parse/sync";
import { InputError } from "@/lib/plan/errors";
import { checkRowCount } from "../reading/rows";
import { countLines, countOccurrences } from "../text/lines";
import { checkCellCount, isFilled, SAMPLE_ROWS, type Grid, type TableRow } from "./cells";
import { countKnownHeadings } from "./headings";

/** In order of preference: a comma or a bar is more often part of the text. */
const DELIMITERS = ["\t", ";", ",", "|"];
/** Cells can hold line ends, and rows can be empty. */
const LINES_A_ROW = 2;
const SAMPLE_LENGTH = 200_000;
/** Excel's way to state the delimiter. */
const DELIMITER_LINE = /^"?sep=(.)"?\r?$/im;

/** Reads CSV and its kin, with the delimiter that makes the most sense of the first rows. */
export function delimitedGrid(text: string): Grid {
  const head = text.slice(0, SAMPLE_LENGTH);
  const stated = DELIMITER_LINE.exec(head.slice(0, 10))?.[1];
  const trials = (stated ? [stated] : DELIMITERS).map((delimiter) => {
    const sample = parseRows(head, { delimiter, to: SAMPLE_ROWS, skip_records_with_error: true });
    const headings = Math.max(0, ...sample.map((row) => countKnownHeadings(row.cells)));
    const split = sample.filter((row) => row.cells.length > 1).length;
    return { delimiter, sample, score: (headings > 1 ? headings * SAMPLE_ROWS : 0) + split };
  });
  const { delimiter, sample } = trials.reduce((best, next) =>
    next.score > best.score ? next : best,
  );
  return {
    delimiter,
    sample,
    readAll() {
      checkCellCount(countOccurrences(text, delimiter));
      // A spreadsheet program may save its formatted but empty rows too, a million of them.
      const filled = text.slice(0, endOfContent(text, delimiter));
      checkRowCount(countLines(filled) / LINES_A_ROW);
      return parseRows(filled, { delimiter });
    },
  };
}

/** The end of the last line that has more than delimiters in it. */
function endOfContent(text: string, delimiter: string): number {
  let end = text.length;
  for (let at = end - 1; at >= 0 && `${delimiter}\r\n`.includes(text[at]); at--) {
    if (text[at] !== delimiter) end = at;
  }
  return end;
}

function parseRows(text: string, options: Options): TableRow[] {
  try {
    const records = parse(text, {
      ...options,
      record_delimiter: ["\r\r\n", "\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      // Padding around a quoted cell would hide its quotes. A tab is no padding: it may be a level.
      ltrim: options.delimiter !== "\t" && text.includes(`${options.delimiter} "`),
    });
    const rows = records
      .map((cells, index) => ({ number: index + 1, cells }))
      .filter((row) => row.cells.some(isFilled));
    checkRowCount(rows.length);
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError(
      `Row ${Number(error.records) + 1} has a quotation mark that is never closed. Mend it, or export the file again.`,
    );
  }
}
