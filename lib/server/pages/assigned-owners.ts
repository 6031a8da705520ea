import { randomUUID } from "node:crypto";
import type { Transaction } from "@/lib/server/db/client";
import type { PreparedWrite } from "@/lib/server/db/prepared-writes";
import type { OwnerIds, PageDifference } from "./history";

/** The ids of the owners that pages get or lose, and the writes that create them or bring them back. */
export async function prepareOwners(
  tx: Transaction,
  projectId: string,
  differences: PageDifference[],
): Promise<{ ids: OwnerIds; writes: PreparedWrite[] }> {
  const reassigned = differences.filter(({ fields }) => fields.includes("owner"));
  const owners = reassigned.length > 0 ? await tx.owner.findMany({ where: { projectId } }) : [];
  const names = new Set(reassigned.flatMap(({ after }) => after?.owner || []));
  const returning = owners.filter(({ name, removedAt }) => removedAt && names.has(name));
  for (const { name } of owners) names.delete(name);
  const created = [...names].map((name) => ({ id: randomUUID(), projectId, name }));

  const writes = returning.map(
    ({ id }): PreparedWrite =>
      (tx) =>
        tx.owner.update({ where: { id }, data: { removedAt: null } }),
  );
  if (created.length > 0) writes.push((tx) => tx.owner.createMany({ data: created }));
  return { ids: new Map([...owners, ...created].map(({ id, name }) => [name, id])), writes };
}
