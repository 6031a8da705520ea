import type { Row } from "@/lib/editing/schema";
import { MAX_PAGES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { formatNumber } from "@/lib/plan/words";
import { deletePages, insertPages, updatePages } from "@/lib/server/db/bulk";
import type { ProjectRow, Transaction } from "@/lib/server/db/client";
import { toChange, toRow, type StoredPage } from "./rows";

export interface PageWrites {
  /** A page without an id gets the next one. */
  add?: Row[];
  /** Whole pages: a field that is left out is cleared. */
  replace?: StoredPage[];
  remove?: number[];
}

/**
 * Stores pages, and creates the owners that they name for the first time. `project` is what
 * `touchProject` returned in this transaction. The caller sees to it that the pages make a tree.
 */
export async function writePages(
  tx: Transaction,
  project: ProjectRow,
  { add = [], replace = [], remove = [] }: PageWrites,
): Promise<void> {
  const projectId = project.id;
  // An open pages screen asks for the rows whose version is above the revision that it has.
  const version = project.revision;
  const ownerIds = await ensureOwners(tx, projectId, [...add, ...replace]);

  await deletePages(tx, projectId, remove);
  const changes = replace.map((page) => ({ ...toChange(page, page.id, ownerIds), version }));
  await updatePages(tx, projectId, changes);
  if (add.length === 0) return;

  if ((await tx.page.count({ where: { projectId } })) + add.length > MAX_PAGES) {
    throw new InputError(`A project holds at most ${formatNumber(MAX_PAGES)} pages.`);
  }
  let { nextPageId } = project;
  const rows = add.map((page) => ({ ...toRow(page, page.id ?? nextPageId++, ownerIds), version }));
  await insertPages(tx, projectId, rows);
  await tx.project.update({ where: { id: projectId }, data: { nextPageId } });
}

/** Every owner's id, by name. */
async function ensureOwners(
  tx: Transaction,
  projectId: string,
  pages: Row[],
): Promise<Map<string, string>> {
  const owners = await tx.owner.findMany({ where: { projectId } });
  const names = new Set(pages.flatMap(({ owner }) => owner || []));
  for (const { name } of owners) names.delete(name);
  const data = [...names].map((name) => ({ projectId, name }));
  const created = data.length > 0 ? await tx.owner.createManyAndReturn({ data }) : [];
  return new Map([...owners, ...created].map(({ id, name }) => [name, id]));
}
