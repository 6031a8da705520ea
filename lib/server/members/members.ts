import { InputError } from "@/lib/plan/errors";
import type { Planner } from "@/lib/server/access/planner";
import type { EditorAccess, ViewerAccess } from "@/lib/server/access/scopes";
import { db, transaction, type Prisma } from "@/lib/server/db/client";
import type { Role, RoleChange } from "./schema";

export interface Member extends Planner {
  role: Role;
}

/** Everyone who can open the project: the admin, then its members by name. */
export async function listMembers({ projectId }: ViewerAccess): Promise<Member[]> {
  const users = await db().user.findMany({
    where: { OR: [{ isAdmin: true }, { memberships: { some: { projectId } } }] },
    include: { memberships: { where: { projectId } } },
    orderBy: [{ isAdmin: "desc" }, { name: "asc" }],
  });
  return users.map(({ id, name, email, isAdmin, memberships }) => {
    return { id, name, email, isAdmin, role: isAdmin ? "editor" : memberships[0].role };
  });
}

export async function changeRole(access: EditorAccess, change: RoleChange): Promise<void> {
  const where = otherMember(access, change.userId);
  found(await transaction((tx) => tx.member.updateMany({ where, data: { role: change.role } })));
}

export async function removeMember(access: EditorAccess, userId: string): Promise<void> {
  const where = otherMember(access, userId);
  found(await transaction((tx) => tx.member.deleteMany({ where })));
}

/** Editors leave their own role alone, so that a project keeps one. */
function otherMember(access: EditorAccess, userId: string): Prisma.MemberWhereInput {
  if (userId === access.planner.id) {
    throw new InputError("Ask another editor to change your own access.");
  }
  return { projectId: access.projectId, userId, user: { isAdmin: false } };
}

function found({ count }: { count: number }): void {
  if (count === 0) throw new InputError("That person is not a member of this project.");
}
