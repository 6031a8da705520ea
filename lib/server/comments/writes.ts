import { InputError } from "@/lib/plan/errors";
import type { EditorAccess, OwnerAccess } from "@/lib/server/access/scopes";
import { transaction, type Prisma, type Transaction } from "@/lib/server/db/client";
import { notYourPage } from "@/lib/server/owners/own-pages";
import { pagesOf } from "@/lib/server/owners/spending";
import { lookupKey } from "@/lib/server/pages/lookup-key";
import type { NewComment } from "./schema";

/** A reply opens its thread again, so that it is not overlooked. */
export function addComment(
  access: EditorAccess | OwnerAccess,
  { path, change, threadId, text }: NewComment,
): Promise<void> {
  const { projectId } = access;
  const byOwner = "ownerId" in access;
  return transaction(async (tx) => {
    if (byOwner && !(await tx.page.count({ where: { ...pagesOf(access.ownerId), path } })))
      throw notYourPage();
    const page = await tx.page.findFirst({
      where: { projectId, key: lookupKey(path), path },
      select: { id: true, effectiveOwnerId: true },
    });
    const onThisPage = page ? [{ pageId: page.id }, { pageId: null, path }] : [{ path }];
    if (threadId) {
      const readable = byOwner ? { OR: [{ ownerId: null }, { ownerId: access.ownerId }] } : {};
      await markThread(tx, { id: threadId, projectId, OR: onThisPage, AND: readable }, false);
      if (byOwner)
        await tx.comment.updateMany({ where: { id: threadId }, data: { ownerId: access.ownerId } });
    }
    const authorName = byOwner ? access.ownerName : access.planner.name;
    await tx.comment.create({
      data: {
        projectId,
        threadId,
        pageId: page?.id,
        path,
        change: threadId ? null : change,
        text,
        authorName,
        byOwner,
        ownerId: threadId ? null : page?.effectiveOwnerId,
      },
    });
  });
}

export function resolveThread(
  { projectId }: EditorAccess,
  { id, resolved }: { id: string; resolved: boolean },
): Promise<void> {
  return transaction((tx) => markThread(tx, { id, projectId }, resolved));
}

async function markThread(
  tx: Transaction,
  thread: Prisma.CommentWhereInput,
  resolved: boolean,
): Promise<void> {
  const { count } = await tx.comment.updateMany({
    where: { ...thread, threadId: null },
    data: { resolved },
  });
  if (count === 0) throw new InputError("There is no such thread on this page.");
}
