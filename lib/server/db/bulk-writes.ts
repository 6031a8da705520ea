import { inBatches } from "./batches";
import type { ChangedPageRow, Transaction } from "./client";
import { dialect, givenRows, quoted } from "./dialect";
import { ALL, COLUMNS, type Column, type ColumnType, type PageColumns } from "./page-columns";

// Pages are changed through `writePages`, which keeps their derived columns and their history.

/** In an update, a column that is left out stays as it is, and null clears it. */
export type PartialRow = Pick<PageColumns, "id"> & Partial<PageColumns>;
export type NewChangedPage = Omit<ChangedPageRow, "projectId">;

type Columns = [name: string, type: ColumnType][];

const CHANGED_PAGE_COLUMNS: Record<keyof NewChangedPage, ColumnType> = {
  revision: "integer",
  pageId: "integer",
  path: "text",
  before: "text",
  after: "text",
};

/** What an insert stores for a column that is left out and cannot be null. Flags are false. */
const DEFAULTS: Record<string, unknown> = { version: 0, position: 0, key: "", folder: "" };

export function insertPages(
  tx: Transaction,
  projectId: string,
  rows: readonly PartialRow[],
): Promise<void> {
  // The database spends time on every cell, and most imports fill a third of the columns.
  const used = ALL.filter((column) => rows.some((row) => row[column] !== undefined));
  return insert(tx, "Page", { projectId, rows, columns: typed(used) });
}

export function insertChangedPages(
  tx: Transaction,
  projectId: string,
  rows: readonly NewChangedPage[],
): Promise<void> {
  return insert(tx, "ChangedPage", {
    projectId,
    rows,
    columns: Object.entries(CHANGED_PAGE_COLUMNS),
  });
}

/** Takes at most one update a page. */
export async function updatePages(
  tx: Transaction,
  projectId: string,
  updates: readonly PartialRow[],
): Promise<void> {
  const groups = new Map<string, { changed: Column[]; rows: PartialRow[] }>();
  for await (const batch of inBatches(updates))
    for (const update of batch) {
      const changed = ALL.filter((column) => column !== "id" && update[column] !== undefined);
      if (changed.length === 0) continue;
      const group = groups.get(changed.join()) ?? { changed, rows: [] };
      groups.set(changed.join(), group);
      group.rows.push(update);
    }

  for (const { changed, rows } of groups.values()) {
    const columns = typed(["id", ...changed]);
    const assignments = changed.map((column) => `"${column}" = given."${column}"`).join(", ");
    // MATERIALIZED keeps SQLite from reading the list once for every page of the project.
    const sql = `WITH given AS MATERIALIZED (${givenRows(columns)})
      UPDATE "Page" SET ${assignments} FROM given
      WHERE "projectId" = ${dialect().parameter(1)} AND "Page"."id" = given."id"
        AND "Page"."id" ${dialect().among('SELECT "id" FROM given')}`;
    await inChunks(tx, sql, { projectId, rows, columns });
  }
}

export function deletePages(
  tx: Transaction,
  projectId: string,
  ids: readonly number[],
): Promise<void> {
  const columns = typed(["id"]);
  const sql = `DELETE FROM "Page"
    WHERE "projectId" = ${dialect().parameter(1)} AND "id" ${dialect().among(givenRows(columns))}`;
  return inChunks(tx, sql, { projectId, rows: ids.map((id) => ({ id })), columns });
}

interface Given {
  projectId: string;
  rows: readonly Record<string, unknown>[];
  columns: Columns;
}

function typed(columns: Column[]): Columns {
  return columns.map((column) => [column, COLUMNS[column]]);
}

function insert(tx: Transaction, table: "Page" | "ChangedPage", given: Given): Promise<void> {
  const sql = `INSERT INTO "${table}" ("projectId", ${quoted(given.columns.map(([name]) => name))})
    SELECT ${dialect().parameter(1)}, given.* FROM (${givenRows(given.columns)}) AS given`;
  return inChunks(tx, sql, given);
}

async function inChunks(
  tx: Transaction,
  sql: string,
  { projectId, rows, columns }: Given,
): Promise<void> {
  const blanks = columns.map(([name, type]) =>
    type === "boolean" ? false : (DEFAULTS[name] ?? null),
  );
  const cellsOf = (row: Given["rows"][number]): unknown[] =>
    columns.map(([name], index) => {
      const value = row[name];
      // Half of a surrogate pair is not valid in either database's JSON.
      return typeof value === "string" ? value.toWellFormed() : (value ?? blanks[index]);
    });

  for await (const batch of inBatches(rows)) {
    await tx.$executeRawUnsafe(sql, projectId, JSON.stringify(batch.map(cellsOf)));
  }
}
