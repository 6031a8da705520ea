import type { Page } from "@/lib/plan/schema";
import type { NewPageRow } from "@/lib/server/db/bulk";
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
  "lastmod",
  "crawlDepth",
  "noindex",
  "linkless",
  "planned",
  "vanished",
] as const satisfies (keyof Page & keyof PageRow)[];

/** A row as a plan has it: without its empty fields, and with its owner by name. */
export function toPage(row: PageRow, ownerNames: ReadonlyMap<string, string>): Page {
  const page: Record<string, unknown> = { path: row.path };
  for (const field of FIELDS) {
    if (row[field] !== null && row[field] !== false) page[field] = row[field];
  }
  if (row.ownerId !== null) page.owner = ownerNames.get(row.ownerId);
  return page as Page;
}

export function toRow(page: Page, id: number, ownerIds: ReadonlyMap<string, string>): NewPageRow {
  const { owner, ...fields } = page;
  return { ...fields, id, ownerId: owner ? ownerIds.get(owner) : null };
}
