import type { OwnerAccess, ViewerAccess } from "@/lib/server/access/scopes";
import { selectPages } from "@/lib/server/db/bulk-reads";
import { db, type CommentRow, type PageRow, type Transaction } from "@/lib/server/db/client";
import { lookupKey } from "@/lib/server/pages/lookup-key";
import { isPageRow, titleOfRow } from "@/lib/server/pages/rows";
import type { Thread } from "./schema";

/** Each thread's first comment with its replies, oldest first. */
export async function readThreads(tx: Transaction, projectId: string): Promise<CommentRow[][]> {
  const rows = await tx.comment.findMany({
    where: { projectId },
    orderBy: [{ writtenAt: "asc" }, { id: "asc" }],
  });
  const threads = new Map(
    rows.filter(({ threadId }) => !threadId).map((first) => [first.id, [first]]),
  );
  for (const row of rows) if (row.threadId) threads.get(row.threadId)?.push(row);
  return [...threads.values()];
}

/** Open threads first, and among them the newest. An owner gets those on their own pages, but for a former owner's. */
export async function listThreads(access: ViewerAccess | OwnerAccess): Promise<Thread[]> {
  const { projectId } = access;
  const threads = await readThreads(db(), projectId);
  const firsts = threads.map(([first]) => first);
  const ids = firsts.flatMap(({ pageId }) => pageId ?? []);
  const keys = firsts.flatMap(({ pageId, path }) => (pageId === null ? lookupKey(path) : []));
  const pages = new Map<number | string, PageRow>();
  for (const row of await selectPages(db(), projectId, { by: "id", among: ids }))
    pages.set(row.id, row);
  for (const row of await selectPages(db(), projectId, { by: "key", among: keys }))
    pages.set(row.path, row);

  return threads
    .flatMap((rows): Thread | [] => {
      const [{ id, pageId, change, resolved, ownerId }] = rows;
      const page = pages.get(pageId ?? rows[0].path);
      const { path } = page ?? rows[0];
      if ("ownerId" in access && (page?.effectiveOwnerId !== access.ownerId || !isPageRow(page)))
        return [];
      if ("ownerId" in access && ownerId !== null && ownerId !== access.ownerId) return [];
      const comments = rows.map(({ id, text, authorName, byOwner, writtenAt }) => ({
        id,
        text,
        authorName,
        byOwner,
        writtenAt,
      }));
      return { id, path, title: page ? titleOfRow(page) : path, change, resolved, comments };
    })
    .reverse()
    .sort((a, b) => Number(a.resolved) - Number(b.resolved));
}
