import { randomUUID } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import { readThreads } from "@/lib/server/comments/reads";
import { FEW_ROWS, inBatches } from "@/lib/server/db/batches";
import { changedPageInsertion } from "@/lib/server/db/bulk-writes";
import { readChangedPages, type ChangedPage } from "@/lib/server/db/changed-pages";
import type { Transaction } from "@/lib/server/db/client";
import { CHUNK_ROWS } from "@/lib/server/db/dialect";
import { runWrites } from "@/lib/server/db/prepared-writes";
import type { ScenarioRecord } from "@/lib/server/scenarios/schema";
import { listText, objectText } from "./json-text";
import { ownerRenaming } from "./owner-ids";
import type { ProjectDocument } from "./project-format";

/** Who said and did what. In a project file authors have names, and no accounts. */
type Discussion = Pick<ProjectDocument, "threads" | "history">;

type FiledRecord = NonNullable<Discussion["history"][number]["scenario"]>;

/** A file has no ids: it knows owners by their names, and scenarios by their order. */
interface Parts {
  id: string;
  owners: { id: string; name: string }[];
  scenarios: { id: string }[];
}

/** The history comes without its pages, which `historyText` adds for each of `revisions`. */
export async function readDiscussion(
  tx: Transaction,
  project: Parts,
): Promise<Discussion & { revisions: number[] }> {
  const projectId = project.id;
  const threads = (await readThreads(tx, projectId)).map((rows) => ({
    pageId: rows[0].pageId,
    path: rows[0].path,
    change: rows[0].change,
    resolved: rows[0].resolved,
    ownerId: rows[0].ownerId,
    comments: rows.map(({ text, authorName, byOwner, writtenAt }) => ({
      text,
      authorName,
      byOwner,
      writtenAt: writtenAt.toISOString(),
    })),
  }));

  const history: Discussion["history"] = [];
  const revisions: number[] = [];
  for (; ; await setImmediate()) {
    const changes = await tx.change.findMany({
      where: { projectId, revision: { gt: revisions.at(-1) } },
      orderBy: { revision: "asc" },
      take: CHUNK_ROWS,
    });
    for (const { revision, action, authorName, madeAt, scenarioId, scenario, details } of changes) {
      revisions.push(revision);
      history.push({
        action,
        authorName,
        madeAt: madeAt.toISOString(),
        details: details ? JSON.parse(details) : undefined,
        pages: [],
        scenario: scenario ? toFiled(project, scenarioId, JSON.parse(scenario)) : undefined,
      });
    }
    if (changes.length < CHUNK_ROWS) return { threads, history, revisions };
  }
}

/** The history as JSON, with what each change did to pages read a batch at a time. */
export async function* historyText(
  tx: Transaction,
  project: { id: string; owners: { id?: string }[] },
  history: Discussion["history"],
  revisions: number[],
): AsyncGenerator<string> {
  const { inValues } = ownerRenaming(project.owners, String);
  const batches = readChangedPages(tx, project.id);
  let unwritten: ChangedPage[] = [];

  async function* pagesOf(revision: number): AsyncGenerator<unknown[]> {
    for (;;) {
      const end = unwritten.findIndex((row) => row.revision > revision);
      yield unwritten
        .splice(0, end < 0 ? Infinity : end)
        .map(({ pageId, path, before, after }) => ({
          pageId,
          path,
          before: inValues(JSON.parse(before ?? "null")),
          after: inValues(JSON.parse(after ?? "null")),
        }));
      const next = end < 0 ? await batches.next() : undefined;
      if (!next || next.done) return;
      unwritten = next.value;
    }
  }

  yield "[";
  for (const [index, change] of history.entries()) {
    if (index > 0) yield ",";
    yield* objectText(change, { pages: listText(pagesOf(revisions[index])) });
  }
  yield "]";
}

/** For a project that has just been given its pages. The file's history replaces the record of that. */
export async function writeDiscussion(
  tx: Transaction,
  project: Parts,
  { threads, history }: Discussion,
  changedPages: ChangedPage[],
): Promise<void> {
  const projectId = project.id;
  const comments = threads.flatMap(({ comments: [first, ...replies], ...thread }) => {
    const id = randomUUID();
    return [
      { ...first, ...thread, id, projectId },
      ...replies.map((reply) => ({
        ...reply,
        projectId,
        threadId: id,
        path: thread.path,
        pageId: thread.pageId,
      })),
    ];
  });
  for await (const data of inBatches(comments, FEW_ROWS)) await tx.comment.createMany({ data });
  if (history.length === 0) return;

  await tx.change.deleteMany({ where: { projectId } });
  for await (const batch of inBatches([...history.entries()], FEW_ROWS)) {
    await tx.change.createMany({
      data: batch.map(([revision, { pages, scenario, details, ...change }]) => ({
        ...change,
        details: details && JSON.stringify(details),
        ...(scenario && fromFiled(project, scenario)),
        projectId,
        revision,
      })),
    });
  }
  await runWrites(tx, [await changedPageInsertion(projectId, changedPages)]);
  await tx.project.update({ where: { id: projectId }, data: { revision: history.length } });
}

function toFiled(
  { owners, scenarios }: Parts,
  scenarioId: string | null,
  { undo, ...record }: ScenarioRecord,
): FiledRecord {
  const index = scenarios.findIndex(({ id }) => id === scenarioId);
  const { weights = {}, ...change } = undo?.change ?? {};
  return {
    ...record,
    index: index < 0 ? undefined : index,
    undo: undo && { ...undo, change },
    weights: owners.flatMap(({ id, name }) =>
      id in weights ? { owner: name, weight: weights[id] } : [],
    ),
  };
}

function fromFiled(
  { owners, scenarios }: Parts,
  { index, undo, weights: byName, ...rest }: FiledRecord,
): { scenarioId: string | undefined; scenario: string } {
  const weights = Object.fromEntries(
    byName.flatMap(({ owner, weight }) =>
      owners.filter(({ name }) => name === owner).map(({ id }) => [id, weight]),
    ),
  );
  const record: ScenarioRecord = {
    ...rest,
    undo: undo && { ...undo, change: { ...undo.change, weights } },
  };
  return {
    scenarioId: scenarios.find((_, at) => at === index)?.id,
    scenario: JSON.stringify(record),
  };
}
