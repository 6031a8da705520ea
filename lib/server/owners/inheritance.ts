import { buildTopicTree } from "@/lib/plan/topic-tree";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { selectPages, updatePages } from "@/lib/server/db/bulk";
import {
  db,
  transaction,
  type Prisma,
  type ProjectRow,
  type Transaction,
} from "@/lib/server/db/client";
import { lockProject } from "@/lib/server/pages/revision";

// Who owns a page depends on the whole topic tree, which is too slow to build for every save. So the
// answer is kept in Page.effectiveOwnerId, and worked out again only when a write has unsettled it.

/** Call this before reading `effectiveOwnerId` outside a transaction. */
export async function settleOwners(scope: ProjectScope): Promise<void> {
  if (await db().project.count({ where: { id: scope.projectId, ownersSettled: true } })) return;
  await transaction(async (tx) => settleOwnersIn(tx, await lockProject(tx, scope)));
}

/** `project` is the row as this transaction has locked it. */
export async function settleOwnersIn(tx: Transaction, project: ProjectRow): Promise<void> {
  if (project.ownersSettled) return;
  const rows = await selectPages(tx, project.id);
  const pages = rows.map(({ id, path, parent, ownerId, effectiveOwnerId }) => {
    return { id, path, parent: parent ?? undefined, owner: ownerId ?? undefined, effectiveOwnerId };
  });
  const changes = buildTopicTree({ home: project.home, pages }).topics.flatMap(
    ({ page, owner = null }) =>
      page && page.effectiveOwnerId !== owner ? { id: page.id, effectiveOwnerId: owner } : [],
  );
  await updatePages(tx, project.id, changes);
  await tx.project.update({ where: { id: project.id }, data: { ownersSettled: true } });
}

/** An owner's pages, once owners are settled. Headings ask nothing of the layout, and are left out. */
export function pagesOf(ownerId: string): Prisma.PageWhereInput {
  return { effectiveOwnerId: ownerId, linkless: false };
}
