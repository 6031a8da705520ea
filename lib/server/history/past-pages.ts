import * as z from "zod";
import { InputError } from "@/lib/plan/errors";
import { pageSchema } from "@/lib/plan/schema";
import type { Transaction } from "@/lib/server/db/client";

const pastPageSchema = pageSchema.extend({ position: z.number().optional() });

/** A page with the values that a history entry has for it. An owner's id never outlasts its name. */
export function withPastValues(page: object | undefined, values: object): object {
  return { ...page, ...("owner" in values && { ownerId: undefined }), ...values };
}

/**
 * Makes a function that turns past values into a page, whose owner has its present name. A history may
 * have come in a project file, so the values are checked like any others.
 */
export async function pastPageReader(
  tx: Transaction,
  projectId: string,
): Promise<(values: object) => z.output<typeof pastPageSchema>> {
  const owners = await tx.owner.findMany({ where: { projectId } });
  const names = new Map<unknown, string>(owners.map(({ id, name }) => [id, name]));

  return (values) => {
    const stated = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null));
    const parsed = pastPageSchema.safeParse({
      ...stated,
      owner: names.get(stated.ownerId) ?? stated.owner,
    });
    if (!parsed.success)
      throw new InputError(`That state cannot be restored. ${parsed.error.issues[0].message}`);
    return parsed.data;
  };
}
