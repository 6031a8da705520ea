import { DEFAULT_PENALTY, fromCents, toCents } from "@/lib/plan/demands";
import type { Transaction } from "@/lib/server/db/client";
import { pagesOf } from "./inheritance";

/**
 * The points that an owner has used: `costOf` each of their pages, summed by the database. A required
 * limit is the planners' choice, so it costs its owner nothing.
 */
export async function spentBy(tx: Transaction, ownerId: string): Promise<number> {
  const { _sum: sum, _count: count } = await tx.page.aggregate({
    where: {
      ...pagesOf(ownerId),
      required: false,
      OR: [{ limit: { not: null } }, { penalty: { not: null } }],
    },
    _sum: { penalty: true },
    _count: { _all: true, penalty: true },
  });
  const unstated = (count._all - count.penalty) * DEFAULT_PENALTY;
  return fromCents(toCents((sum.penalty ?? 0) + unstated));
}
