import { InputError } from "@/lib/plan/errors";
import type { Planner } from "@/lib/server/access/planner";
import type { EditorAccess, ViewerAccess } from "@/lib/server/access/scopes";
import { db, transaction, type Prisma } from "@/lib/server/db/client";
import { recordDetails } from "@/lib/server/pages/history";
import { touchProject } from "@/lib/server/pages/revision";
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

export function changeRole(access: EditorAccess, { userId, role }: RoleChange): Promise<void> {
  return changeMember(access, userId, role);
}

export function removeMember(access: EditorAccess, userId: string): Promise<void> {
  return changeMember(access, userId, undefined);
}

async function changeMember(
  access: EditorAccess,
  userId: string,
  role: Role | undefined,
): Promise<void> {
  const where = otherMember(access, userId);
  await transaction(async (tx) => {
    const project = await touchProject(tx, access);
    const member = await tx.member.findFirst({ where, include: { user: true } });
    if (!member) throw new InputError("That person is not a member of this project.");
    if (member.role === role) return;
    await (role
      ? tx.member.updateMany({ where, data: { role } })
      : tx.member.deleteMany({ where }));
    if (member.role === "editor") {
      // They could let themselves back in. An earlier release did not record who made an invitation.
      const theirs = [{ createdById: userId }, { createdById: null }];
      await tx.invitation.deleteMany({ where: { projectId: project.id, OR: theirs } });
    }
    const lines = [`${member.user.name}: ${member.role} → ${role ?? "removed"}`];
    await recordDetails(tx, project, { by: access, action: "change-member" }, { lines });
  });
}

function otherMember(access: EditorAccess, userId: string): Prisma.MemberWhereInput {
  if (userId === access.planner.id) {
    throw new InputError("Ask another editor to change your own access.");
  }
  return { projectId: access.projectId, userId, user: { isAdmin: false } };
}
