import type { Prisma } from "./client";

// A large project takes too long to store or remove in one transaction, so that is done in pieces
// while it is hidden. Its `deletedAt` then holds one of these in place of a time, which closes it as
// it does any deleted project. Unlike those, it is not listed, and cannot be restored.

/** It is being built. */
export const UNFINISHED = new Date(0);
/** It is being removed, and never comes back. */
export const DISCARDED = new Date(1);

export const NOT_HIDDEN = {
  OR: [{ deletedAt: null }, { deletedAt: { notIn: [UNFINISHED, DISCARDED] } }],
} satisfies Prisma.ProjectWhereInput;
