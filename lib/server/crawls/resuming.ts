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

/** The crawl itself may be what stops the server. */
const MOST_RESTARTS = 4;
const KEEPS_DYING =
  "The server stopped five times during this crawl, so it was given up. Leave out the site's heaviest paths, and crawl again.";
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
    select: { id: true, projectId: true, userId: true, restarts: true },
  });
  for (const { id, projectId, userId, restarts } of runs) {
    const fail = (failure: string): Promise<unknown> =>
      transaction(async (tx) => {
        const { count } = await tx.crawlRun.updateMany({
          where: { id },
          data: { failure, signIn: null },
        });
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
    else if (job && "id" in job) continue;
    else if (restarts >= MOST_RESTARTS) await fail(KEEPS_DYING);
    else {
      await transaction((tx) =>
        tx.crawlRun.updateMany({ where: { id }, data: { restarts: restarts + 1 } }),
      );
      await startCrawlJob(access, id);
    }
  }
}
