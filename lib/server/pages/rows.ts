import type { Page } from "@/lib/plan/schema";
import { titleFromPath } from "@/lib/plan/titles";
import type { PageRow } from "@/lib/server/db/client";
import { STORED_FIELDS } from "@/lib/server/db/page-columns";

/** A page of a plan, with the id that it is stored under. Without a position, it keeps its own. */
export type StoredPage = Page & { id: number; position?: number };

export type Titled = Pick<PageRow, "path" | "title">;

/** As opposed to a heading or a link. */
export function isPageRow({ linkless, link }: PageRow): boolean {
  return !linkless && link === null;
}

export function titleOfRow({ path, title }: Titled): string {
  return title?.trim() || titleFromPath(path);
}

/** A row as a plan has it: without its empty fields, and with its owner by name. */
export function toPage(row: PageRow, ownerNames: ReadonlyMap<string, string>): Page {
  const page: Record<string, unknown> = {};
  for (const field of STORED_FIELDS) {
    if (row[field] !== null && row[field] !== false) page[field] = row[field];
  }
  if (row.ownerId !== null) page.owner = ownerNames.get(row.ownerId);
  return page as Page;
}

export function toStoredPages(
  rows: PageRow[],
  owners: { id: string; name: string }[],
): StoredPage[] {
  const ownerNames = new Map(owners.map(({ id, name }) => [id, name]));
  return rows.map((row) =>
    Object.assign(toPage(row, ownerNames), { id: row.id, position: row.position }),
  );
}
