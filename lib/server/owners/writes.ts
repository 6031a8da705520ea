import { InputError } from "@/lib/plan/errors";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { newToken } from "@/lib/server/access/tokens";
import { transaction, type OwnerRow, type Transaction } from "@/lib/server/db/client";
import type { PreparedWrite } from "@/lib/server/db/prepared-writes";
import { changeProject } from "@/lib/server/pages/changing";
import { readStoredPages } from "@/lib/server/pages/reads";
import { touchProject } from "@/lib/server/pages/revision";
import { preparePages } from "@/lib/server/pages/writes";
import { writeOwners } from "./recording";
import type { BudgetChange } from "./schema";

const NO_SUCH_OWNER = "That owner is no longer in this project.";

interface OwnerLink {
  name: string;
  token: string;
}

/** An owner of that name that was removed comes back, with its budget and its answers. */
export function addOwner(access: EditorAccess, name: string): Promise<string> {
  const { projectId } = access;
  return transaction(async (tx) => {
    const project = await touchProject(tx, access);
    await checkNameIsFree(tx, access, { name });
    const { id } =
      (await tx.owner.findFirst({ where: { projectId, name } })) ??
      (await tx.owner.create({ data: { projectId, name, removedAt: new Date() } }));
    await writeOwners(tx, project, { by: access, action: "add-owner" }, [{ id, isRemoved: false }]);
    return id;
  });
}

export function renameOwner(
  access: EditorAccess,
  { id, name }: { id: string; name: string },
): Promise<void> {
  return transaction(async (tx) => {
    const project = await touchProject(tx, access, { facts: true });
    await findOwner(tx, access, id);
    await checkNameIsFree(tx, access, { id, name });
    await writeOwners(tx, project, { by: access, action: "change-owner" }, [{ id, name }]);
  });
}

/** Its pages keep their limits, and pass to the owner of the section above. Its link stops working. */
export async function removeOwner(access: EditorAccess, id: string): Promise<void> {
  const authorship = { by: access, action: "remove-owner" } as const;
  await changeProject(access, async (tx, project) => {
    await findOwner(tx, access, id);
    const pages = await readStoredPages(tx, project.id, { by: "ownerId", among: [id] });
    const disowned = pages.map((before) => ({ before, after: { ...before, owner: undefined } }));
    const writes: PreparedWrite[] = [
      ...(await preparePages(tx, project, authorship, disowned)),
      (tx) => writeOwners(tx, project, authorship, [{ id, isRemoved: true }]),
    ];
    return { writes };
  });
}

/** A budget below what an owner has used takes nothing away, but they must come down to submit. */
export function setBudget(access: EditorAccess, { ownerId, budget }: BudgetChange): Promise<void> {
  return transaction(async (tx) => {
    const project = await touchProject(tx, access);
    const owners = ownerId
      ? [await findOwner(tx, access, ownerId)]
      : await tx.owner.findMany({
          where: { projectId: project.id, removedAt: null },
          orderBy: { name: "asc" },
        });
    const changes = owners.map(({ id }) => ({ id, budget }));
    await writeOwners(tx, project, { by: access, action: "change-owner" }, changes);
  });
}

/** Gives each owner a new link in place of any earlier one. The tokens are not stored. */
export function createLinks(access: EditorAccess, ids: string[]): Promise<OwnerLink[]> {
  return transaction(async (tx) => {
    const links: OwnerLink[] = [];
    for (const id of ids) {
      const { token, tokenHash } = newToken();
      const { name } = await setLink(tx, access, id, tokenHash);
      links.push({ name, token });
    }
    return links;
  });
}

export async function revokeLink(access: EditorAccess, id: string): Promise<void> {
  await transaction((tx) => setLink(tx, access, id, null));
}

export async function setRoundClosed({ projectId }: EditorAccess, closed: boolean): Promise<void> {
  const roundClosedAt = closed ? new Date() : null;
  await transaction((tx) =>
    tx.project.update({ where: { id: projectId }, data: { roundClosedAt } }),
  );
}

async function findOwner(
  tx: Transaction,
  { projectId }: EditorAccess,
  id: string,
): Promise<OwnerRow> {
  const owner = await tx.owner.findFirst({ where: { id, projectId, removedAt: null } });
  if (!owner) throw new InputError(NO_SUCH_OWNER);
  return owner;
}

async function setLink(
  tx: Transaction,
  access: EditorAccess,
  id: string,
  tokenHash: string | null,
): Promise<OwnerRow> {
  await findOwner(tx, access, id);
  return tx.owner.update({
    where: { id },
    data: { tokenHash, ...(tokenHash === null && { submittedAt: null }) },
  });
}

async function checkNameIsFree(
  tx: Transaction,
  { projectId }: EditorAccess,
  { id, name }: { id?: string; name: string },
): Promise<void> {
  const owners = await tx.owner.findMany({ where: { projectId, removedAt: null } });
  const twin = owners.find(
    (owner) => owner.id !== id && owner.name.toLowerCase() === name.toLowerCase(),
  );
  if (twin) throw new InputError(`There is already an owner called “${twin.name}”.`, "name");
}
