import { randomUUID } from "node:crypto";
import { readThreads } from "@/lib/server/comments/reads";
import { insertChangedPages } from "@/lib/server/db/bulk-writes";
import type { Transaction } from "@/lib/server/db/client";
import type { ScenarioRecord } from "@/lib/server/scenarios/schema";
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

export async function readDiscussion(tx: Transaction, project: Parts): Promise<Discussion> {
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

  const changes = await tx.change.findMany({ where: { projectId }, orderBy: { revision: "asc" } });
  const history = new Map<number, Discussion["history"][number]>(
    changes.map(({ revision, action, authorName, madeAt, scenarioId, scenario, details }) => [
      revision,
      {
        action,
        authorName,
        madeAt: madeAt.toISOString(),
        details: details ? JSON.parse(details) : undefined,
        pages: [],
        scenario: scenario ? toFiled(project, scenarioId, JSON.parse(scenario)) : undefined,
      },
    ]),
  );
  const changed = await tx.changedPage.findMany({
    where: { projectId },
    orderBy: [{ revision: "asc" }, { pageId: "asc" }],
  });
  for (const { revision, pageId, path, before, after } of changed) {
    history.get(revision)?.pages.push({
      pageId,
      path,
      before: JSON.parse(before ?? "null"),
      after: JSON.parse(after ?? "null"),
    });
  }
  return { threads, history: [...history.values()] };
}

/** For a project that has just been given its pages. The file's history replaces the record of that. */
export async function writeDiscussion(
  tx: Transaction,
  project: Parts,
  { threads, history }: Discussion,
): Promise<void> {
  const projectId = project.id;
  const data = threads.flatMap(({ comments: [first, ...replies], ...thread }) => {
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
  await tx.comment.createMany({ data });
  if (history.length === 0) return;

  await tx.change.deleteMany({ where: { projectId } });
  await tx.change.createMany({
    data: history.map(({ pages, scenario, details, ...change }, revision) => ({
      ...change,
      details: details && JSON.stringify(details),
      ...(scenario && fromFiled(project, scenario)),
      projectId,
      revision,
    })),
  });
  const changed = history.flatMap(({ pages }, revision) =>
    pages.map(({ before, after, ...page }) => ({
      ...page,
      revision,
      before: before && JSON.stringify(before),
      after: after && JSON.stringify(after),
    })),
  );
  await insertChangedPages(tx, projectId, changed);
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
