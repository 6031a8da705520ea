import type { FoundList } from "@/lib/crawl/learn/found-lists";
import type { CrawlChoices } from "@/lib/crawl/limits";
import { describeCrawl, type CrawlNote, type CrawlReport } from "@/lib/crawl/report";
import type { Page } from "@/lib/plan/schema";
import { titleFromPath } from "@/lib/plan/titles";
import type { ProjectScope, ViewerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import { findJob, SERVER_STOPPED } from "@/lib/server/jobs/reads";
import type { JobState } from "@/lib/server/jobs/schema";
import {
  SOURCES,
  type CrawlRequest,
  type CrawlState,
  type Findings,
  type FoundEntry,
} from "./schema";

export const CRAWL_SUBJECT = "crawl";

/** Enough for every menu of a large site. The lists' entries come last, and are the ones cut. */
const MOST_ENTRIES = 10_000;
const HOW_TO_RENDER = "Crawl again with the site's scripts to read it.";

export interface CrawlSummary {
  address: string;
  render: boolean;
  crawledAt: Date;
  needsRendering: boolean;
  /** The first says what was read. */
  notes: CrawlNote[];
  entries: FoundEntry[];
  lists: FoundList[];
}

/** The message of a job that failed for any reason but that its server stopped. */
export function failureOf(job: JobState | undefined): string | undefined {
  return job?.status === "failed" && job.message !== SERVER_STOPPED ? job.message : undefined;
}

/** The project's crawl, if one is under way or the latest has failed. */
export async function readCrawlState(scope: ProjectScope): Promise<CrawlState | null> {
  const run = await db().crawlRun.findUnique({
    where: { projectId: scope.projectId },
    omit: { checkpoint: true, found: true },
  });
  const job = await findJob(scope, CRAWL_SUBJECT);
  // The job outlasts its run while it starts the solve, which a waiting screen should find under way.
  if (!run) return job && "id" in job ? { status: "finishing", pages: 0, waiting: 0 } : null;
  const { purpose, address, render, pages, waiting } = run;
  const state = { request: { purpose, address, render }, pages, waiting };
  const failure = run.failure ?? failureOf(job);
  if (failure !== undefined) return { ...state, status: "failed", failure };
  if (await db().crawlRun.count({ where: { id: run.id, found: { not: null } } }))
    return { ...state, status: "read" };
  if (job?.status === "failed") return { ...state, status: "interrupted" };
  if (run.stopRequested || job?.status === "done") return { ...state, status: "finishing" };
  return { ...state, status: job?.status === "running" ? "reading" : "queued" };
}

/** Whether the project has been crawled, or a crawl of it has been started. */
export async function hasCrawl({ projectId: id }: ProjectScope): Promise<boolean> {
  const OR = [{ crawl: { isNot: null } }, { crawlRun: { isNot: null } }];
  return (await db().project.count({ where: { id, OR } })) > 0;
}

export async function readCrawlChoices({ projectId: id }: ProjectScope): Promise<CrawlChoices> {
  return JSON.parse((await db().project.findUniqueOrThrow({ where: { id } })).crawlChoices);
}

/** Where to crawl next: as the last time, or else the project's own home page. */
export async function readCrawlAddress({
  projectId: id,
}: ViewerAccess): Promise<Pick<CrawlRequest, "address" | "render">> {
  const { site, home, crawl } = await db().project.findUniqueOrThrow({
    where: { id },
    select: { site: true, home: true, crawl: { select: { address: true, render: true } } },
  });
  return crawl ?? { address: site ? site + home.replace(/[^/]*$/, "") : "", render: false };
}

export async function readCrawlSummary({
  projectId,
}: ViewerAccess): Promise<CrawlSummary | undefined> {
  const crawl = await db().crawl.findUnique({ where: { projectId } });
  if (!crawl) return undefined;
  const { address, render, crawledAt } = crawl;
  const { plan, report }: Findings = JSON.parse(crawl.findings);
  return {
    address,
    render,
    crawledAt,
    needsRendering: report.needsRendering,
    notes: describeCrawl(report, HOW_TO_RENDER),
    entries: entriesOf(plan.pages, report.origins),
    lists: report.lists ?? [],
  };
}

function entriesOf(pages: Page[], origins: CrawlReport["origins"]): FoundEntry[] {
  const labels = new Map<string | undefined, string>();
  const entries = pages.flatMap((page): FoundEntry | [] => {
    const { path, menuText, heading, title, parent, link, linkless } = page;
    if (!Object.hasOwn(origins, path)) return [];
    const label = menuText ?? heading ?? title ?? titleFromPath(path);
    labels.set(path, label);
    const target = linkless ? undefined : (link ?? path);
    return { path, label, under: labels.get(parent), target, ...origins[path] };
  });
  return entries
    .sort((a, b) => SOURCES.indexOf(a.source) - SOURCES.indexOf(b.source))
    .slice(0, MOST_ENTRIES);
}
