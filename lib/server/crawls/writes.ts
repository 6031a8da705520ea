import type { MergeChoices } from "@/lib/merge/merge";
import { InputError } from "@/lib/plan/errors";
import type { EditorAccess, ViewerAccess } from "@/lib/server/access/scopes";
import { db, transaction, type CrawlRunRow } from "@/lib/server/db/client";
import type { MergePreview } from "@/lib/server/merging/schema";
import { readMergeBasis, storeMerge } from "@/lib/server/merging/store";
import { solveFirstScenario } from "@/lib/server/results/solving";
import { findChosenScenario } from "@/lib/server/scenarios/reads";
import { quickWorker, type Worker } from "@/lib/server/workers/pool";
import { checkCrawl } from "./checking";
import type { Found } from "./schema";
import type * as tasks from "./tasks";

type Waiting = Pick<CrawlRunRow, "id" | "address" | "render"> & Pick<Found, "found">;

/** What the crawl that waits would change. */
export async function previewWaitingCrawl(
  access: ViewerAccess,
  choices: MergeChoices,
): Promise<MergePreview> {
  const { found } = await findWaiting(access);
  return quickWorker<typeof tasks>().previewCrawl({
    basis: await readMergeBasis(access),
    found,
    choices,
  });
}

export async function takeWaitingCrawl(access: EditorAccess, choices: MergeChoices): Promise<void> {
  await takeCrawl(access, await findWaiting(access), choices, quickWorker);
}

async function findWaiting({ projectId }: ViewerAccess): Promise<Waiting> {
  const run = await db().crawlRun.findUnique({ where: { projectId } });
  if (!run?.found) throw new InputError("Somebody has just taken or discarded this reading.");
  return { ...run, found: run.found };
}

/** Makes a crawl Today, and brings the plan along. It is a check of the agreed plan too. */
export async function takeCrawl(
  access: EditorAccess,
  { id, address, render, found }: Waiting,
  choices: MergeChoices,
  worker: Worker,
): Promise<void> {
  const where = { projectId: access.projectId };
  let facts: Found["facts"] | undefined;
  await storeMerge(access, {
    source: address,
    action: "crawl",
    async workOut(basis) {
      const suggestions = await db().suggestion.findMany({ where });
      return worker<typeof tasks>().mergeCrawl({ basis, found, choices, suggestions });
    },
    async alsoWrite(tx, { findings, suggestions, ...writes }) {
      if ((await tx.crawlRun.deleteMany({ where: { id, failure: null } })).count === 0)
        return false;
      await tx.suggestion.deleteMany({ where });
      await tx.suggestion.createMany({ data: suggestions.map((row) => ({ ...row, ...where })) });
      // It spoke of the site as it was known before.
      await tx.siteCheck.deleteMany({ where });
      await tx.crawl.deleteMany({ where });
      await tx.crawl.createMany({ data: { ...where, address, render, findings } });
      facts = writes.facts;
      return true;
    },
  });
  if (!facts) return;

  const agreed = await findChosenScenario(access);
  if (agreed?.publishedAt && agreed.result && !facts.stopped) {
    await transaction(await checkCrawl(access, agreed, { address, found, facts }, worker));
  }
  await solveFirstScenario(access);
}
