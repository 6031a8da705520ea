import { z } from "zod";
import { InputError } from "@/lib/plan/errors";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { transaction } from "@/lib/server/db/client";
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

/** Puts pages back as they were before a change. That is a change too, so nothing is lost by it. */
export function restorePages(
  access: EditorAccess,
  { revision, pageId, seen }: z.output<typeof restorationSchema>,
): Promise<void> {
  const { projectId } = access;
  return transaction(async (tx) => {
    const project = await touchProject(tx, access);
    const changed = await tx.changedPage.findMany({
      where: { projectId, pageId, revision: { gte: revision } },
      orderBy: { revision: "desc" },
    });
    checkAllSeen(changed, seen);

    const among = [...new Set(changed.map((change) => change.pageId))];
    const current = new Map(
      (await readStoredPages(tx, projectId, { by: "id", among })).map((page) => [page.id, page]),
    );
    const past = new Map<number, object | undefined>(current);
    for (const { pageId: id, before, after } of changed) {
      past.set(
        id,
        before === null
          ? undefined
          : withPastValues(after === null ? undefined : past.get(id), JSON.parse(before)),
      );
    }
    const toPage = await pastPageReader(tx, projectId);
    const writes = among.map((id): PageWrite => {
      const values = past.get(id);
      return { before: current.get(id), after: values && { ...toPage(values), id } };
    });
    await writePages(tx, project, { by: access, action: "restore" }, writes);
  });
}

/** Nobody takes back a change that they have not seen. */
export function checkAllSeen(changes: { revision: number }[], seen: number): void {
  if (changes.some(({ revision }) => revision > seen)) {
    throw new InputError(
      "Someone has made a change since you opened the history. Reload to see it first.",
    );
  }
}
