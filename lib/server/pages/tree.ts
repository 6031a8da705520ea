import { MAX_LEVELS } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { buildTopicTree, type Topic } from "@/lib/plan/topic-tree";
import { pageKey } from "@/lib/plan/urls";
import { flatMapInBatches, giveWay } from "@/lib/server/db/batches";
import { selectPages } from "@/lib/server/db/bulk-reads";
import { pageUpdates, type PartialRow } from "@/lib/server/db/bulk-writes";
import type { PageRow, ProjectRow, Transaction } from "@/lib/server/db/client";
import { CHUNK_ROWS } from "@/lib/server/db/dialect";
import { NOT_HIDDEN } from "@/lib/server/db/hidden-projects";
import { inSiteOrder } from "@/lib/server/db/page-columns";
import { runWrites } from "@/lib/server/db/prepared-writes";
import { filedUnder, keysOf } from "./lookup-key";
import { readNeighbours, type Reshaping } from "./neighbours";

// Where a page stands, and who owns it, follow from the topic tree. The whole tree takes too long
// to build for every save, so the answers are stored, and a write works out those that it affects.

/** What a write is about to store, by id. Null is a page that it deletes. */
export type PendingRows = ReadonlyMap<number, PartialRow | null>;

interface Derived {
  /** The derived columns of each page in which they change. */
  updates: PartialRow[];
  depthBound: number;
}

/** A row as `buildTopicTree` reads it, with its owner by id. */
type FiledRow = Pick<PageRow, "id" | "position" | "path"> & {
  parent?: string;
  owner?: string;
  link?: string;
  row: PartialRow;
};

/** Works out the derived columns. Throws an InputError if the pages would make no tree. */
export async function deriveColumns(
  tx: Transaction,
  project: ProjectRow,
  pending: PendingRows,
  reshapings: Reshaping[],
): Promise<Derived> {
  const { home, depthBound } = project;
  const isShallow = depthBound !== null && depthBound <= MAX_LEVELS;
  const neighbours = isShallow && (await readNeighbours(tx, project, reshapings));
  try {
    const derived = neighbours && (await derive(home, neighbours, pending, reshapings));
    if (derived && derived.depthBound <= MAX_LEVELS) {
      return { ...derived, depthBound: Math.max(depthBound, derived.depthBound) };
    }
  } catch (error) {
    // A parent that a part of the tree lacks may be in the whole, so only the whole can refuse.
    if (!(error instanceof InputError)) throw error;
  }
  return derive(home, await selectPages(tx, project.id), pending, reshapings);
}

/** Fills the derived columns of the projects that an earlier release stored. */
export async function deriveAfterUpgrade(tx: Transaction): Promise<void> {
  const where = { ...NOT_HIDDEN, depthBound: null };
  for (const { id, updatedAt } of await tx.project.findMany({ where })) {
    // Read by way of a write, which locks it against an instance that has already started.
    const project = await tx.project.update({ where: { id }, data: { updatedAt } });
    const { updates, depthBound } = await deriveColumns(tx, project, new Map(), []);
    await runWrites(tx, await pageUpdates(id, updates));
    await tx.project.update({ where: { id }, data: { depthBound, updatedAt } });
  }
}

async function derive(
  home: string,
  stored: PageRow[],
  pending: PendingRows,
  reshapings: Reshaping[],
): Promise<Derived> {
  const added = reshapings.flatMap(({ id, before }) => (!before && pending.get(id)) || []);
  const kept = await flatMapInBatches(stored, (row): PageRow | [] => {
    const update = pending.get(row.id);
    return update === null ? [] : update ? { ...row, ...update } : row;
  });
  const pages = await flatMapInBatches([...kept, ...added] as PageRow[], (row): FiledRow => {
    const { id, position, path, parent, ownerId, link } = row;
    return {
      id,
      position,
      path,
      parent: parent ?? undefined,
      owner: ownerId ?? undefined,
      link: link ?? undefined,
      row,
    };
  });

  const updates: PartialRow[] = [];
  const depths = new Map<Topic<FiledRow>, number>();
  let depthBound = 0;
  let seen = 0;
  for (const topic of buildTopicTree({ home, pages: inSiteOrder(pages) }).topics) {
    if (++seen % CHUNK_ROWS === 0) await giveWay();
    const { page } = topic;
    if (!page) continue;
    let above = topic.parent;
    while (above?.parent && !above.page) above = above.parent;
    const depth = above ? (depths.get(above) ?? 0) + 1 + foldersBetween(page, above) : 0;
    depths.set(topic, depth);
    depthBound = Math.max(depthBound, depth);

    const derived = {
      parentId: above?.page?.id ?? null,
      effectiveOwnerId: topic.owner ?? null,
      ...keysOf(page),
    };
    const columns = Object.keys(derived) as (keyof typeof derived)[];
    if (columns.some((column) => page.row[column] !== derived[column]))
      updates.push({ id: page.id, ...derived });
  }
  return { updates, depthBound };
}

/** At most this many. It counts folders of one page too, which the tree drops until they get another. */
function foldersBetween(page: FiledRow, above: Topic<FiledRow>): number {
  const slashes = (path: string): number => pageKey(path).split("/").length;
  return Math.max(0, slashes(filedUnder(page)) - slashes(above.parent ? above.path : "/"));
}
