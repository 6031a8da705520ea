import { randomUUID } from "node:crypto";
import { BroadcastChannel } from "node:worker_threads";
import { InputError } from "@/lib/plan/errors";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { config } from "@/lib/server/config";
import { db, transaction, type CrawlRunRow } from "@/lib/server/db/client";
import { startJob, type JobTools } from "@/lib/server/jobs/writes";
import { log } from "@/lib/server/log";
import { readStoredResult } from "@/lib/server/results/reads";
import { solveFirstScenario } from "@/lib/server/results/solving";
import { listScenarios } from "@/lib/server/scenarios/reads";
import { readScenarioSource } from "@/lib/server/scenarios/rules";
import { CRAWL_SUBJECT, readFindings } from "./reads";
import type { Crawled, CrawlProgress, Verdict } from "./schema";
import type * as tasks from "./tasks";
import { writeCrawl, writeSiteCheck } from "./writes";

/** Carries out a crawl from its checkpoint, or from its start. The run's row goes when it is done. */
export async function startCrawlJob(access: EditorAccess, runId: string): Promise<void> {
  await startJob(access, {
    subject: CRAWL_SUBJECT,
    lane: "crawl",
    earlier: "replace",
    async work(tools) {
      const where = { id: runId, failure: null };
      const run = await db().crawlRun.findFirst({ where });
      if (!run) return null;
      const crawled = await read(run, tools);
      const isMerge = run.purpose === "merge";
      const verdict = isMerge ? undefined : await check(access, crawled, tools);

      let hasChanged = false;
      await tools.commit(async (tx) => {
        if ((await tx.crawlRun.deleteMany({ where })).count === 0) return;
        await (verdict
          ? writeSiteCheck(tx, access, run, verdict)
          : writeCrawl(tx, access, run, crawled));
        hasChanged = isMerge;
      });
      if (hasChanged) await solveFirstScenario(access);
      return null;
    },
  });
}

async function read(run: CrawlRunRow, { worker }: JobTools): Promise<Crawled> {
  const channel = randomUUID();
  const listener = new BroadcastChannel(channel);
  let saving = Promise.resolve();
  listener.onmessage = (event) => {
    const { data } = event as { data: CrawlProgress };
    saving = saving.then(() => saveProgress(run.id, data));
  };
  const { crawlPages: maxPages, crawlHosts: allowedHosts } = config();
  try {
    return await worker<typeof tasks>().crawlSite({ ...run, maxPages, allowedHosts, channel });
  } finally {
    listener.close();
    await saving;
  }
}

async function saveProgress(id: string, data: CrawlProgress): Promise<void> {
  try {
    await transaction((tx) => tx.crawlRun.updateMany({ where: { id }, data }));
  } catch (err) {
    log.error({ err }, "A crawl's progress could not be saved");
  }
}

/** Holds the site against the chosen scenario, or else the first. */
async function check(
  access: EditorAccess,
  { plan: live, report }: Crawled,
  { worker }: JobTools,
): Promise<Verdict> {
  const scenarios = await listScenarios(access);
  const scenario = scenarios.find(({ chosen }) => chosen) ?? scenarios.at(0);
  if (!scenario) {
    throw new InputError("This project has no scenario to check the site against. Add one first.");
  }
  const sections = await worker<typeof tasks>().auditSite({
    source: scenario.publishedAt ? undefined : await readScenarioSource(access, scenario.id),
    stored: scenario.result && (await readStoredResult(access, scenario.id)),
    live,
    previous: (await readFindings(access))?.plan,
  });
  const { pages, stopped, needsRendering } = report;
  return { scenario: scenario.name, pages, stopped, needsRendering, sections };
}
