import { inBatches } from "./batches";
import type { ChangedPageRow } from "./client";
import { dialect, quoted, type Columns } from "./dialect";
import { ALL, COLUMNS, type Column, type ColumnType, type PageColumns } from "./page-columns";
import type { BulkWrite } from "./prepared-writes";

// Pages are changed through `preparePages`, which keeps their derived columns and their history.

/** In an update, a column that is left out stays as it is, and null clears it. */
export type PartialRow = Pick<PageColumns, "id"> & Partial<PageColumns>;
export type NewChangedPage = Omit<ChangedPageRow, "projectId">;

const CHANGED_PAGE_COLUMNS: Record<keyof NewChangedPage, ColumnType> = {
  revision: "integer",
  pageId: "integer",
  path: "text",
  before: "text",
  after: "text",
};

/** What an insert stores for a column that is left out and cannot be null. Flags are false. */
const DEFAULTS: Record<string, unknown> = { version: 0, position: 0, key: "", folder: "" };

export function pageInsertion(projectId: string, rows: readonly PartialRow[]): Promise<BulkWrite> {
  // The database spends time on every cell, and most imports fill a third of the columns.
  const used = ALL.filter((column) => rows.some((row) => row[column] !== undefined));
  return insertion("Page", { projectId, rows, columns: typed(used) });
}

export function changedPageInsertion(
  projectId: string,
  rows: readonly NewChangedPage[],
): Promise<BulkWrite> {
  const columns = Object.entries(CHANGED_PAGE_COLUMNS);
  return insertion("ChangedPage", { projectId, rows, columns });
}

/** Takes at most one update a page. Gives a write for each set of columns that change together. */
export async function pageUpdates(
  projectId: string,
  updates: readonly PartialRow[],
): Promise<BulkWrite[]> {
  const groups = new Map<string, { changed: Column[]; rows: PartialRow[] }>();
  for await (const batch of inBatches(updates))
    for (const update of batch) {
      const changed = ALL.filter((column) => column !== "id" && update[column] !== undefined);
      if (changed.length === 0) continue;
      const group = groups.get(changed.join()) ?? { changed, rows: [] };
      groups.set(changed.join(), group);
      group.rows.push(update);
    }

  const writes: BulkWrite[] = [];
  for (const { changed, rows } of groups.values()) {
    const assignments = changed.map((column) => `"${column}" = given."${column}"`).join(", ");
    // MATERIALIZED keeps SQLite from reading the list once for every page of the project.
    const sqlOver = (given: string): string => `WITH given AS MATERIALIZED (${given})
      UPDATE "Page" SET ${assignments} FROM given
      WHERE "projectId" = ${dialect().parameter(1)} AND "Page"."id" = given."id"
        AND "Page"."id" ${dialect().among('SELECT "id" FROM given')}`;
    writes.push(await inChunks(sqlOver, { projectId, rows, columns: typed(["id", ...changed]) }));
  }
  return writes;
}

export function pageDeletion(projectId: string, ids: readonly number[]): Promise<BulkWrite> {
  const sqlOver = (given: string): string => `DELETE FROM "Page"
    WHERE "projectId" = ${dialect().parameter(1)} AND "id" ${dialect().among(given)}`;
  return inChunks(sqlOver, { projectId, rows: ids.map((id) => ({ id })), columns: typed(["id"]) });
}

interface Given {
  projectId: string;
  rows: readonly Record<string, unknown>[];
  columns: Columns;
}

function typed(columns: Column[]): Columns {
  return columns.map((column) => [column, COLUMNS[column]]);
}

function insertion(table: "Page" | "ChangedPage", given: Given): Promise<BulkWrite> {
  const names = quoted(given.columns.map(([name]) => name));
  const sqlOver = (rows: string): string => `INSERT INTO "${table}" ("projectId", ${names})
    SELECT ${dialect().parameter(1)}, given.* FROM (${rows}) AS given`;
  return inChunks(sqlOver, given);
}

async function inChunks(
  sqlOver: BulkWrite["sqlOver"],
  { projectId, rows, columns }: Given,
): Promise<BulkWrite> {
  const blanks = columns.map(([name, type]) =>
    type === "boolean" ? false : (DEFAULTS[name] ?? null),
  );
  const cellsOf = (row: Given["rows"][number]): unknown[] =>
    columns.map(([name], index) => {
      const value = row[name];
      // Half of a surrogate pair is not valid in either database's JSON.
      return typeof value === "string" ? value.toWellFormed() : (value ?? blanks[index]);
    });

  const chunks: string[] = [];
  for await (const batch of inBatches(rows)) chunks.push(JSON.stringify(batch.map(cellsOf)));
  return { projectId, sqlOver, columns, chunks };
}
