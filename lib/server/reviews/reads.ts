import type { ViewerAccess } from "@/lib/server/access/scopes";
import { hashToken } from "@/lib/server/access/tokens";
import { db } from "@/lib/server/db/client";
import type { JobState } from "@/lib/server/jobs/schema";
import { startJob } from "@/lib/server/jobs/writes";
import { readRevision } from "@/lib/server/pages/revision";
import { readStoredResult } from "@/lib/server/results/reads";
import { findScenario } from "@/lib/server/scenarios/reads";
import { readBase, readRules } from "@/lib/server/scenarios/rules";
import { requireWorkingScenario } from "@/lib/server/scenarios/working";
import { quickWorker } from "@/lib/server/workers/pool";
import type * as tasks from "./tasks";
import type { ReviewSource, TodaysReview, Wishes } from "./tasks";

async function readSource(
  access: ViewerAccess,
  scenarioId: string | undefined,
): Promise<ReviewSource> {
  const where = { projectId: access.projectId };
  const crawl = await db().crawl.findUnique({ where });
  const reading = await db().reading.findFirst({
    where,
    select: { source: true },
    orderBy: { number: "desc" },
  });
  return {
    ...(await readBase(access)),
    rules: scenarioId === undefined ? undefined : await readRules(access, scenarioId),
    // A later import may have changed the links that the crawl spoke of.
    findings: crawl?.address === reading?.source ? crawl?.findings : undefined,
  };
}

export async function readReview(
  access: ViewerAccess,
  scenarioId: string | undefined,
): Promise<TodaysReview> {
  return quickWorker<typeof tasks>().reviewToday(await readSource(access, scenarioId));
}

export async function readDismissed({ projectId: id }: ViewerAccess): Promise<string[]> {
  return JSON.parse((await db().project.findUniqueOrThrow({ where: { id } })).dismissed);
}

/** Each price takes solves, so it is a job, which serves until the project changes. */
export async function startRemedyPricing(
  access: ViewerAccess,
  ids: string[],
): Promise<JobState<Record<string, string>>> {
  const scenarioId = await requireWorkingScenario(access);
  return startJob(access, {
    subject: `remedies/${await readRevision(access)}/${hashToken(JSON.stringify(ids))}`,
    lane: "long",
    earlier: "share",
    work: async ({ worker }) =>
      worker<typeof tasks>().priceRemedies({ ...(await readSource(access, scenarioId)), ids }),
  });
}

export async function readWishes(
  access: ViewerAccess,
  scenarioId: string | undefined,
): Promise<Wishes> {
  const result =
    scenarioId === undefined ? undefined : (await findScenario(access, scenarioId))?.result;
  const stored =
    scenarioId && result && !result.stale ? await readStoredResult(access, scenarioId) : undefined;
  return quickWorker<typeof tasks>().listWishes({ ...(await readBase(access)), stored });
}
