import { randomUUID } from "node:crypto";
import { readThreads } from "@/lib/server/comments/reads";
import { insertChangedPages } from "@/lib/server/db/bulk-writes";
import type { Transaction } from "@/lib/server/db/client";
import type { ProjectDocument } from "./project-format";

/** Who said and did what. In a project file authors have names, and no accounts. */
type Discussion = Pick<ProjectDocument, "threads" | "history">;

export async function readDiscussion(tx: Transaction, projectId: string): Promise<Discussion> {
  const threads = (await readThreads(tx, projectId)).map((rows) => ({
    path: rows[0].path,
    change: rows[0].change,
    resolved: rows[0].resolved,
    comments: rows.map(({ text, authorName, byOwner, writtenAt }) => ({
      text,
      authorName,
      byOwner,
      writtenAt: writtenAt.toISOString(),
    })),
  }));

  const changes = await tx.change.findMany({ where: { projectId }, orderBy: { revision: "asc" } });
  const history = new Map<number, Discussion["history"][number]>(
    changes.map(({ revision, action, authorName, madeAt }) => [
      revision,
      { action, authorName, madeAt: madeAt.toISOString(), pages: [] },
    ]),
  );
  const changed = await tx.changedPage.findMany({
    where: { projectId },
    orderBy: [{ revision: "asc" }, { pageId: "asc" }],
  });
  for (const { revision, pageId, path, before, after } of changed) {
    history.get(revision)?.pages.push({
      pageId,
      path,
      before: JSON.parse(before ?? "null"),
      after: JSON.parse(after ?? "null"),
    });
  }
  return { threads, history: [...history.values()] };
}

/** For a project that has just been given its pages. The file's history replaces the record of that. */
export async function writeDiscussion(
  tx: Transaction,
  projectId: string,
  { threads, history }: Discussion,
): Promise<void> {
  const data = threads.flatMap(({ comments: [first, ...replies], ...thread }) => {
    const id = randomUUID();
    return [
      { ...first, ...thread, id, projectId },
      ...replies.map((reply) => ({ ...reply, projectId, threadId: id, path: thread.path })),
    ];
  });
  await tx.comment.createMany({ data });
  if (history.length === 0) return;

  await tx.change.deleteMany({ where: { projectId } });
  await tx.change.createMany({
    data: history.map(({ pages, ...change }, revision) => ({ ...change, projectId, revision })),
  });
  const changed = history.flatMap(({ pages }, revision) =>
    pages.map(({ before, after, ...page }) => ({
      ...page,
      revision,
      before: before && JSON.stringify(before),
      after: after && JSON.stringify(after),
    })),
  );
  await insertChangedPages(tx, projectId, changed);
  await tx.project.update({ where: { id: projectId }, data: { revision: history.length } });
}
