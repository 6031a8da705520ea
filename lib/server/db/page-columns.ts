import { ALL_FIELDS, PAGE_FIELDS, type FieldKind, type PageField } from "@/lib/plan/page-fields";
import type { PageRow } from "./client";

export type PageColumns = Omit<PageRow, "projectId">;
export type Column = keyof PageColumns;

/** As PostgreSQL names them. */
export type ColumnType = "text" | "integer" | "float8" | "boolean";

const TYPES: Record<FieldKind, ColumnType> = {
  address: "text",
  line: "text",
  paragraph: "text",
  date: "text",
  choice: "text",
  integer: "integer",
  number: "float8",
  flag: "boolean",
};

/** An owner is stored by id. Any other field needs a column of its name, or this does not compile. */
export const STORED_FIELDS = ALL_FIELDS.filter((field) => field !== "owner") satisfies Column[];

const OTHER_COLUMNS: Record<Exclude<Column, PageField>, ColumnType> = {
  id: "integer",
  version: "integer",
  position: "float8",
  parentId: "integer",
  ownerId: "text",
  effectiveOwnerId: "text",
  key: "text",
  folder: "text",
};

export const COLUMNS = {
  ...OTHER_COLUMNS,
  ...Object.fromEntries(STORED_FIELDS.map((field) => [field, TYPES[PAGE_FIELDS[field].kind]])),
} as Record<Column, ColumnType>;

export const ALL = Object.keys(COLUMNS) as Column[];

/** Reads chunks of JSON that hold, for each page, the list of ALL its cells. In the site's order. */
export function decodePages(projectId: string, chunks: string[]): PageRow[] {
  return inSiteOrder(chunks.flatMap((chunk) => decodeChunk(projectId, chunk)));
}

export function decodeChunk(projectId: string, chunk: string): PageRow[] {
  // Copies of one whole object share its shape, which keeps them small and quick to read.
  const blank = Object.fromEntries([["projectId", projectId], ...ALL.map((name) => [name, null])]);
  const flags = ALL.map((column) => COLUMNS[column] === "boolean");
  return (JSON.parse(chunk) as unknown[][]).map((cells): PageRow => {
    const row = { ...blank };
    for (let index = 0; index < ALL.length; index++) {
      row[ALL[index]] = flags[index] ? Boolean(cells[index]) : cells[index];
    }
    return row;
  });
}

export function inSiteOrder<Row extends Pick<PageRow, "id" | "position">>(rows: Row[]): Row[] {
  return rows.sort((a, b) => a.position - b.position || a.id - b.id);
}
