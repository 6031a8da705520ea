import { InputError } from "@/lib/plan/errors";
import type { Planner } from "@/lib/server/access/planner";
import { findViewerAccess, type EditorAccess } from "@/lib/server/access/scopes";
import { hashToken, newToken } from "@/lib/server/access/tokens";
import { createAccount } from "@/lib/server/auth/accounts";
import type { NewAccount } from "@/lib/server/auth/schema";
import { db, transaction, type Prisma, type Transaction } from "@/lib/server/db/client";
import { recordDetails } from "@/lib/server/pages/history";
import { touchProject } from "@/lib/server/pages/revision";
import { INVITATION_DAYS, type Role } from "./schema";

const DAY_MS = 24 * 60 * 60 * 1000;
const NO_LONGER_VALID = "This invitation no longer works. Ask for a new one.";

export interface PendingInvitation {
  id: string;
  role: Role;
  expiresAt: Date;
}

interface Invitation {
  id: string;
  role: Role;
  project: { id: string; name: string };
}

function stillValid(): Prisma.InvitationWhereInput {
  return { expiresAt: { gt: new Date() }, project: { deletedAt: null } };
}

export function listInvitations({ projectId }: EditorAccess): Promise<PendingInvitation[]> {
  return db().invitation.findMany({
    where: { projectId, ...stillValid() },
    select: { id: true, role: true, expiresAt: true },
    orderBy: { createdAt: "asc" },
  });
}

/** Returns the link's token, which is not stored. */
export async function createInvitation(
  { projectId, planner }: EditorAccess,
  role: Role,
): Promise<string> {
  const { token, tokenHash } = newToken();
  const expiresAt = new Date(Date.now() + INVITATION_DAYS * DAY_MS);
  await transaction(async (tx) => {
    await tx.invitation.deleteMany({ where: { projectId, expiresAt: { lte: new Date() } } });
    await tx.invitation.create({
      data: { projectId, role, tokenHash, expiresAt, createdById: planner.id },
    });
  });
  return token;
}

export async function revokeInvitation({ projectId }: EditorAccess, id: string): Promise<void> {
  const { count } = await transaction((tx) =>
    tx.invitation.deleteMany({ where: { id, projectId } }),
  );
  if (count === 0) throw new InputError("That invitation has already been used or revoked.");
}

export async function findInvitation(token: string): Promise<Invitation | undefined> {
  const invitation = await db().invitation.findFirst({
    where: { tokenHash: hashToken(token), ...stillValid() },
    select: { id: true, role: true, project: { select: { id: true, name: true } } },
  });
  return invitation ?? undefined;
}

/** Whether the planner can already do all that the invitation would let them. */
export async function hasInvitedRole(planner: Planner, invitation: Invitation): Promise<boolean> {
  const role = (await findViewerAccess(planner, invitation.project.id))?.role;
  return role === "editor" || role === invitation.role;
}

/** Returns the project's id. An invitation that would add nothing is left for someone else. */
export async function join(planner: Planner, token: string): Promise<string> {
  const invitation = await requireInvitation(token);
  if (!(await hasInvitedRole(planner, invitation))) {
    await transaction((tx) => redeem(tx, planner, invitation));
  }
  return invitation.project.id;
}

/** Returns the project's id. */
export async function joinWithNewAccount(account: NewAccount, token: string): Promise<string> {
  const invitation = await requireInvitation(token);
  await createAccount({ ...account, isAdmin: false }, (tx, planner) =>
    redeem(tx, planner, invitation),
  );
  return invitation.project.id;
}

async function requireInvitation(token: string): Promise<Invitation> {
  const invitation = await findInvitation(token);
  if (!invitation) throw new InputError(NO_LONGER_VALID);
  return invitation;
}

async function redeem(tx: Transaction, planner: Planner, invitation: Invitation): Promise<void> {
  // Of two who use one link at once, only one deletes it.
  const { count } = await tx.invitation.deleteMany({ where: { id: invitation.id } });
  if (count === 0) throw new InputError(NO_LONGER_VALID);

  const { role } = invitation;
  const member = { projectId: invitation.project.id, userId: planner.id };
  await tx.member.upsert({
    where: { projectId_userId: member },
    create: { ...member, role },
    update: { role },
  });
  const project = await touchProject(tx, member);
  await recordDetails(tx, project, { by: { planner }, action: "join" }, { lines: [`As ${role}`] });
}
