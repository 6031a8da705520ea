import { applyEdits, pathOf, type ChangedRows } from "@/lib/editing/edits";
import type { Edit, SaveOutcome } from "@/lib/editing/schema";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { selectPages } from "@/lib/server/db/bulk-reads";
import type { ProjectRow, Transaction } from "@/lib/server/db/client";
import { changeProject } from "./changing";
import { lookupKey } from "./lookup-key";
import { readStoredPages } from "./reads";
import type { StoredPage } from "./rows";
import { preparePages, type PageWrite } from "./writes";

/**
 * Saves edits, all of them or none. None are saved if one would overwrite what someone else has
 * done. Throws an InputError if they would leave pages that make no tree.
 */
export async function editPages(access: EditorAccess, edits: Edit[]): Promise<SaveOutcome> {
  const keys = edits.map((edit) => lookupKey(pathOf(edit)));
  const { conflicts, removed } = await changeProject(access, async (tx, project) => {
    const pages = await readStoredPages(tx, project.id, { by: "key", among: keys });
    const stored = new Map(pages.map((page) => [page.path, page]));
    const { changed, conflicts } = applyEdits((path) => stored.get(path), edits);
    if (conflicts.length > 0) return { conflicts, removed: [], writes: [] };

    const edited = await toWrites(tx, project, stored, changed);
    return {
      conflicts,
      removed: [...changed.keys()].filter((path) => !changed.get(path)),
      writes: await preparePages(tx, project, { by: access, action: "edit" }, edited),
    };
  });
  return { conflicts, removed };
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
