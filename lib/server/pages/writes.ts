import type { Row } from "@/lib/editing/schema";
import { byId } from "@/lib/merge/rows";
import { MAX_PAGES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { PAGE_FIELDS, type PageField } from "@/lib/plan/page-fields";
import { formatNumber } from "@/lib/plan/words";
import { checkFates, FATE_FIELDS } from "@/lib/rules/fates";
import { flatMapInBatches, inBatches } from "@/lib/server/db/batches";
import {
  pageDeletion,
  pageInsertion,
  pageUpdates,
  type PartialRow,
} from "@/lib/server/db/bulk-writes";
import type { Prisma, ProjectRow, Transaction } from "@/lib/server/db/client";
import { runWrites, type PreparedWrite } from "@/lib/server/db/prepared-writes";
import { prepareOwners } from "./assigned-owners";
import { tieDecisionsTo } from "./decision-ids";
import {
  differingFields,
  prepareRecord,
  type Authorship,
  type OwnerIds,
  type PageDifference,
} from "./history";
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

/** A new place in the site's order, for a page that is stored. The history does not record it. */
export type Position = Required<Pick<PartialRow, "id" | "position">>;

/** Prepares and writes in one go: for a few pages, or for a project that is still being built. */
export async function writePages(
  tx: Transaction,
  project: ProjectRow,
  authorship: Authorship,
  writes: PageWrite[],
): Promise<void> {
  await runWrites(tx, await preparePages(tx, project, authorship, writes));
}

/**
 * The one way in which pages are changed. It checks that they still make a tree and that their fates
 * can hold. It only reads: the writes that it returns keep the pages' derived columns, create or bring
 * back the owners that they name, and record who changed what.
 *
 * `project` is a new one, or comes from `changeProject` or `touchProject`.
 */
export async function preparePages(
  tx: Transaction,
  project: ProjectRow,
  authorship: Authorship,
  writes: PageWrite[],
  positions: Position[] = [],
): Promise<PreparedWrite[]> {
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
  const removedIds = differences.flatMap(({ id, after }) => (after ? [] : id));
  await checkRoom(tx, project, added.length - removedIds.length);

  const owners = await prepareOwners(tx, projectId, differences);
  const rows = new Map<number, PartialRow | null>();
  const amend = (update: PartialRow): unknown =>
    rows.set(update.id, Object.assign(rows.get(update.id) ?? {}, update));
  for await (const batch of inBatches(differences))
    for (const one of batch) rows.set(one.id, toRow(one, owners.ids, revision));
  for (const { id, position } of positions) amend({ id, position, version: revision });
  const data: Prisma.ProjectUpdateManyMutationInput = added.length > 0 ? { nextPageId } : {};
  const reshapings = differences.filter(({ fields }) =>
    fields.some((field) => TREE_FIELDS.includes(field)),
  );
  if (reshapings.length > 0 || project.depthBound === null) {
    const { updates, depthBound } = await deriveColumns(tx, project, rows, reshapings);
    updates.forEach(amend);
    data.depthBound = depthBound;
  }
  if (differences.some(({ fields }) => fields.some(isFact))) {
    data.factsRevision = revision;
  }
  if (differences.some(({ fields }) => fields.some((field) => FATE_BEARING.includes(field))))
    await checkFatesAfter(tx, project, differences);

  const readdressed = differences.flatMap(({ before, after, fields }) =>
    before && after && fields.includes("path") ? before : [],
  );
  const newIds = new Set(added.map(({ id }) => id));
  const written = [...rows.values()].filter((row) => row !== null);
  const kept = written.filter(({ id }) => !newIds.has(id));
  const fresh = written.filter(({ id }) => newIds.has(id));
  const prepared: PreparedWrite[] = [
    ...owners.writes,
    await pageDeletion(projectId, removedIds),
    ...(await pageUpdates(projectId, kept)),
    await pageInsertion(projectId, fresh),
  ];
  if (readdressed.length > 0) prepared.push((tx) => tieDecisionsTo(tx, projectId, readdressed));
  if (Object.keys(data).length > 0)
    prepared.push((tx) => tx.project.updateMany({ where: { id: projectId }, data }));
  if (differences.length > 0)
    prepared.push(...(await prepareRecord(project, authorship, differences, owners.ids)));
  return prepared;
}

/** Most projects have no fate, and are not read. */
async function checkFatesAfter(
  tx: Transaction,
  { id: projectId, home }: ProjectRow,
  differences: PageDifference[],
): Promise<void> {
  const OR = [{ retired: true }, { newPath: { not: null } }, { mergeInto: { not: null } }];
  const hasFates =
    differences.some(({ after }) => FATE_FIELDS.some((field) => after?.[field])) ||
    (await tx.page.findFirst({ where: { projectId, OR }, select: { id: true } }));
  if (!hasFates) return;

  const pages = byId(await readStoredPages(tx, projectId));
  for (const { id, after } of differences) {
    if (after) pages.set(id, after);
    else pages.delete(id);
  }
  checkFates({ home, pages: [...pages.values()] });
}

/** With its path, a page's facts come or go. */
function isFact(field: PageField): boolean {
  return field === "path" || !PAGE_FIELDS[field].solver;
}

/** The columns that change. An open screen asks for the rows whose `version` is new to it. */
function toRow(
  { id, after, fields }: PageDifference,
  ownerIds: OwnerIds,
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
