import type { Transaction } from "@/lib/server/db/client";

/** An earlier release kept only the name under which an owner wrote. The history knows former names. */
export async function addThreadOwners(tx: Transaction, projectId: string): Promise<void> {
  const where = { projectId };
  const written = await tx.comment.findMany({
    where: { ...where, byOwner: true },
    orderBy: { writtenAt: "desc" },
  });
  if (written.length === 0) return;
  const changes = await tx.change.findMany({
    where: { ...where, ownerId: { not: null } },
    distinct: "authorName",
  });
  const ids = new Map([
    ...changes.map(({ authorName, ownerId }) => [authorName, ownerId] as const),
    ...(await tx.owner.findMany({ where })).map(({ name, id }) => [name, id] as const),
  ]);
  for (const { id, threadId, authorName } of written) {
    const ownerId = ids.get(authorName);
    if (ownerId) await tx.comment.updateMany({ where: { id: threadId ?? id }, data: { ownerId } });
  }
}
