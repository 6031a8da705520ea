import type { ProjectScope, ViewerAccess } from "@/lib/server/access/scopes";
import { listThreads } from "@/lib/server/comments/reads";
import type { Thread } from "@/lib/server/comments/schema";
import { db } from "@/lib/server/db/client";
import { readProject, type ProjectInfo } from "@/lib/server/projects/reads";
import { listAnswers } from "@/lib/server/publishing/reads";
import { readStoredResult } from "@/lib/server/results/reads";
import { findChosenScenario, type ScenarioInfo } from "@/lib/server/scenarios/reads";
import { quickWorker } from "@/lib/server/workers/pool";
import { excerpt, type Excerpt } from "./excerpt";
import type * as tasks from "./tasks";
import type { ReportContent } from "./tasks";

type Solve = NonNullable<ScenarioInfo["result"]>;

export interface Report extends ReportContent, Solve {
  project: ProjectInfo;
  scenarioId: string;
  scenarioName: string;
  /** Whether each owner agrees, or has yet to say. Their reasons are for the planners. */
  answers: { name: string; agrees: boolean | undefined }[];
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
  const owners = scenario.publishedAt ? await listAnswers(scope, scenario.id) : [];
  const answers = owners.map(({ name, answer }) => ({ name, agrees: answer?.agrees }));
  return {
    project,
    scenarioId: scenario.id,
    scenarioName: scenario.name,
    answers,
    threads,
    ...scenario.result,
    ...content,
  };
}

/** The site map of the report's scenario. None while there is no report. */
export async function findSharedMap(
  scope: ProjectScope,
): Promise<{ title: string; drawn: string } | undefined> {
  const scenario = await findChosenScenario(scope);
  if (!scenario?.result) return undefined;
  const drawn = await quickWorker<typeof tasks>().writeSharedMap(
    await readStoredResult(scope, scenario.id),
  );
  return { title: (await readProject(scope)).name, drawn };
}

export async function isReportShared({ projectId }: ViewerAccess): Promise<boolean> {
  const where = { id: projectId, reportTokenHash: { not: null } };
  return (await db().project.count({ where })) > 0;
}
