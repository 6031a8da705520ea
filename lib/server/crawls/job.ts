import { randomUUID } from "node:crypto";
import { BroadcastChannel } from "node:worker_threads";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { config } from "@/lib/server/config";
import { db, transaction, type CrawlRunRow } from "@/lib/server/db/client";
import { startJob, type JobTools } from "@/lib/server/jobs/writes";
import { log } from "@/lib/server/log";
import { readMergeBasis } from "@/lib/server/merging/store";
import { agreedPlanOf, readBase } from "@/lib/server/scenarios/rules";
import { checkCrawl, scenarioToCheck } from "./checking";
import { CRAWL_SUBJECT, readCrawlChoices } from "./reads";
import type { CrawlProgress, Found } from "./schema";
import { openSignIn } from "./sign-in";
import type * as tasks from "./tasks";
import { takeCrawl } from "./writes";

/** Carries out a crawl from its checkpoint, or from its start. One that finds the site changed waits for a planner. */
export async function startCrawlJob(access: EditorAccess, runId: string): Promise<void> {
  await startJob(access, {
    subject: CRAWL_SUBJECT,
    lane: "crawl",
    earlier: "replace",
    async work(tools) {
      const where = { id: runId, failure: null };
      const run = await db().crawlRun.findFirst({ where });
      if (!run) return null;
      const scenario =
        run.purpose === "check" ? await scenarioToCheck(access, run.scenarioId) : undefined;
      const crawled = await read(access, run, tools);

      if (scenario) {
        // It may have been changed while the site was read.
        const latest = await scenarioToCheck(access, scenario.id);
        const write = await checkCrawl(access, latest, { ...run, ...crawled }, tools.worker);
        await tools.commit(async (tx) => {
          if ((await tx.crawlRun.deleteMany({ where })).count > 0) await write(tx);
        });
        return null;
      }

      const { found } = crawled;
      const preview = await tools
        .worker<typeof tasks>()
        .previewCrawl({ basis: await readMergeBasis(access), found });
      const isNews = (preview.steps?.total ?? 0) + preview.clashes.length > 0;
      if (!isNews) await takeCrawl(access, { ...run, found }, {}, tools.worker);
      else
        await tools.commit((tx) =>
          tx.crawlRun.updateMany({
            where,
            data: { found, pages: crawled.facts.pages, checkpoint: null, signIn: null },
          }),
        );
      return null;
    },
  });
}

async function read(access: EditorAccess, run: CrawlRunRow, { worker }: JobTools): Promise<Found> {
  const agreed = await db().storedResult.findFirst({
    where: { scenario: agreedPlanOf(access) },
    select: { plan: true },
  });
  const known = { ...(await readBase(access)), agreed: agreed?.plan };
  const channel = randomUUID();
  const listener = new BroadcastChannel(channel);
  let saving = Promise.resolve();
  listener.onmessage = (event) => {
    const { data } = event as { data: CrawlProgress };
    saving = saving.then(() => saveProgress(run.id, data));
  };
  const { crawlPages: maxPages, crawlHosts: allowedHosts } = config();
  try {
    return await worker<typeof tasks>().crawlSite({
      ...run,
      choices: await readCrawlChoices(access),
      signIn: run.signIn === null ? undefined : await openSignIn(run.signIn),
      known,
      maxPages,
      allowedHosts,
      channel,
    });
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
