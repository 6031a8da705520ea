import type { PageRow } from "./client";

export type PageFields = Omit<PageRow, "projectId">;
export type Column = keyof PageFields;

/** Each column's type, as PostgreSQL names it. */
export const COLUMNS = {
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
  formerParent: "text",
  lastmod: "text",
  crawlDepth: "integer",
  noindex: "boolean",
  linkless: "boolean",
  planned: "boolean",
  vanished: "boolean",
} as const satisfies Record<Column, string>;

export const ALL = Object.keys(COLUMNS) as Column[];

/** Reads a JSON list that holds, for each page, the list of ALL its cells. */
export function decodePages(projectId: string, chunk: string): PageRow[] {
  // Copies of one whole object share its shape, which keeps them small and quick to read.
  const blank = Object.fromEntries([["projectId", projectId], ...ALL.map((name) => [name, null])]);
  const flags = ALL.map((column) => COLUMNS[column] === "boolean");
  return (JSON.parse(chunk) as unknown[][])
    .map((cells): PageRow => {
      const row = { ...blank };
      for (let index = 0; index < ALL.length; index++) {
        row[ALL[index]] = flags[index] ? Boolean(cells[index]) : cells[index];
      }
      return row;
    })
    .sort((a, b) => a.id - b.id);
}
