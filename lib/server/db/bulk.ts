import { setImmediate } from "node:timers/promises";
import { config } from "../config";
import { db, snapshot, type PageRow, type Transaction } from "./client";
import { ALL, COLUMNS, decodePages, type Column, type PageFields } from "./page-columns";

// Prisma spends far longer on each row than the database does, so pages travel in bulk as one JSON
// parameter. Only the names in COLUMNS ever become part of the SQL.

/** A field that is left out is null, false or, for `version`, 0. */
export type NewPageRow = Pick<PageFields, "id" | "path"> & Partial<PageFields>;
/** A field that is left out stays as it is; null clears it. */
export type PageChange = Pick<PageFields, "id"> & Partial<PageFields>;

const CHANGEABLE = ALL.filter((column) => column !== "id");
const NAMES = ALL.map((column) => `"${column}"`).join(", ");

/** SQLite works on the event loop's thread; a chunk holds it for some 15 ms. */
const CHUNK_ROWS = 2_000;

const DIALECTS = {
  sqlite: {
    parameter: (place: number) => `?${place}`,
    elements: (list: string) => `json_each(${list})`,
    cell: (index: number) => `value ->> ${index}`,
    among: (query: string) => `IN (${query})`,
    collect: `json_group_array(json_array(${NAMES}))`,
    readsAtOnce: false,
  },
  postgresql: {
    parameter: (place: number) => `$${place}::text`,
    elements: (list: string) => `jsonb_array_elements(${list}::jsonb)`,
    cell: (index: number, column: Column) => `(value ->> ${index})::${COLUMNS[column]}`,
    // An array is looked up in the index. As a join, it may be checked against every page.
    among: (query: string) => `= ANY (ARRAY(${query}))`,
    collect: `json_agg(json_build_array(${NAMES}))::text`,
    // Until it has statistics on a new project, it would sort all the rest for each chunk.
    readsAtOnce: true,
  },
};

function dialect(): (typeof DIALECTS)["postgresql"] {
  return DIALECTS[config().database.provider];
}

/** A query over the rows in one parameter, which is a JSON list of lists of these columns. */
function givenRows(columns: Column[], place = 2): string {
  const { parameter, elements, cell } = dialect();
  const cells = columns.map((column, index) => `${cell(index, column)} AS "${column}"`);
  return `SELECT ${cells.join(", ")} FROM ${elements(parameter(place))}`;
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

interface PageFilter {
  ids?: readonly number[];
  /** Keeps the pages of a later version. */
  since?: number;
}

/** A project's pages as of one moment, in order of id. */
export async function selectPages(
  tx: Transaction,
  projectId: string,
  filter: PageFilter = {},
): Promise<PageRow[]> {
  const rows: PageRow[] = [];
  for (const chunk of await selectEncodedPages(tx, projectId, filter)) {
    if (rows.length > 0) await setImmediate();
    rows.push(...decodePages(projectId, chunk));
  }
  return rows;
}

/** The same pages as chunks for `decodePages`, which cost next to nothing to hand to a worker. */
export async function selectEncodedPages(
  tx: Transaction,
  projectId: string,
  filter: PageFilter = {},
): Promise<string[]> {
  const chunks = [];
  let after = -1;
  for (;;) {
    const found = await selectChunks(tx, projectId, filter, after);
    chunks.push(...found.map(({ pages }) => pages));
    if (dialect().readsAtOnce || Number(found[0].size) < CHUNK_ROWS) return chunks;
    // Outside a transaction, a write could fall between two chunks.
    if (tx === db()) return snapshot((frozen) => selectEncodedPages(frozen, projectId, filter));
    after = Number(found[0].last);
    await setImmediate();
  }
}

interface Chunk {
  pages: string;
  size: bigint;
  last: bigint | number | null;
}

/** The next chunk after a page's id or, where the database reads at once, all of them. */
function selectChunks(
  tx: Transaction,
  projectId: string,
  { ids, since = -1 }: PageFilter,
  after: number,
): Promise<Chunk[]> {
  const { among, collect, parameter, readsAtOnce } = dialect();
  const number = (place: number): string => `CAST(${parameter(place)} AS bigint)`;
  const matches = `"Page"
    WHERE "projectId" = ${parameter(1)} AND "id" > ${number(2)} AND "version" > ${number(3)}
      ${ids ? `AND "id" ${among(givenRows(["id"], 4))}` : ""}`;
  const source = readsAtOnce
    ? `${matches} GROUP BY "id" / ${CHUNK_ROWS} ORDER BY last`
    : `(SELECT * FROM ${matches} ORDER BY "id" LIMIT ${CHUNK_ROWS})`;
  return tx.$queryRawUnsafe<Chunk[]>(
    `SELECT ${collect} AS pages, count(*) AS size, max("id") AS last FROM ${source}`,
    projectId,
    String(after),
    String(since),
    ...(ids ? [JSON.stringify(ids.filter((id) => id > after).map((id) => [id]))] : []),
  );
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
        AND "Page"."id" ${dialect().among('SELECT "id" FROM given')}`;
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
    WHERE "projectId" = ${dialect().parameter(1)} AND "id" ${dialect().among(givenRows(["id"]))}`;
  return inChunks(tx, sql, { projectId, rows: ids.map((id) => ({ id })), columns: ["id"] });
}
