import { InputError } from "@/lib/plan/errors";
import { FIELD_NAMES } from "@/lib/plan/page-fields";
import { parsePlan } from "@/lib/plan/parse";
import { pageSchema, type Plan } from "@/lib/plan/schema";
import { RESULT_COLUMNS, SETTINGS_COLUMN, unguardFormula } from "@/lib/plan/spreadsheet";
import { addressOf } from "@/lib/plan/urls";
import type { Row } from "../reading/rows";
import { isFilled, nameOf, textOf, type Grid } from "../table/cells";
import { withFate } from "../table/fates";
import { readRecords, skipRecord, type TableRecord } from "../table/read-table";
import { assignRole, columnNamed, type Table } from "../table/table";
import type { Format } from "./format";

const TELLING_NAMES = [SETTINGS_COLUMN, ...Object.values(RESULT_COLUMNS)].map(nameOf);

/** What the csv and xlsx exports write, perhaps sorted, edited and with rows added. */
export const ownSpreadsheet: Format = {
  label: "Clickplan spreadsheet",
  kind: "authored",
  matches: ({ table }) =>
    columnNamed(table(), nameOf(FIELD_NAMES.path)) !== undefined &&
    columnNamed(table(), ...TELLING_NAMES) !== undefined,
  read(source) {
    const table = source.table();
    const [pathColumn, urlColumn, settingsColumn] = [
      FIELD_NAMES.path,
      FIELD_NAMES.url,
      SETTINGS_COLUMN,
    ].map((heading) => columnNamed(table, nameOf(heading)));
    assignRole(table, pathColumn, "url");
    if (table.grid.delimiter) table.grid = unguarded(table.grid);

    const records = readRecords(source, { verbatim: true });
    // These have no role to choose, but are read all the same, so they are not reported as unused.
    const fixed = [urlColumn?.heading, settingsColumn?.heading];
    source.report.columns = source.report.columns?.filter(
      ({ heading }) => !fixed.includes(heading),
    );
    const plan = readSettings(table, settingsColumn?.index);
    const rows = records.flatMap((record) => {
      const url = textOf(record.cells[urlColumn?.index ?? -1]);
      const row = readRow(record, url, plan);
      if (!row) skipRecord(source, record, "No address and no title.");
      return row ? withFate(row, record, source, true) : [];
    });
    return { rows, plan };
  },
};

function unguarded(grid: Grid): Grid {
  const rows = grid.readAll().map(({ number, cells }) => ({
    number,
    cells: cells.map((cell) => unguardFormula(String(cell))),
  }));
  return { ...grid, readAll: () => rows };
}

function readRow(record: TableRecord, url: string, plan: Plan | undefined): Row | undefined {
  const { number } = record;
  const path = String(record.cell("url"));
  const parent = String(record.cell("parent"));
  const values = { ...record.readValues(), parent: parent.trim() ? parent : undefined };
  if (!plan || !pageSchema.shape.path.safeParse(path).success) {
    // Somebody added this row, or deleted the one with the settings.
    const address = url || record.address;
    return address || values.title ? { number, address, values } : undefined;
  }
  const isOwn =
    url !== addressOf({ path }, plan.site) && pageSchema.shape.url.safeParse(url).success;
  return { number, address: path, location: { path, url: isOwn ? url : undefined }, values };
}

/** The plan without its pages. */
function readSettings({ grid, header }: Table, index = -1): Plan | undefined {
  const row = grid
    .readAll()
    .find(({ number, cells }) => number > (header?.number ?? 0) && isFilled(cells[index]));
  if (!row) return undefined;
  try {
    return parsePlan({ ...JSON.parse(textOf(row.cells[index])), pages: [] });
  } catch (error) {
    const cause = error instanceof InputError ? error.message : "They are not valid JSON.";
    throw new InputError(
      `The plan's settings in row ${row.number} cannot be read. ${cause} Mend the cell, or empty it.`,
    );
  }
}
