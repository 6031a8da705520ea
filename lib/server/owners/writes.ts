import { InputError } from "@/lib/plan/errors";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { newToken } from "@/lib/server/access/tokens";
import { transaction, type OwnerRow, type Transaction } from "@/lib/server/db/client";
import { touchProject } from "@/lib/server/pages/revision";
import { readStoredPages } from "@/lib/server/pages/reads";
import { writePages } from "@/lib/server/pages/writes";
import type { BudgetChange } from "./schema";

const NO_SUCH_OWNER = "That owner is no longer in this project.";

interface OwnerLink {
  name: string;
  token: string;
}

export function addOwner(access: EditorAccess, name: string): Promise<string> {
  return transaction(async (tx) => {
    await touchProject(tx, access);
    await checkNameIsFree(tx, access, { name });
    return (await tx.owner.create({ data: { projectId: access.projectId, name } })).id;
  });
}

export function renameOwner(
  access: EditorAccess,
  { id, name }: { id: string; name: string },
): Promise<void> {
  return transaction(async (tx) => {
    await touchProject(tx, access, { facts: true });
    await checkNameIsFree(tx, access, { id, name });
    await changeOwner(tx, access, id, { name });
  });
}

/** Its pages keep their limits, and pass to the owner of the section above. */
export function removeOwner(access: EditorAccess, id: string): Promise<void> {
  return transaction(async (tx) => {
    const project = await touchProject(tx, access);
    const { projectId } = access;
    const pages = await readStoredPages(tx, projectId, { by: "ownerId", among: [id] });
    const writes = pages.map((before) => ({ before, after: { ...before, owner: undefined } }));
    await writePages(tx, project, { by: access, action: "remove-owner" }, writes);
    const { count } = await tx.owner.deleteMany({ where: { id, projectId } });
    if (count === 0) throw new InputError(NO_SUCH_OWNER);
  });
}

/** A budget below what an owner has used takes nothing away, but they must come down to submit. */
export function setBudget(access: EditorAccess, { ownerId, budget }: BudgetChange): Promise<void> {
  return transaction(async (tx) => {
    if (ownerId) await changeOwner(tx, access, ownerId, { budget });
    else await tx.owner.updateMany({ where: { projectId: access.projectId }, data: { budget } });
  });
}

/** Gives each owner a new link in place of any earlier one. The tokens are not stored. */
export function createLinks(access: EditorAccess, ids: string[]): Promise<OwnerLink[]> {
  return transaction(async (tx) => {
    const links: OwnerLink[] = [];
    for (const id of ids) {
      const { token, tokenHash } = newToken();
      const { name } = await changeOwner(tx, access, id, { tokenHash });
      links.push({ name, token });
    }
    return links;
  });
}

export async function revokeLink(access: EditorAccess, id: string): Promise<void> {
  await transaction((tx) => changeOwner(tx, access, id, { tokenHash: null }));
}

export async function setRoundClosed({ projectId }: EditorAccess, closed: boolean): Promise<void> {
  const roundClosedAt = closed ? new Date() : null;
  await transaction((tx) =>
    tx.project.update({ where: { id: projectId }, data: { roundClosedAt } }),
  );
}

async function changeOwner(
  tx: Transaction,
  { projectId }: EditorAccess,
  id: string,
  data: Partial<Pick<OwnerRow, "name" | "budget" | "tokenHash">>,
): Promise<OwnerRow> {
  const [owner] = await tx.owner.updateManyAndReturn({ where: { id, projectId }, data });
  if (!owner) throw new InputError(NO_SUCH_OWNER);
  return owner;
}

async function checkNameIsFree(
  tx: Transaction,
  { projectId }: EditorAccess,
  { id, name }: { id?: string; name: string },
): Promise<void> {
  const owners = await tx.owner.findMany({ where: { projectId } });
  const twin = owners.find(
    (owner) => owner.id !== id && owner.name.toLowerCase() === name.toLowerCase(),
  );
  if (twin) throw new InputError(`There is already an owner called “${twin.name}”.`, "name");
}
