import { InputError } from "@/lib/plan/errors";
import type { EditorAccess, ProjectScope } from "@/lib/server/access/scopes";
import { db, snapshot, type Transaction } from "@/lib/server/db/client";
import type { PreparedWrite } from "@/lib/server/db/prepared-writes";
import { stagedTransaction } from "@/lib/server/db/staging";
import type { Action } from "@/lib/server/pages/history";
import { lockProject, readAsTouched, touchProject } from "@/lib/server/pages/revision";
import { preparePages } from "@/lib/server/pages/writes";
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

interface Occasion {
  /** Of the reading, if there is one. */
  source: string;
  action: Action;
}

/**
 * Works a merge out and stores it, whole or not at all. If somebody edits the project meanwhile, it is
 * worked out again, so that their edit stays. `alsoWrite` returns false to store nothing.
 */
export async function storeMerge<Writes extends MergeWrites>(
  access: EditorAccess,
  merge: Occasion & {
    workOut: (basis: MergeBasis) => Promise<Writes>;
    alsoWrite?: (tx: Transaction, writes: Writes) => Promise<boolean>;
  },
): Promise<void> {
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const writes = await merge.workOut(await readMergeBasis(access));
    const prepared = await snapshot((tx) => prepareMerge(tx, access, merge, writes));
    if (!prepared) continue;
    const isSettled = await stagedTransaction(prepared, async (tx, write) => {
      if ((await lockProject(tx, access)).revision !== writes.revision) return false;
      if ((await merge.alsoWrite?.(tx, writes)) === false) return true;
      await touchProject(tx, access, { facts: true });
      await write();
      return true;
    });
    if (isSettled) return;
  }
  throw new InputError(
    "Others are editing this project just now, so nothing was changed. Try again in a moment.",
  );
}

/** Nothing if the project has changed since the merge was worked out. */
async function prepareMerge(
  tx: Transaction,
  access: EditorAccess,
  { source, action }: Occasion,
  { revision, site, home, nextId: nextPageId, pages, positions, reading }: MergeWrites,
): Promise<PreparedWrite[] | undefined> {
  const project = await readAsTouched(tx, access);
  if (project.revision !== revision + 1) return undefined;

  const { id } = project;
  // With another home, any page may stand elsewhere in the tree.
  const data = { home, nextPageId, depthBound: home === project.home ? project.depthBound : null };
  const isFirst = (await tx.page.count({ where: { projectId: id } })) === 0;
  const authorship = { by: access, action: isFirst ? "create" : action };
  const writes: PreparedWrite[] = [
    (tx) => tx.project.update({ where: { id }, data: { ...data, site } }),
    ...(await preparePages(tx, { ...project, ...data }, authorship, pages, positions)),
  ];
  if (reading) writes.push((tx) => addReading(tx, id, { ...reading, source }));
  return writes;
}
