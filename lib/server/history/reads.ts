import { groupBy } from "@/lib/plan/group-by";
import { countOf } from "@/lib/plan/words";
import type { ViewerAccess } from "@/lib/server/access/scopes";
import { readChangesOfPage, sampleChangedPages } from "@/lib/server/db/changed-pages";
import { db } from "@/lib/server/db/client";
import { ACTIONS, type Action, type Details } from "@/lib/server/pages/history";
import { lookupKey } from "@/lib/server/pages/lookup-key";
import { titleOfRow } from "@/lib/server/pages/rows";
import type { ScenarioRecord } from "@/lib/server/scenarios/schema";
import { describePages, type PageInHistory } from "./page-words";

const CHANGES_LISTED = 25;
const PAGES_NAMED = 5;

export interface PastChange {
  revision: number;
  authorName: string;
  /** "edited pages" */
  action: string;
  madeAt: Date;
  pageCount: number;
  /** The first few, each with what became of it: "Limit: none → 2". */
  pages: PageInHistory[];
  /** What it did to owners, members or answers. */
  lines: string[];
  canUndo: boolean;
  /** Set if it was made to a scenario, and not to pages. */
  scenario?: ChangedScenario;
}

export interface ChangedScenario extends Pick<ScenarioRecord, "name" | "lines"> {
  /** None once it has been deleted. */
  id: string | undefined;
  canRestore: boolean;
}

export interface History {
  /** Newest first. */
  changes: PastChange[];
  hasOlder: boolean;
  /** The project's revision when it was read. */
  seen: number;
}

export async function findPage(
  { projectId }: ViewerAccess,
  path: string,
): Promise<{ id: number; title: string } | undefined> {
  const page = await db().page.findFirst({ where: { projectId, key: lookupKey(path) } });
  if (page) return { id: page.id, title: titleOfRow(page) };
  const deleted = await db().changedPage.findFirst({
    where: { projectId, path },
    orderBy: { revision: "desc" },
  });
  return deleted ? { id: deleted.pageId, title: path } : undefined;
}

/** The changes to a project, or to one of its pages, that came before a revision. */
export async function readHistory(
  { projectId }: ViewerAccess,
  { pageId, before }: { pageId?: number; before?: number } = {},
): Promise<History> {
  const { revision: seen } = await db().project.findUniqueOrThrow({ where: { id: projectId } });
  const ofPage =
    pageId === undefined
      ? undefined
      : (await readChangesOfPage(db(), projectId, pageId))
          .filter(({ revision }) => revision < (before ?? Infinity))
          .slice(-CHANGES_LISTED - 1);
  const rows = await db().change.findMany({
    where: { projectId, revision: { lt: before, in: ofPage?.map(({ revision }) => revision) } },
    orderBy: { revision: "desc" },
    take: CHANGES_LISTED + 1,
  });
  const scenarios = await db().scenario.findMany({ where: { projectId }, select: { id: true } });
  const changes: PastChange[] = [];
  for (const { revision, authorName, action, madeAt, ...row } of rows.slice(0, CHANGES_LISTED)) {
    const id = scenarios.find((one) => one.id === row.scenarioId)?.id;
    const { pages, count: pageCount } = ofPage
      ? { pages: ofPage.filter((page) => page.revision === revision), count: 1 }
      : await sampleChangedPages(db(), projectId, revision, PAGES_NAMED);
    const details: Details | undefined = row.details ? JSON.parse(row.details) : undefined;
    const scenario = row.scenario ? describeScenario(id, JSON.parse(row.scenario)) : undefined;
    changes.push({
      lines: details?.lines ?? [],
      canUndo: pages.length > 0 || details?.owners !== undefined || scenario?.canRestore === true,
      revision,
      authorName,
      action: ACTIONS[action as Action],
      madeAt,
      pageCount,
      pages: await describePages(projectId, pages),
      scenario,
    });
  }
  return { changes, hasOlder: rows.length > CHANGES_LISTED, seen };
}

function describeScenario(
  id: string | undefined,
  { name, lines, undo }: ScenarioRecord,
): ChangedScenario {
  return { id, name, lines, canRestore: id !== undefined && undo !== undefined };
}

/** Whose changes going back to just before one would take back, besides that change: "Admissions (3)". */
export async function listLaterWork(
  { projectId }: ViewerAccess,
  { revision, pageId, scenarioId }: { revision: number; pageId?: number; scenarioId?: string },
): Promise<string[]> {
  const changes = await db().change.findMany({
    where: {
      projectId,
      revision: { gt: revision },
      ...(scenarioId ? { scenarioId } : { pages: { some: {} } }),
    },
    select: { revision: true, authorName: true, scenario: true },
  });
  const ofPage =
    pageId === undefined || scenarioId
      ? undefined
      : new Set((await readChangesOfPage(db(), projectId, pageId)).map((one) => one.revision));
  const reversible = changes
    .filter((change) => !ofPage || ofPage.has(change.revision))
    .filter(({ scenario }) => !scenario || JSON.parse(scenario).undo);
  return Array.from(
    groupBy(reversible, ({ authorName }) => authorName),
    ([name, { length }]) => `${countOf(length, "later change")} by ${name}`,
  );
}
