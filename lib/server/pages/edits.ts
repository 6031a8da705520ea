import { applyEdits, differences, pathOf, type ChangedRows } from "@/lib/editing/edits";
import { buildPageTree, putRows } from "@/lib/editing/page-tree";
import type { Edit, Field, SaveOutcome } from "@/lib/editing/schema";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { selectPages } from "@/lib/server/db/bulk";
import { transaction, type Transaction } from "@/lib/server/db/client";
import { touchProject } from "./revision";
import { toStoredPages, type StoredPage } from "./rows";
import { writePages, type PageWrites } from "./writes";

/** Beyond this many, reading all of a project's pages is quicker than naming each. */
const FEW_PAGES = 500;

/**
 * Saves edits, all of them or none. None are saved if one would overwrite what someone else has
 * done. Throws an InputError if they would leave pages that make no tree.
 */
export function editPages(access: EditorAccess, edits: Edit[]): Promise<SaveOutcome> {
  const touches = (...fields: Field[]): boolean =>
    edits.some(
      (edit) =>
        edit.kind !== "set" ||
        differences(edit.from, edit.to).some((field) => fields.includes(field)),
    );
  const reshapes = touches("parent");
  const paths = reshapes || edits.length > FEW_PAGES ? undefined : edits.map(pathOf);

  return transaction(async (tx) => {
    const project = await touchProject(tx, access, { structure: touches("parent", "owner") });
    const stored = await readByPath(tx, project.id, paths);
    const { changed, conflicts } = applyEdits((path) => stored.get(path), edits);
    if (conflicts.length > 0) return { conflicts, removed: [] };

    if (reshapes) buildPageTree(project.home, putRows(new Map(stored), changed));
    await writePages(tx, project, toWrites(stored, changed, project.nextPageId));
    return { conflicts, removed: [...changed.keys()].filter((path) => !changed.get(path)) };
  });
}

async function readByPath(
  tx: Transaction,
  projectId: string,
  paths: string[] | undefined,
): Promise<Map<string, StoredPage>> {
  const rows = paths
    ? await tx.page.findMany({ where: { projectId, path: { in: paths } } })
    : await selectPages(tx, projectId);
  const owners = await tx.owner.findMany({ where: { projectId } });
  return new Map(toStoredPages(rows, owners).map((page) => [page.path, page]));
}

function toWrites(
  stored: Map<string, StoredPage>,
  changed: ChangedRows,
  nextPageId: number,
): PageWrites {
  const writes: Required<PageWrites> = { add: [], replace: [], remove: [] };
  const taken = new Set([...stored.values()].map(({ id }) => id));
  for (const [path, page] of changed) {
    const id = stored.get(path)?.id;
    if (id === undefined) continue;
    if (page) writes.replace.push({ ...page, id });
    else if (taken.delete(id)) writes.remove.push(id);
  }

  for (const [path, page] of changed) {
    if (!page || stored.has(path)) continue;
    // A page that comes back has its id again, and with it its place and its scenarios' overrides.
    const id = page.id && page.id < nextPageId && !taken.has(page.id) ? page.id : undefined;
    if (id) taken.add(id);
    writes.add.push({ ...page, id });
  }
  return writes;
}
