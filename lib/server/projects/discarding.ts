import { setImmediate } from "node:timers/promises";
import { db, inPieces, type Prisma, type Transaction } from "@/lib/server/db/client";
import { CHUNK_ROWS } from "@/lib/server/db/dialect";
import { DISCARDED, UNFINISHED } from "@/lib/server/db/hidden-projects";
import { log } from "@/lib/server/log";
import { onShutdown } from "@/lib/server/shutdown";

/** Far longer than any project takes to build or remove, as another instance may be at it. */
export const ABANDONED_AFTER_MS = 10 * 60_000;

/** Removes projects for good: at once as anyone can see it, then in pieces. Returns how many. */
export function discardProjects(where: Prisma.ProjectWhereInput): Promise<number> {
  return inPieces(async (tx) => {
    const discarded = await tx.project.updateManyAndReturn({
      where,
      data: { deletedAt: DISCARDED },
      select: { id: true },
    });
    for (const { id } of discarded) await remove(tx, id);
    return discarded.length;
  });
}

async function remove(tx: Transaction, projectId: string): Promise<void> {
  const where = { projectId };
  // What a project may have much of goes first. The rest goes with its row.
  const pieces = [
    () => tx.page.deleteMany({ where, limit: CHUNK_ROWS }),
    () => tx.changedPage.deleteMany({ where, limit: CHUNK_ROWS }),
    () => tx.change.deleteMany({ where, limit: CHUNK_ROWS }),
    () => tx.scenario.deleteMany({ where, limit: 1 }),
    () => tx.study.deleteMany({ where, limit: 1 }),
  ];
  for (const deletePiece of pieces) while ((await deletePiece()).count > 0) await setImmediate();
  await tx.project.deleteMany({ where: { id: projectId } });
}

/** Removes the hidden projects that a server left behind when it stopped. */
export async function clearLeftovers(): Promise<void> {
  const where = {
    deletedAt: { in: [UNFINISHED, DISCARDED] },
    updatedAt: { lt: new Date(Date.now() - ABANDONED_AFTER_MS) },
  };
  if ((await db().project.count({ where })) > 0) await discardProjects(where);
}

/** Clears leftovers, now and for as long as the server runs. */
export function watchLeftovers(): void {
  const look = (): void => void clearLeftovers().catch(logLeftBehind);
  const timer = setInterval(look, ABANDONED_AFTER_MS).unref();
  onShutdown(() => clearInterval(timer));
  look();
}

export function logLeftBehind(err: unknown): void {
  log.warn({ err }, "A hidden project could not be removed yet");
}
