import { withPaths } from "@/lib/plan/decisions";
import type { Transaction } from "@/lib/server/db/client";
import type { PageDifference } from "./history";

/** A planned page keeps its comments and its decisions when it gets its address. */
export async function followNewPaths(
  tx: Transaction,
  projectId: string,
  differences: PageDifference[],
): Promise<void> {
  const newPaths = new Map<string, string>();
  for (const { before, after } of differences) {
    if (before && after && before.path !== after.path) newPaths.set(before.path, after.path);
  }
  if (newPaths.size === 0) return;

  for (const [old, path] of newPaths) {
    await tx.comment.updateMany({ where: { projectId, path: old }, data: { path } });
  }
  const decisions = await tx.decision.findMany({
    where: { scenario: { projectId, publishedAt: null } },
  });
  for (const { id, value: old } of decisions) {
    const value = JSON.stringify(withPaths(JSON.parse(old), (path) => newPaths.get(path) ?? path));
    if (value !== old) await tx.decision.update({ where: { id }, data: { value } });
  }
}
