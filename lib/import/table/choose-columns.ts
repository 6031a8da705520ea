import { InputError } from "@/lib/plan/errors";
import type { FileOptions } from "../reading/options";
import { excerpt, type ColumnReport } from "../reading/report";
import { columnLetter, nameOf } from "./cells";
import { assignRole, type Column, type Table } from "./table";

/** Applies the user's own choice of columns, each named by its heading or its letter. */
export function chooseColumns(table: Table, choices: FileOptions["columns"] = {}): Table {
  for (const [key, role] of Object.entries(choices)) {
    const column = findColumn(table, key);
    if (column && (role === "level" || role === "ignore")) column.role = role;
    else assignRole(table, column, role);
  }
  return table;
}

export function checkChoices(table: Table, choices: FileOptions["columns"] = {}): void {
  const unknown = Object.keys(choices).find((key) => !findColumn(table, key));
  if (unknown === undefined) return;
  const known = describeColumns(table).map(({ letter, heading }) => heading || letter);
  throw new InputError(`It has no column “${unknown}”. It has ${known.join(", ")}.`, "columns");
}

export function describeColumns(table: Table): ColumnReport[] {
  return table.columns
    .filter(({ heading, examples }) => heading || examples.length > 0)
    .map(({ index, heading, examples, role }) => ({
      letter: columnLetter(index),
      heading: excerpt(heading, 60),
      example: excerpt(examples.at(0) ?? "", 60),
      role,
    }));
}

function findColumn({ columns }: Table, key: string): Column | undefined {
  return (
    columns.find(({ index }) => columnLetter(index) === key) ??
    columns.find(({ name }) => name && name === nameOf(key))
  );
}
