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
import type { Transaction } from "@/lib/server/db/client";
import { changeProject } from "@/lib/server/pages/changing";
import { readStoredPages } from "@/lib/server/pages/reads";
import { preparePages, type PageWrite } from "@/lib/server/pages/writes";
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
  await changeProject(access, async (tx, project) => {
    const pages = await writesFor(tx, project.id, restoration);
    return { writes: await preparePages(tx, project, { by: access, action: "restore" }, pages) };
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
