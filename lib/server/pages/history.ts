import * as z from "zod";
import { ALL_FIELDS, type PageField } from "@/lib/plan/page-fields";
import type { Page } from "@/lib/plan/schema";
import type { OwnerAccess, ViewerAccess } from "@/lib/server/access/scopes";
import { flatMapInBatches } from "@/lib/server/db/batches";
import { changedPageInsertion } from "@/lib/server/db/bulk-writes";
import { bundled, type ChangedPage } from "@/lib/server/db/changed-pages";
import type { ProjectRow, Transaction } from "@/lib/server/db/client";
import type { PreparedWrite } from "@/lib/server/db/prepared-writes";
import type { StoredPage } from "./rows";

/** What a write can be, and how the history words it. */
export const ACTIONS = {
  create: "started the project",
  import: "imported files",
  crawl: "brought in a new reading of the site",
  edit: "edited pages",
  "state-need": "stated a need",
  "add-owner": "added an owner",
  "change-owner": "changed an owner",
  "remove-owner": "removed an owner",
  "undo-suggestion": "undid a suggestion",
  "redo-suggestion": "applied a suggestion again",
  "change-member": "changed a member's access",
  join: "joined the project",
  answer: "answered",
  undo: "undid a change",
  restore: "restored an earlier state",
  // A scenario's name follows each of these.
  "add-scenario": "added the scenario",
  "rename-scenario": "renamed the scenario",
  "delete-scenario": "deleted the scenario",
  "change-settings": "changed the settings of",
  decide: "made a decision in",
  "undo-decision": "undid a decision in",
  "restore-scenario": "restored an earlier state of",
  "undo-in-scenario": "undid a change to",
  choose: "chose",
  withdraw: "withdrew",
  publish: "published",
};

export type Action = keyof typeof ACTIONS;

/** Who writes, and what they are doing. */
export interface Authorship {
  by: Pick<ViewerAccess, "planner"> | OwnerAccess;
  action: Action;
}

const ownerStateSchema = z.object({
  name: z.string(),
  budget: z.number().nullable(),
  isRemoved: z.boolean(),
});

/** What a write did to owners, members or answers. */
export const detailsSchema = z.object({
  lines: z.array(z.string()),
  /** The values that it changed, so that it can be taken back. */
  owners: z
    .array(
      z.object({
        id: z.string(),
        before: ownerStateSchema.partial(),
        after: ownerStateSchema.partial(),
      }),
    )
    .optional(),
});

export type Details = z.output<typeof detailsSchema>;
export type OwnerState = z.output<typeof ownerStateSchema>;

/** A page before and after a write. A new page has no `before`, and a deleted one no `after`. */
export interface PageDifference {
  id: number;
  before?: StoredPage;
  after?: StoredPage;
  /** Those that differ. */
  fields: PageField[];
}

/** By name. */
export type OwnerIds = ReadonlyMap<string | undefined, string>;

/** A flag that is off is the same as one that is not set. */
export function differingFields(before?: Page, after?: Page): PageField[] {
  return ALL_FIELDS.filter((field) => (before?.[field] ?? false) !== (after?.[field] ?? false));
}

/**
 * What records a write with its old and new values. A project's first pages are not listed: undoing
 * each later change, newest first, gives them back.
 */
export async function prepareRecord(
  project: ProjectRow,
  authorship: Authorship,
  differences: PageDifference[],
  ownerIds: OwnerIds,
): Promise<PreparedWrite[]> {
  const { id: projectId, revision } = project;
  const entry: PreparedWrite = (tx) => recordDetails(tx, project, authorship);
  if (authorship.action === "create") return [entry];

  const rows = await flatMapInBatches(differences, ({ id, before, after, fields }): ChangedPage => {
    const valuesOf = (page: StoredPage | undefined): string | null => {
      if (!page) return null;
      const values =
        before && after
          ? Object.fromEntries(fields.map((field) => [field, page[field] ?? null]))
          : page;
      return JSON.stringify({
        ...values,
        // An owner may be renamed, so its id stands beside its name.
        ownerId: "owner" in values ? ownerIds.get(page.owner) : undefined,
      });
    };
    const path = (after ?? before)?.path ?? "";
    return { revision, pageId: id, path, before: valuesOf(before), after: valuesOf(after) };
  });
  return [entry, await changedPageInsertion(projectId, await bundled(rows))];
}

/** Enters a write in the history, or adds details to the entry that it has. `project` is from `touchProject`. */
export async function recordDetails(
  tx: Transaction,
  { id: projectId, revision }: ProjectRow,
  { by, action }: Authorship,
  given?: Details,
): Promise<void> {
  const details = given && JSON.stringify(given);
  const where = { projectId, revision };
  if ((await tx.change.updateMany({ where, data: { action, details } })).count > 0) return;
  const author =
    "ownerId" in by
      ? { ownerId: by.ownerId, authorName: by.ownerName }
      : { userId: by.planner.id, authorName: by.planner.name };
  await tx.change.createMany({ data: { ...where, action, ...author, details } });
}
