import type { Role } from "../reading/roles";
import type { Grid, TableRow } from "./cells";

export interface Column {
  index: number;
  /** Empty in a table without headings. */
  heading: string;
  /** The heading as `nameOf` gives it. */
  name: string;
  /** Its cells among the first rows that are not empty. */
  examples: string[];
  role: Role;
}

export interface Table {
  grid: Grid;
  header: TableRow | undefined;
  /** Titles and comments above the headings. */
  preamble: TableRow[];
  columns: Column[];
}

export function hasRole(table: Table, ...roles: Role[]): boolean {
  return table.columns.some((column) => roles.includes(column.role));
}

/** Ids such as 1.2, or 1,2 where decimals follow a comma, file the rows under each other. */
export function hasOutlineIds({ columns }: Table): boolean {
  return columns.some(
    ({ role, examples }) => role === "id" && examples.some((id) => /^\d+(?:\.\d|,\d\d?$)/.test(id)),
  );
}

/** The first column with one of these names, as `nameOf` gives them. */
export function columnNamed(table: Table, ...names: string[]): Column | undefined {
  return table.columns.find((column) => names.includes(column.name));
}

/** Gives a role to one column, and takes it from any other. */
export function assignRole(table: Table, column: Column | undefined, role: Role): void {
  if (!column) return;
  for (const other of table.columns) if (other.role === role) other.role = "ignore";
  column.role = role;
}
