import { InputError } from "@/lib/plan/errors";
import type { EditorAccess, ProjectScope } from "@/lib/server/access/scopes";
import { updatePages } from "@/lib/server/db/bulk-writes";
import { db, transaction, type Transaction } from "@/lib/server/db/client";
import type { Action } from "@/lib/server/pages/history";
import { lockProject, touchProject } from "@/lib/server/pages/revision";
import { writePages } from "@/lib/server/pages/writes";
import { decisionOf } from "@/lib/server/scenarios/decisions";
import { readBase } from "@/lib/server/scenarios/rules";
import { addReading } from "@/lib/server/today/writes";
import type { MergeBasis, MergeWrites } from "./schema";

export async function readMergeBasis(scope: ProjectScope): Promise<MergeBasis> {
  const { projectId } = scope;
  const base = await readBase(scope);
  const { nextPageId } = await db().project.findUniqueOrThrow({ where: { id: projectId } });
  const where = { scenario: { projectId, publishedAt: null } };
  const named = [
    ...(await db().comment.findMany({ where: { projectId }, select: { pageId: true } })),
    ...(await db().pageOverride.findMany({ where, select: { pageId: true } })),
  ].flatMap(({ pageId }) => pageId ?? []);
  const decisions = (await db().decision.findMany({ where })).map(decisionOf);
  // An order or a heading holds just as well with one entry fewer.
  const decided = decisions.flatMap((one) => {
    const path = one.kind === "move" ? one.path : one.kind === "accept" ? one.change.path : "";
    return one.pages?.[path] ?? [];
  });
  return { ...base, nextId: nextPageId, named: [...named, ...decided] };
}

const ATTEMPTS = 4;

/**
 * Works a merge out and stores it, whole or not at all. If somebody edits the project meanwhile, it is
 * worked out again, so that their edit stays. `alsoWrite` returns false to store nothing.
 */
export async function storeMerge<Writes extends MergeWrites>(
  access: EditorAccess,
  merge: {
    source: string;
    action: Action;
    workOut: (basis: MergeBasis) => Promise<Writes>;
    alsoWrite?: (tx: Transaction, writes: Writes) => Promise<boolean>;
  },
): Promise<void> {
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const writes = await merge.workOut(await readMergeBasis(access));
    const isSettled = await transaction(async (tx) => {
      if ((await lockProject(tx, access)).revision !== writes.revision) return false;
      if ((await merge.alsoWrite?.(tx, writes)) === false) return true;

      const { id, home: earlierHome } = await touchProject(tx, access, { facts: true });
      const { site, home, nextId: nextPageId, reading } = writes;
      // With another home, any page may stand elsewhere in the tree.
      const data = { site, home, nextPageId, ...(home !== earlierHome && { depthBound: null }) };
      const project = await tx.project.update({ where: { id }, data });
      await updatePages(
        tx,
        id,
        writes.positions.map((row) => ({ ...row, version: project.revision })),
      );
      const isFirst = (await tx.page.count({ where: { projectId: id } })) === 0;
      await writePages(
        tx,
        project,
        { by: access, action: isFirst ? "create" : merge.action },
        writes.pages,
      );
      if (reading) await addReading(tx, id, { ...reading, source: merge.source });
      return true;
    });
    if (isSettled) return;
  }
  throw new InputError(
    "Others are editing this project just now, so nothing was changed. Try again in a moment.",
  );
}
