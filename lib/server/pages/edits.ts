import { applyEdits, pathOf, type ChangedRows } from "@/lib/editing/edits";
import type { Edit, SaveOutcome } from "@/lib/editing/schema";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { selectPages } from "@/lib/server/db/bulk-reads";
import { transaction, type ProjectRow, type Transaction } from "@/lib/server/db/client";
import { lookupKey } from "./lookup-key";
import { readStoredPages } from "./reads";
import { touchProject } from "./revision";
import type { StoredPage } from "./rows";
import { writePages, type PageWrite } from "./writes";

/**
 * Saves edits, all of them or none. None are saved if one would overwrite what someone else has
 * done. Throws an InputError if they would leave pages that make no tree.
 */
export function editPages(access: EditorAccess, edits: Edit[]): Promise<SaveOutcome> {
  const keys = edits.map((edit) => lookupKey(pathOf(edit)));
  return transaction(async (tx) => {
    const project = await touchProject(tx, access);
    const pages = await readStoredPages(tx, project.id, { by: "key", among: keys });
    const stored = new Map(pages.map((page) => [page.path, page]));
    const { changed, conflicts } = applyEdits((path) => stored.get(path), edits);
    if (conflicts.length > 0) return { conflicts, removed: [] };

    const writes = await toWrites(tx, project, stored, changed);
    await writePages(tx, project, { by: access, action: "edit" }, writes);
    return { conflicts, removed: [...changed.keys()].filter((path) => !changed.get(path)) };
  });
}

async function toWrites(
  tx: Transaction,
  project: ProjectRow,
  stored: Map<string, StoredPage>,
  changed: ChangedRows,
): Promise<PageWrite[]> {
  const byId = new Map<number, PageWrite>();
  for (const [path, after] of changed) {
    const before = stored.get(path);
    if (before) byId.set(before.id, { before, after });
  }

  const added = [...changed].flatMap(([path, page]) => (page && !stored.has(path) ? page : []));
  const among = added.flatMap(({ id }) => id ?? []);
  const inUse = new Set(
    (await selectPages(tx, project.id, { by: "id", among })).map(({ id }) => id),
  );
  const fresh: PageWrite[] = [];
  for (const page of added) {
    // A page that comes back, or takes a new path, keeps its id and so its scenarios' overrides.
    const { id = project.nextPageId } = page;
    const other = byId.get(id);
    const isFree = id < project.nextPageId && (other ? !other.after : !inUse.has(id));
    if (isFree) byId.set(id, { before: other?.before, after: page });
    else fresh.push({ after: { ...page, id: undefined, position: undefined } });
  }
  return [...byId.values(), ...fresh];
}
