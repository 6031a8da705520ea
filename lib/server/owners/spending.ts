import { DEFAULT_PENALTY, fromCents, toCents } from "@/lib/plan/demands";
import type { Prisma, Transaction } from "@/lib/server/db/client";

/** An owner's pages. Headings and links ask nothing of the layout, and are left out. */
export function pagesOf(ownerId: string): Prisma.PageWhereInput {
  return { effectiveOwnerId: ownerId, linkless: false, link: null };
}

/**
 * The points that are used on these pages, by owner's id: `costOf` each, summed by the database. A
 * required limit is the planners' choice, so it costs its owner nothing.
 */
export async function readSpending(
  tx: Transaction,
  pages: Prisma.PageWhereInput,
): Promise<Map<string | null, number>> {
  const groups = await tx.page.groupBy({
    by: "effectiveOwnerId",
    where: {
      ...pages,
      required: false,
      OR: [{ limit: { not: null } }, { penalty: { not: null } }],
    },
    _sum: { penalty: true },
    _count: { _all: true, penalty: true },
  });
  return new Map(
    groups.map(({ effectiveOwnerId, _sum: sum, _count: count }) => {
      const unstated = (count._all - count.penalty) * DEFAULT_PENALTY;
      return [effectiveOwnerId, fromCents(toCents((sum.penalty ?? 0) + unstated))];
    }),
  );
}

export async function spentBy(tx: Transaction, ownerId: string): Promise<number> {
  // Without asking about links, the index alone gives the answer.
  return (await readSpending(tx, { effectiveOwnerId: ownerId, linkless: false })).get(ownerId) ?? 0;
}
