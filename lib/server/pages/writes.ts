import type { Row } from "@/lib/editing/schema";
import { MAX_PAGES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { PAGE_FIELDS, type PageField } from "@/lib/plan/page-fields";
import { formatNumber } from "@/lib/plan/words";
import { checkFates, FATE_FIELDS } from "@/lib/rules/fates";
import { flatMapInBatches, inBatches } from "@/lib/server/db/batches";
import {
  deletePages,
  insertPages,
  updatePages,
  type PartialRow,
} from "@/lib/server/db/bulk-writes";
import type { Prisma, ProjectRow, Transaction } from "@/lib/server/db/client";
import { tieDecisionsTo } from "./decision-ids";
import { differingFields, recordChange, type Authorship, type PageDifference } from "./history";
import { readStoredPages } from "./reads";
import type { StoredPage } from "./rows";
import { deriveColumns } from "./tree";
import { withWantedPages } from "./wanted";

/** The fields that decide where a page stands and who owns it. */
const TREE_FIELDS: PageField[] = ["path", "parent", "owner", "link"];

/** Those that decide whether the pages' fates can all come true. */
const FATE_BEARING: PageField[] = [...FATE_FIELDS, "path", "linkless", "link", "vanished"];

/**
 * A whole page as it is stored and as it is to be. A new page has no `before`, and gets the next id
 * and the last position unless it has its own. A deleted page has no `after`.
 */
export interface PageWrite {
  before?: StoredPage;
  after?: Row;
}

/**
 * The one way in which pages are changed. It checks that they still make a tree and that their fates can hold, keeps their derived
 * columns, creates or brings back the owners that they name, and records who changed what.
 *
 * `project` is the row that this transaction has just created, or got from `touchProject`.
 */
export async function writePages(
  tx: Transaction,
  project: ProjectRow,
  authorship: Authorship,
  writes: PageWrite[],
): Promise<void> {
  const { id: projectId, revision } = project;
  let { nextPageId } = project;
  const all = await withWantedPages(tx, projectId, writes);
  const differences = await flatMapInBatches(
    all,
    ({ before, after: page }): PageDifference | [] => {
      const id = before?.id ?? page?.id ?? nextPageId++;
      const after = page && { ...page, id, position: before ? undefined : (page.position ?? id) };
      const fields = differingFields(before, after);
      return fields.length > 0 ? { id, before, after, fields } : [];
    },
  );
  const added = differences.filter(({ before }) => !before);
  const removed = differences.filter(({ after }) => !after);
  await checkRoom(tx, project, added.length - removed.length);

  const ownerIds = await ensureOwners(tx, projectId, differences);
  const rows = new Map<number, PartialRow | null>();
  for await (const batch of inBatches(differences))
    for (const one of batch) rows.set(one.id, toRow(one, ownerIds, revision));
  const data: Prisma.ProjectUpdateManyMutationInput = added.length > 0 ? { nextPageId } : {};
  const reshapings = differences.filter(({ fields }) =>
    fields.some((field) => TREE_FIELDS.includes(field)),
  );
  if (reshapings.length > 0 || project.depthBound === null) {
    const { updates, depthBound } = await deriveColumns(tx, project, rows, reshapings);
    for (const update of updates)
      rows.set(update.id, Object.assign(rows.get(update.id) ?? {}, update));
    data.depthBound = depthBound;
  }
  if (differences.some(({ fields }) => fields.some(isFact))) {
    data.factsRevision = revision;
  }

  const readdressed = differences.flatMap(({ before, after, fields }) =>
    before && after && fields.includes("path") ? before : [],
  );
  if (readdressed.length > 0) await tieDecisionsTo(tx, projectId, readdressed);

  const newIds = new Set(added.map(({ id }) => id));
  const written = [...rows.values()].filter((row) => row !== null);
  await deletePages(
    tx,
    projectId,
    removed.map(({ id }) => id),
  );
  await updatePages(
    tx,
    projectId,
    written.filter(({ id }) => !newIds.has(id)),
  );
  await insertPages(
    tx,
    projectId,
    written.filter(({ id }) => newIds.has(id)),
  );
  if (differences.some(({ fields }) => fields.some((field) => FATE_BEARING.includes(field))))
    await checkStoredFates(tx, project);
  if (Object.keys(data).length > 0) await tx.project.updateMany({ where: { id: projectId }, data });
  if (differences.length > 0) await recordChange(tx, project, authorship, differences);
}

/** Most projects have no fate, and are not read. */
async function checkStoredFates(
  tx: Transaction,
  { id: projectId, home }: ProjectRow,
): Promise<void> {
  const OR = [{ retired: true }, { newPath: { not: null } }, { mergeInto: { not: null } }];
  if (await tx.page.findFirst({ where: { projectId, OR }, select: { id: true } }))
    checkFates({ home, pages: await readStoredPages(tx, projectId) });
}

/** With its path, a page's facts come or go. */
function isFact(field: PageField): boolean {
  return field === "path" || !PAGE_FIELDS[field].solver;
}

/** The columns that change. An open screen asks for the rows whose `version` is new to it. */
function toRow(
  { id, after, fields }: PageDifference,
  ownerIds: ReadonlyMap<string | undefined, string>,
  version: number,
): PartialRow | null {
  if (!after) return null;
  const row: Record<string, unknown> = { id, version };
  if (after.position !== undefined) row.position = after.position;
  for (const field of fields) {
    if (field === "owner") row.ownerId = ownerIds.get(after.owner) ?? null;
    else row[field] = after[field] ?? null;
  }
  return row as PartialRow;
}

async function checkRoom(tx: Transaction, project: ProjectRow, growth: number): Promise<void> {
  // Every page has had an id, so most projects need not be counted.
  if (growth <= 0 || project.nextPageId + growth <= MAX_PAGES) return;
  if ((await tx.page.count({ where: { projectId: project.id } })) + growth > MAX_PAGES) {
    throw new InputError(`A project holds at most ${formatNumber(MAX_PAGES)} pages.`);
  }
}

/** The ids of the owners that are assigned, by name. */
async function ensureOwners(
  tx: Transaction,
  projectId: string,
  differences: PageDifference[],
): Promise<Map<string, string>> {
  const assigned = differences.filter(({ fields }) => fields.includes("owner"));
  const names = new Set(assigned.flatMap(({ after }) => after?.owner || []));
  const owners = names.size > 0 ? await tx.owner.findMany({ where: { projectId } }) : [];
  const returning = owners.filter(({ name, removedAt }) => removedAt && names.has(name));
  for (const { id } of returning)
    await tx.owner.update({ where: { id }, data: { removedAt: null } });
  for (const { name } of owners) names.delete(name);
  const data = [...names].map((name) => ({ projectId, name }));
  const created = data.length > 0 ? await tx.owner.createManyAndReturn({ data }) : [];
  return new Map([...owners, ...created].map(({ id, name }) => [name, id]));
}
