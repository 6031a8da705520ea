import { InputError } from "@/lib/plan/errors";
import type { FileReport } from "../reading/report";
import type { Sheet } from "./workbook";
import { describeTable } from "./describe-table";
import { hasRole, type Table } from "./table";

/** The sheet that was asked for, or else the longest of the visible ones that list pages. */
export function chooseSheet(
  grids: Map<string, Sheet>,
  wanted: string | undefined,
  report: FileReport,
): Table {
  const sheets = [...grids]
    .filter(([, grid]) => grid.sample.length > 0)
    .map(([name, grid]) => ({ name, table: describeTable(grid), length: grid.readAll().length }));
  if (sheets.length === 0) throw new InputError("It is a workbook with nothing in it.");

  const visible = sheets.filter(({ name }) => !grids.get(name)?.isHidden);
  const shown = visible.length > 0 ? visible : sheets;
  const withPages = shown.filter(({ table }) => hasRole(table, "url", "level", "parent"));
  const [likeliest] = (withPages.length > 0 ? withPages : shown).toSorted(
    (a, b) => b.length - a.length,
  );
  const asked = sheets.find(({ name }) => name.toLowerCase() === wanted?.toLowerCase());
  const chosen = asked ?? likeliest;
  const names = sheets.map(({ name }) => name);
  if (sheets.length > 1) report.sheets = { names, chosen: chosen.name };
  if (wanted !== undefined && !asked) {
    throw new InputError(
      `It has no sheet “${wanted}” with anything in it. It has ${names.join(", ")}.`,
      "sheet",
    );
  }
  return chosen.table;
}
