import { differences } from "@/lib/editing/edits";
import type { Row } from "@/lib/editing/schema";
import { InputError } from "@/lib/plan/errors";
import type { EditorAccess } from "@/lib/server/access/scopes";
import type { PreparedWrite } from "@/lib/server/db/prepared-writes";
import { changeProject } from "@/lib/server/pages/changing";
import { lookupKey } from "@/lib/server/pages/lookup-key";
import { readStoredPages } from "@/lib/server/pages/reads";
import { preparePages, type PageWrite } from "@/lib/server/pages/writes";
import { solveFirstScenario } from "@/lib/server/results/solving";
import type { SuggestionChange } from "./schema";
import type { StoredEdit } from "./stored";

/**
 * Undoes a suggestion, or applies it again, and starts a new solve. Either way, a value that a
 * planner has set in the meantime stays.
 */
export async function setSuggestionUndone(
  access: EditorAccess,
  { id, undone }: SuggestionChange,
): Promise<void> {
  await changeProject(access, async (tx, project) => {
    const suggestion = await tx.suggestion.findFirst({ where: { id, projectId: project.id } });
    if (!suggestion) throw new InputError("This project has no such suggestion.");
    if (suggestion.undone === undone) return { writes: [] };

    const edits: StoredEdit[] = JSON.parse(suggestion.edits);
    const among = edits.map(({ path }) => lookupKey(path));
    const pages = await readStoredPages(tx, project.id, { by: "key", among });
    const byPath = new Map(pages.map((page) => [page.path, page]));
    const edited = edits.map((edit): PageWrite => {
      const before = byPath.get(edit.path);
      return { before, after: undone ? undo(edit, before) : redo(edit, before) };
    });
    const action = undone ? "undo-suggestion" : "redo-suggestion";
    const changed = edited.filter(({ before, after }) => before ?? after);
    const writes: PreparedWrite[] = [
      ...(await preparePages(tx, project, { by: access, action }, changed)),
      (tx) => tx.suggestion.updateMany({ where: { id }, data: { undone } }),
    ];
    return { writes };
  });
  await solveFirstScenario(access);
}

function undo({ path, isFolder, ...values }: StoredEdit, page: Row | undefined): Row | undefined {
  if (!page) return undefined;
  const after = { ...page };
  for (const field of Object.keys(values) as (keyof typeof values)[]) {
    if (page[field] === values[field]) after[field] = undefined;
  }
  const isBare = differences(after, { linkless: true }).length === 0;
  return isFolder && isBare ? undefined : after;
}

function redo({ path, isFolder, ...values }: StoredEdit, page: Row | undefined): Row | undefined {
  return page ? { ...values, ...page } : isFolder && { path, linkless: true, ...values };
}
