import type { ProjectScope, ViewerAccess } from "@/lib/server/access/scopes";
import { db, type ReadingRow, type Transaction } from "@/lib/server/db/client";
import type { PackedToday, ReadingChanges } from "./schema";

export interface ReadingInfo extends Pick<
  ReadingRow,
  "number" | "source" | "readAt" | "hasMenus" | "pages"
> {
  changes: ReadingChanges;
}

/** None until the site has been read. */
export async function readToday(
  { projectId }: Pick<ProjectScope, "projectId">,
  tx: Transaction = db(),
): Promise<PackedToday | undefined> {
  const reading = await tx.reading.findFirst({
    where: { projectId },
    select: { hasMenus: true, content: true },
    orderBy: { number: "desc" },
  });
  return reading ?? undefined;
}

/** Today first. */
export async function listReadings({ projectId }: ViewerAccess): Promise<ReadingInfo[]> {
  const rows = await db().reading.findMany({
    where: { projectId },
    omit: { projectId: true, content: true },
    orderBy: { number: "desc" },
  });
  return rows.map((row) => ({ ...row, changes: JSON.parse(row.changes) }));
}
