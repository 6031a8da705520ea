import { canEdit, findViewerAccess } from "@/lib/server/access/scopes";
import { db, transaction } from "@/lib/server/db/client";
import { findJob } from "@/lib/server/jobs/reads";
import { deleteJob } from "@/lib/server/jobs/writes";
import { log } from "@/lib/server/log";
import { onShutdown } from "@/lib/server/shutdown";
import { startCrawlJob } from "./job";
import { CRAWL_SUBJECT, failureOf } from "./reads";

/** Another instance may stop at any time, so one look at the start would not do. */
const LOOK_EVERY_MS = 5_000;

const NOT_AN_EDITOR = "Whoever started the crawl can no longer edit this project. Start it again.";

/** Takes up interrupted crawls, now and for as long as the server runs. */
export function watchCrawls(): void {
  const look = (): void =>
    void resumeCrawls().catch((err: unknown) => log.error({ err }, "A crawl could not be resumed"));
  const timer = setInterval(look, LOOK_EVERY_MS).unref();
  onShutdown(() => clearInterval(timer));
  look();
}

/** Starts a new job for each crawl whose server has stopped. */
export async function resumeCrawls(): Promise<void> {
  const runs = await db().crawlRun.findMany({
    where: { failure: null, found: null },
    select: { id: true, projectId: true, userId: true },
  });
  for (const { id, projectId, userId } of runs) {
    const fail = (failure: string): Promise<unknown> =>
      transaction(async (tx) => {
        const { count } = await tx.crawlRun.updateMany({ where: { id }, data: { failure } });
        if (count > 0) await deleteJob(tx, projectId, CRAWL_SUBJECT);
      });
    const planner = await db().user.findUnique({ where: { id: userId } });
    const access = planner && (await findViewerAccess(planner, projectId));
    if (!access || !canEdit(access)) {
      await fail(NOT_AN_EDITOR);
      continue;
    }
    const job = await findJob(access, CRAWL_SUBJECT);
    // A job is kept only for a day, so its failure is copied to the run.
    const failure = failureOf(job);
    if (failure !== undefined) await fail(failure);
    else if (!job || !("id" in job)) await startCrawlJob(access, id);
  }
}
