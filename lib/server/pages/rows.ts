import type { Page } from "@/lib/plan/schema";
import { titleFromPath } from "@/lib/plan/titles";
import type { NewPageRow, PageChange } from "@/lib/server/db/bulk";
import type { PageRow } from "@/lib/server/db/client";

const FIELDS = [
  "url",
  "title",
  "limit",
  "penalty",
  "required",
  "reason",
  "visits",
  "menuWidth",
  "parent",
  "formerParent",
  "lastmod",
  "crawlDepth",
  "noindex",
  "linkless",
  "planned",
  "vanished",
] as const satisfies (keyof Page & keyof PageRow)[];

const FLAGS = new Set<keyof Page>(["required", "noindex", "linkless", "planned", "vanished"]);

/** A page of a plan, with the id that it is stored under. */
export type StoredPage = Page & { id: number };

export type Titled = Pick<PageRow, "path" | "title">;

export function titleOfRow({ path, title }: Titled): string {
  return title?.trim() || titleFromPath(path);
}

/** A row as a plan has it: without its empty fields, and with its owner by name. */
export function toPage(row: PageRow, ownerNames: ReadonlyMap<string, string>): Page {
  const page: Record<string, unknown> = { path: row.path };
  for (const field of FIELDS) {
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
  return rows.map((row) => Object.assign(toPage(row, ownerNames), { id: row.id }));
}

export function toRow(page: Page, id: number, ownerIds: ReadonlyMap<string, string>): NewPageRow {
  const { owner, ...fields } = page;
  return { ...fields, id, ownerId: owner ? ownerIds.get(owner) : null };
}

/** Makes a stored row equal to the page: what the page leaves out is cleared. */
export function toChange(
  page: Page,
  id: number,
  ownerIds: ReadonlyMap<string, string>,
): PageChange {
  const change: Record<string, unknown> = { id, path: page.path };
  for (const field of FIELDS) change[field] = page[field] ?? (FLAGS.has(field) ? false : null);
  change.ownerId = page.owner ? ownerIds.get(page.owner) : null;
  return change as PageChange;
}
