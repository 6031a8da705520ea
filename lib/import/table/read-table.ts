import { InputError } from "@/lib/plan/errors";
import { leadingHost } from "../text/addresses";
import type { PageValues } from "../reading/rows";
import { noteRow } from "../reading/report";
import type { Role } from "../reading/roles";
import type { Source } from "./source";
import { isFilled, textOf, type Cell, type TableRow } from "./cells";
import { checkChoices, chooseColumns, describeColumns } from "./choose-columns";
import { hasRole, type Table } from "./table";
import { TOTAL } from "./totals";
import { NOTHING, valueReader } from "./values";

const REPEATED_HEADINGS = "The headings again.";
const MEDIA_TYPE = /^(?:application|audio|binary|font|image|text|video)\/[\w.+-]+/i;

/** A row beneath the headings, with its cells by role. */
export interface TableRecord extends TableRow {
  address: string | undefined;
  /** The headings were repeated above it. */
  isInLaterTable: boolean;
  /** The cell that has a role, or "". */
  cell(role: Role): Cell;
  /** The same, as trimmed text. */
  text(role: Role): string;
  /** Reads its values, and notes those that are not valid: call it once, and only for a page. */
  readValues(): PageValues;
}

/**
 * What every table format starts with. It applies the user's choice of columns, reports them, and
 * gives the rows that could be pages.
 */
export function readRecords(source: Source, { verbatim = false } = {}): TableRecord[] {
  const { options, report } = source;
  const table = source.table();
  // The user's choice helped to tell the format, and now outranks the format's own.
  report.columns = describeColumns(chooseColumns(table, options.columns));
  checkChoices(table, options.columns);

  const titles = table.preamble.filter(({ cells }) => !/^#|^sep=/.test(textOf(cells[0])));
  if (titles.length > 0) {
    report.notes.push(
      `The headings are in row ${table.header?.number}. What stands above them was passed over.`,
    );
  }

  const rows = table.grid.readAll().filter((row) => row.number > (table.header?.number ?? 0));
  if (rows.length === 0) {
    throw new InputError("It has headings, but no rows. Export it again, with its rows.");
  }
  const { delimiter } = table.grid;
  const readValues = valueReader(table.columns, { rows, options, report, delimiter, verbatim });
  const indexes = new Map(table.columns.map(({ role, index }) => [role, index]));

  const namesTypes =
    hasRole(table, "statusCode") &&
    table.columns.some(
      ({ role, examples }) =>
        role === "contentType" && examples.some((type) => /^html$/i.test(type)),
    );

  let isInLaterTable = false;
  return rows.flatMap((row) => {
    const cell = (role: Role): Cell => row.cells[indexes.get(role) ?? -1] ?? "";
    const text = (role: Role): string => textOf(cell(role));
    const record = {
      number: row.number,
      cells: row.cells,
      address: addressIn(text),
      isInLaterTable,
      cell,
      text,
      readValues: () => readValues(row),
    };
    const reason = shapeProblem(row, table) ?? crawlProblem(record, namesTypes);
    isInLaterTable ||= reason === REPEATED_HEADINGS;
    if (reason) skipRecord(source, record, reason);
    return reason ? [] : record;
  });
}

export function skipRecord({ report }: Source, record: TableRecord, reason: string): void {
  const text = record.address ?? record.cells.filter(isFilled).slice(0, 4).join(", ");
  noteRow(report.skipped, record.number, text, reason);
}

function addressIn(text: TableRecord["text"]): string | undefined {
  const address = text("url");
  if (!address || NOTHING.test(address)) return undefined;
  const host = text("host");
  return address.startsWith("/") && leadingHost(host) ? host + address : address;
}

function shapeProblem({ cells }: TableRow, { header, columns, grid }: Table): string | undefined {
  if (!header) return undefined;
  if (columns.every(({ index, heading }) => textOf(cells[index]) === heading))
    return REPEATED_HEADINGS;
  // GA4 names its row of totals in a cell of its own, after the last column.
  if (TOTAL.test(textOf(cells[header.cells.length]))) return "A total.";
  // An unquoted delimiter in the text has pushed every later cell into the wrong column.
  const isTooLong = grid.delimiter !== "\t" && cells.slice(header.cells.length).some(isFilled);
  return grid.delimiter && isTooLong
    ? `It has more cells than there are headings. Put text that holds “${grid.delimiter}” in quotation marks.`
    : undefined;
}

/** Some crawlers name the types in words, as HTML and JavaScript. In an inventory, words are kinds of page. */
function crawlProblem({ text }: TableRecord, namesTypes: boolean): string | undefined {
  const status = text("statusCode");
  if (/^\d+/.test(status) && !status.startsWith("200")) return `Its status is ${status}, not 200.`;
  const type = namesTypes ? text("contentType") : MEDIA_TYPE.exec(text("contentType"))?.[0];
  return type && !/html/i.test(type) ? `Not a page, but ${type}.` : undefined;
}
