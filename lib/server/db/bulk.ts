import { setImmediate } from "node:timers/promises";
import { config } from "../config";
import type { PageRow, Transaction } from "./client";

// Prisma spends far longer on each row than the database does, so pages travel in bulk as one JSON
// parameter. Only the names in COLUMNS ever become part of the SQL.

type PageFields = Omit<PageRow, "projectId">;
type Column = keyof PageFields;

/** A field that is left out is null, false or, for `version`, 0. */
export type NewPageRow = Pick<PageFields, "id" | "path"> & Partial<PageFields>;
/** A field that is left out stays as it is; null clears it. */
export type PageChange = Pick<PageFields, "id"> & Partial<PageFields>;

const COLUMNS = {
  id: "integer",
  version: "integer",
  path: "text",
  url: "text",
  title: "text",
  ownerId: "text",
  effectiveOwnerId: "text",
  limit: "integer",
  penalty: "float8",
  required: "boolean",
  reason: "text",
  visits: "float8",
  menuWidth: "integer",
  parent: "text",
  lastmod: "text",
  crawlDepth: "integer",
  noindex: "boolean",
  linkless: "boolean",
  planned: "boolean",
  vanished: "boolean",
} as const satisfies Record<Column, string>;

const ALL = Object.keys(COLUMNS) as Column[];
const CHANGEABLE = ALL.filter((column) => column !== "id");
const NAMES = ALL.map((column) => `"${column}"`).join(", ");

/** SQLite works on the event loop's thread; a chunk holds it for some 15 ms. */
const CHUNK_ROWS = 2_000;

const DIALECTS = {
  sqlite: {
    parameter: (place: number) => `?${place}`,
    elements: (list: string) => `json_each(${list})`,
    cell: (index: number) => `value ->> ${index}`,
    collect: `json_group_array(json_array(${NAMES}))`,
  },
  postgresql: {
    parameter: (place: number) => `$${place}::text`,
    elements: (list: string) => `jsonb_array_elements(${list}::jsonb)`,
    cell: (index: number, column: Column) => `(value ->> ${index})::${COLUMNS[column]}`,
    collect: `coalesce(json_agg(json_build_array(${NAMES})), '[]')::text`,
  },
};

function dialect(): (typeof DIALECTS)["postgresql"] {
  return DIALECTS[config().database.provider];
}

/** A query over the rows in parameter 2, which is a JSON list of lists of these columns. */
function givenRows(columns: Column[]): string {
  const { parameter, elements, cell } = dialect();
  const cells = columns.map((column, index) => `${cell(index, column)} AS "${column}"`);
  return `SELECT ${cells.join(", ")} FROM ${elements(parameter(2))}`;
}

function encode(rows: readonly Partial<PageFields>[], columns: Column[]): string {
  const cellOf = (row: Partial<PageFields>, column: Column): unknown => {
    const value = row[column];
    // Half of a surrogate pair is not valid in either database's JSON.
    if (typeof value === "string") return value.toWellFormed();
    return value ?? (COLUMNS[column] === "boolean" ? false : column === "version" ? 0 : null);
  };
  return JSON.stringify(rows.map((row) => columns.map((column) => cellOf(row, column))));
}

/** Runs `sql` on each chunk of rows, and returns how many pages it touched. */
async function inChunks(
  tx: Transaction,
  sql: string,
  given: { projectId: string; rows: readonly Partial<PageFields>[]; columns: Column[] },
): Promise<number> {
  let touched = 0;
  for (let start = 0; start < given.rows.length; start += CHUNK_ROWS) {
    if (start > 0) await setImmediate();
    const chunk = encode(given.rows.slice(start, start + CHUNK_ROWS), given.columns);
    touched += await tx.$executeRawUnsafe(sql, given.projectId, chunk);
  }
  return touched;
}

export async function insertPages(
  tx: Transaction,
  projectId: string,
  rows: readonly NewPageRow[],
): Promise<void> {
  const sql = `INSERT INTO "Page" ("projectId", ${NAMES})
    SELECT ${dialect().parameter(1)}, given.* FROM (${givenRows(ALL)}) AS given`;
  await inChunks(tx, sql, { projectId, rows, columns: ALL });
}

/** A project's pages as of one moment, in order of id. `since` keeps those of a later version. */
export async function selectPages(
  tx: Transaction,
  projectId: string,
  { ids, since }: { ids?: readonly number[]; since?: number } = {},
): Promise<PageRow[]> {
  const { collect, parameter } = dialect();
  const conditions = [`"projectId" = ${parameter(1)}`];
  const values = [projectId];
  if (ids) {
    conditions.push(`"id" IN (${givenRows(["id"])})`);
    values.push(JSON.stringify(ids.map((id) => [id])));
  }
  if (since !== undefined) {
    values.push(String(since));
    conditions.push(`"version" > CAST(${parameter(values.length)} AS bigint)`);
  }
  const [{ pages }] = await tx.$queryRawUnsafe<{ pages: string }[]>(
    `SELECT ${collect} AS pages FROM "Page" WHERE ${conditions.join(" AND ")}`,
    ...values,
  );

  // Copies of one whole object share its shape, which keeps them small and quick to read.
  const blank = Object.fromEntries([["projectId", projectId], ...ALL.map((name) => [name, null])]);
  const flags = ALL.map((column) => COLUMNS[column] === "boolean");
  return (JSON.parse(pages) as unknown[][])
    .map((cells): PageRow => {
      const row = { ...blank };
      for (let index = 0; index < ALL.length; index++) {
        row[ALL[index]] = flags[index] ? Boolean(cells[index]) : cells[index];
      }
      return row;
    })
    .sort((a, b) => a.id - b.id);
}

/** Applies at most one change a page. Returns how many pages were found. */
export async function updatePages(
  tx: Transaction,
  projectId: string,
  changes: readonly PageChange[],
): Promise<number> {
  const groups = new Map<string, { changed: Column[]; rows: PageChange[] }>();
  for (const change of changes) {
    const changed = CHANGEABLE.filter((column) => change[column] !== undefined);
    if (changed.length === 0) continue;
    const group = groups.get(changed.join()) ?? { changed, rows: [] };
    groups.set(changed.join(), group);
    group.rows.push(change);
  }

  let found = 0;
  for (const { changed, rows } of groups.values()) {
    const columns: Column[] = ["id", ...changed];
    const assignments = changed.map((column) => `"${column}" = given."${column}"`).join(", ");
    // MATERIALIZED keeps SQLite from reading the list once for every page of the project.
    const sql = `WITH given AS MATERIALIZED (${givenRows(columns)})
      UPDATE "Page" SET ${assignments} FROM given
      WHERE "projectId" = ${dialect().parameter(1)} AND "Page"."id" = given."id"
        AND "Page"."id" IN (SELECT "id" FROM given)`;
    found += await inChunks(tx, sql, { projectId, rows, columns });
  }
  return found;
}

/** Returns how many pages were found. */
export function deletePages(
  tx: Transaction,
  projectId: string,
  ids: readonly number[],
): Promise<number> {
  const sql = `DELETE FROM "Page"
    WHERE "projectId" = ${dialect().parameter(1)} AND "id" IN (${givenRows(["id"])})`;
  return inChunks(tx, sql, { projectId, rows: ids.map((id) => ({ id })), columns: ["id"] });
}
