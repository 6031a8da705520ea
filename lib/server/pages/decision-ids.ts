import { pathsOf, type Decision } from "@/lib/plan/decisions";
import { pageKey } from "@/lib/plan/urls";
import type { Transaction } from "@/lib/server/db/client";

/** By path, the ids of the pages that a decision names. `ids` has them by `pageKey`. */
export function idsIn(decision: Decision, ids: Map<string, number>): Record<string, number> {
  return Object.fromEntries(
    pathsOf(decision).flatMap((path) => {
      const id = ids.get(pageKey(path));
      return id === undefined ? [] : [[path, id]];
    }),
  );
}

/**
 * Gives the ids of pages that are about to leave their paths to the decisions that know only those
 * paths. One that places a new page may have been stored just before that page was.
 */
export async function tieDecisionsTo(
  tx: Transaction,
  projectId: string,
  leaving: { id: number; path: string }[],
): Promise<void> {
  const ids = new Map(leaving.map(({ path, id }) => [pageKey(path), id]));
  const where = { scenario: { projectId, publishedAt: null } };
  for (const { id, value } of await tx.decision.findMany({ where })) {
    const stored: Decision & { pages?: Record<string, number> } = JSON.parse(value);
    const pages = { ...idsIn(stored, ids), ...stored.pages };
    if (Object.keys(pages).length > Object.keys(stored.pages ?? {}).length)
      await tx.decision.update({
        where: { id },
        data: { value: JSON.stringify({ ...stored, pages }) },
      });
  }
}
