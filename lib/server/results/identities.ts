import * as z from "zod";
import { selectPages } from "@/lib/server/db/bulk-reads";
import type { Transaction } from "@/lib/server/db/client";
import { pack } from "@/lib/server/packed";

/** A published plan names pages by their paths and owners by their names. These are their ids. */
export const identitiesSchema = z.object({
  pages: z.array(z.tuple([z.string(), z.int()])),
  owners: z.array(z.tuple([z.string(), z.string()])),
});

export type Identities = z.output<typeof identitiesSchema>;

/** As they are at this moment, packed. */
export async function readIdentities(
  tx: Transaction,
  projectId: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const pages = await selectPages(tx, projectId);
  const owners = await tx.owner.findMany({ where: { projectId } });
  return pack({
    pages: pages.map(({ path, id }) => [path, id]),
    owners: owners.map(({ name, id }) => [name, id]),
  } satisfies Identities);
}
