import { ALL_FIELDS, type PageField } from "@/lib/plan/page-fields";
import type { EditorAccess, OwnerAccess } from "@/lib/server/access/scopes";
import { insertChangedPages, type NewChangedPage } from "@/lib/server/db/bulk-writes";
import type { ProjectRow, Transaction } from "@/lib/server/db/client";
import type { StoredPage } from "./rows";

/** What a write can be, and how the history words it. */
export const ACTIONS = {
  create: "started the project",
  import: "imported files",
  crawl: "crawled the site again",
  edit: "edited pages",
  "state-need": "stated a need",
  "remove-owner": "removed an owner",
  "undo-suggestion": "undid a suggestion",
  "redo-suggestion": "applied a suggestion again",
  restore: "restored an earlier state",
  // A scenario's name follows each of these.
  "add-scenario": "added the scenario",
  "rename-scenario": "renamed the scenario",
  "delete-scenario": "deleted the scenario",
  "change-settings": "changed the settings of",
  decide: "made a decision in",
  "undo-decision": "undid a decision in",
  "restore-scenario": "restored an earlier state of",
  choose: "chose",
  withdraw: "withdrew",
  publish: "published",
};

export type Action = keyof typeof ACTIONS;

/** Who writes, and what they are doing. */
export interface Authorship {
  by: EditorAccess | OwnerAccess;
  action: Action;
}

/** A page before and after a write. A new page has no `before`, and a deleted one no `after`. */
export interface PageDifference {
  id: number;
  before?: StoredPage;
  after?: StoredPage;
  /** Those that differ. */
  fields: PageField[];
}

/** A flag that is off is the same as one that is not set. */
export function differingFields(before?: StoredPage, after?: StoredPage): PageField[] {
  return ALL_FIELDS.filter((field) => (before?.[field] ?? false) !== (after?.[field] ?? false));
}

/**
 * Records a write with its old and new values. A project's first pages are not listed: undoing
 * each later change, newest first, gives them back.
 */
export async function recordChange(
  tx: Transaction,
  { id: projectId, revision }: ProjectRow,
  { by, action }: Authorship,
  differences: PageDifference[],
): Promise<void> {
  const author =
    "ownerId" in by
      ? { ownerId: by.ownerId, authorName: by.ownerName }
      : { userId: by.planner.id, authorName: by.planner.name };
  await tx.change.createMany({ data: { projectId, revision, action, ...author } });
  if (action === "create") return;

  const rows = differences.map(({ id, before, after, fields }): NewChangedPage => {
    const valuesOf = (page: StoredPage | undefined): string | null => {
      if (!page || !before || !after) return page ? JSON.stringify(page) : null;
      return JSON.stringify(
        Object.fromEntries(fields.map((field) => [field, page[field] ?? null])),
      );
    };
    const path = (after ?? before)?.path ?? "";
    return { revision, pageId: id, path, before: valuesOf(before), after: valuesOf(after) };
  });
  await insertChangedPages(tx, projectId, rows);
}
