import type { ProjectScope, ViewerAccess } from "@/lib/server/access/scopes";
import { listThreads } from "@/lib/server/comments/reads";
import type { Thread } from "@/lib/server/comments/schema";
import { db } from "@/lib/server/db/client";
import { readProject, type ProjectInfo } from "@/lib/server/projects/reads";
import { readStoredResult } from "@/lib/server/results/reads";
import { findChosenScenario, type ScenarioInfo } from "@/lib/server/scenarios/reads";
import { quickWorker } from "@/lib/server/workers/pool";
import { excerpt, type Excerpt } from "./excerpt";
import type { ReportContent } from "./tasks";
import type * as tasks from "./tasks";

type Solve = NonNullable<ScenarioInfo["result"]>;

export interface Report extends ReportContent, Solve {
  project: ProjectInfo;
  scenarioName: string;
  /** Only for a member. Comments are written to the planners, and anyone may hold the link. */
  threads: Excerpt<Thread>;
}

/** The report on the chosen scenario. None until one has been chosen and solved. */
export async function findReport(scope: ViewerAccess | ProjectScope): Promise<Report | undefined> {
  const scenario = await findChosenScenario(scope);
  if (!scenario?.result) return undefined;
  const content = await quickWorker<typeof tasks>().writeReport(
    await readStoredResult(scope, scenario.id),
  );
  const project = await readProject(scope);
  const threads = excerpt("planner" in scope ? await listThreads(scope) : []);
  return { project, scenarioName: scenario.name, threads, ...scenario.result, ...content };
}

export async function isReportShared({ projectId }: ViewerAccess): Promise<boolean> {
  const where = { id: projectId, reportTokenHash: { not: null } };
  return (await db().project.count({ where })) > 0;
}
