import * as z from "zod";
import { byId } from "@/lib/merge/rows";
import { InputError } from "@/lib/plan/errors";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { inBatches } from "@/lib/server/db/batches";
import {
  readChangedPages,
  readChangesOfPage,
  type ChangedPage,
} from "@/lib/server/db/changed-pages";
import { snapshot, transaction, type Transaction } from "@/lib/server/db/client";
import { readStoredPages } from "@/lib/server/pages/reads";
import { touchProject } from "@/lib/server/pages/revision";
import { writePages, type PageWrite } from "@/lib/server/pages/writes";
import { pastPageReader, withPastValues } from "./past-pages";

export const restorationSchema = z.object({
  /** The first change to take back. All later ones go with it. */
  revision: z.int32(),
  /** Left out, it is every page. */
  pageId: z.int32().optional(),
  /** The project's revision when the planner read the history. */
  seen: z.int32(),
});

type Restoration = z.output<typeof restorationSchema>;

/** Puts pages back as they were before a change. That is a change too, so nothing is lost by it. */
export async function restorePages(access: EditorAccess, restoration: Restoration): Promise<void> {
  const { projectId } = access;
  // Reading a long history takes seconds, for which other writers need not wait.
  const early = await snapshot(async (tx) => ({
    project: await tx.project.findUniqueOrThrow({ where: { id: projectId } }),
    writes: await writesFor(tx, projectId, restoration),
  }));
  await transaction(async (tx) => {
    const project = await touchProject(tx, access);
    const isUntouched = project.revision === early.project.revision + 1;
    const writes = isUntouched ? early.writes : await writesFor(tx, projectId, restoration);
    await writePages(tx, project, { by: access, action: "restore" }, writes);
  });
}

async function writesFor(
  tx: Transaction,
  projectId: string,
  { revision, pageId, seen }: Restoration,
): Promise<PageWrite[]> {
  const batches =
    pageId === undefined
      ? readChangedPages(tx, projectId, { from: revision })
      : [
          (await readChangesOfPage(tx, projectId, pageId)).filter(
            (row) => row.revision >= revision,
          ),
        ];
  const pasts = new Map<number, Past>();
  for await (const changed of batches) {
    checkAllSeen(changed, seen);
    for (const row of changed) pasts.set(row.pageId, withLaterChange(pasts.get(row.pageId), row));
  }

  const toPage = await pastPageReader(tx, projectId);
  const writes: PageWrite[] = [];
  for await (const batch of inBatches([...pasts])) {
    const among = batch.map(([id]) => id);
    const current = byId(await readStoredPages(tx, projectId, { by: "id", among }));
    for (const [id, { values, isWhole }] of batch) {
      const before = current.get(id);
      const past = values && withPastValues(isWhole ? undefined : before, values);
      writes.push({ before, after: past && { ...toPage(past), id } });
    }
  }
  return writes;
}

/** What the changes read so far say of a page before the first of them. */
interface Past {
  /** None if there was no such page. */
  values: object | undefined;
  /** Set once the page has come or gone: later changes then say no more about it. */
  isWhole: boolean;
}

/** The oldest value of each field wins. */
function withLaterChange(past: Past | undefined, { before, after }: ChangedPage): Past {
  if (past?.isWhole) return past;
  if (before === null) return { values: past?.values, isWhole: true };
  return {
    values: withPastValues(JSON.parse(before), past?.values ?? {}),
    isWhole: after === null,
  };
}

/** Nobody takes back a change that they have not seen. */
export function checkAllSeen(changes: { revision: number }[], seen: number): void {
  if (changes.some(({ revision }) => revision > seen)) {
    throw new InputError(
      "Someone has made a change since you opened the history. Reload to see it first.",
    );
  }
}
