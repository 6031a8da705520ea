import { InputError } from "@/lib/plan/errors";
import type { OwnerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import { startExplanation } from "@/lib/server/explanations/jobs";
import type { Reasons } from "@/lib/server/explanations/tasks";
import type { JobState } from "@/lib/server/jobs/schema";
import { readStoredResult } from "@/lib/server/results/reads";
import { quickWorker } from "@/lib/server/workers/pool";
import { notYourPage } from "./own-pages";
import type { PageQuery } from "./schema";
import { pagesOf } from "./spending";
import type * as tasks from "./tasks";
import type { Holding, Places } from "./tasks";

/** The only result that owners may see. */
interface ChosenResult {
  scenarioId: string;
  solvedAt: Date;
}

/** It does not check whether the result is stale: that reads every page, after every owner's save. */
export function findChosenResult({ projectId }: OwnerAccess): Promise<ChosenResult | null> {
  return db().storedResult.findFirst({
    where: { scenario: { projectId, chosen: true } },
    select: { scenarioId: true, solvedAt: true },
  });
}

/** What the owner got. */
export async function readPlaces(access: OwnerAccess, query: PageQuery): Promise<Places> {
  const holding = await readHolding(access, await chosenScenarioId(access));
  return quickWorker<typeof tasks>().listPlaces({ ...holding, query });
}

/** And why. `path` is the page's in the result. */
export async function explainPlace(access: OwnerAccess, path: string): Promise<JobState<Reasons>> {
  const scenarioId = await chosenScenarioId(access);
  const holding = await readHolding(access, scenarioId);
  if (!(await quickWorker<typeof tasks>().holdsPage({ ...holding, path }))) throw notYourPage();
  return startExplanation(access, { scenarioId, path });
}

async function readHolding(access: OwnerAccess, scenarioId: string): Promise<Holding> {
  const { identities, ...stored } = await readStoredResult(access, scenarioId);
  const pages = await db().page.findMany({
    where: pagesOf(access.ownerId),
    select: { id: true, path: true, title: true },
    orderBy: { position: "asc" },
  });
  return { stored, identities, ownerId: access.ownerId, pages };
}

async function chosenScenarioId(access: OwnerAccess): Promise<string> {
  const chosen = await findChosenResult(access);
  if (!chosen) throw new InputError("The web team has not published a plan yet.");
  return chosen.scenarioId;
}
