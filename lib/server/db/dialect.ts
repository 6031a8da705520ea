import { config } from "../config";
import type { ColumnType } from "./page-columns";

// Prisma spends far longer on each row than the database does, so many rows travel as one JSON
// parameter. Only the names of columns ever become part of the SQL.

/** SQLite works on the event loop's thread; a chunk holds it for some 15 ms. */
export const CHUNK_ROWS = 2_000;

export type Columns = [name: string, type: ColumnType][];

const DIALECTS = {
  sqlite: {
    parameter: (place: number) => `?${place}`,
    elements: (list: string) => `json_each(${list})`,
    cell: (index: number) => `value ->> ${index}`,
    among: (query: string) => `IN (${query})`,
    collect: (names: string) => `json_group_array(json_array(${names}))`,
    readsAtOnce: false,
    hasOneWriter: true,
  },
  postgresql: {
    parameter: (place: number) => `$${place}::text`,
    elements: (list: string) => `jsonb_array_elements(${list}::jsonb)`,
    cell: (index: number, type: ColumnType) => `(value ->> ${index})::${type}`,
    // An array is looked up in the index. As a join, it may be checked against every page.
    among: (query: string) => `= ANY (ARRAY(${query}))`,
    collect: (names: string) => `json_agg(json_build_array(${names}))::text`,
    // Until it has statistics on a new project, it would sort all the rest for each chunk.
    readsAtOnce: true,
    hasOneWriter: false,
  },
};

/** The pieces of SQL in which the two databases differ. */
export function dialect(): (typeof DIALECTS)["postgresql"] {
  return DIALECTS[config().database.provider];
}

/** A query over the rows in the second parameter, which is a JSON list of lists of these columns. */
export function givenRows(columns: Columns): string {
  const { parameter, elements, cell } = dialect();
  const cells = columns.map(([name, type], index) => `${cell(index, type)} AS "${name}"`);
  return `SELECT ${cells.join(", ")} FROM ${elements(parameter(2))}`;
}

export function quoted(columns: string[]): string {
  return columns.map((column) => `"${column}"`).join(", ");
}
