import { InputError } from "@/lib/plan/errors";
import { canEdit, type ProjectScope, type ViewerAccess } from "@/lib/server/access/scopes";
import { selectEncodedAttempts } from "@/lib/server/db/attempt-reads";
import { db } from "@/lib/server/db/client";
import { isId } from "@/lib/server/ids";
import { listScenarioNames } from "@/lib/server/scenarios/reads";
import { quickWorker } from "@/lib/server/workers/pool";
import type { Design } from "@/lib/study/design";
import { TODAY } from "./schema";
import type * as tasks from "./tasks";
import type { Analysis, StudyData } from "./tasks";

export interface StudyInfo {
  id: string;
  name: string;
  design: Design;
  /** "read" is from another tool's results. */
  status: "draft" | "open" | "closed" | "read";
  token: string | null;
  closesAt: Date | null;
  source: string | null;
  createdAt: Date;
  /** How many have started. From the first on, the tasks are fixed. */
  started: number;
}

/** The newest first. Only editors are given a study's link. */
export async function listStudies(access: ViewerAccess, id?: string): Promise<StudyInfo[]> {
  const studies = await db().study.findMany({
    where: { id, projectId: access.projectId },
    omit: { variants: true, projectId: true },
    include: { _count: { select: { participants: true } } },
    orderBy: [{ createdAt: "desc" }, { id: "asc" }],
  });
  return studies.map(({ design, _count, ...study }) => {
    const { source, token, closesAt } = study;
    const hasEnded = closesAt !== null && closesAt <= new Date();
    const isDraft = !token && _count.participants === 0;
    return {
      ...study,
      token: canEdit(access) ? token : null,
      design: JSON.parse(design),
      status: source ? "read" : isDraft ? "draft" : hasEnded || !token ? "closed" : "open",
      started: _count.participants,
    };
  });
}

export async function findStudy(access: ViewerAccess, id: string): Promise<StudyInfo | undefined> {
  return isId(id) ? (await listStudies(access, id)).at(0) : undefined;
}

export const NO_STUDY = "This study has been deleted.";

async function readData({ projectId }: ProjectScope, studyId: string): Promise<StudyData> {
  const study = await db().study.findFirst({ where: { id: studyId, projectId } });
  if (!study) throw new InputError(NO_STUDY);
  // Attempts first: each then has its participant, though more are joining.
  const attempts = await selectEncodedAttempts(db(), studyId);
  const people = await db().participant.findMany({
    where: { studyId },
    omit: { studyId: true, secretHash: true },
    orderBy: { number: "asc" },
  });
  return {
    variants: study.variants,
    tasks: (JSON.parse(study.design) as Design).tasks,
    people,
    attempts,
  };
}

export async function readAnalysis(scope: ProjectScope, studyId: string): Promise<Analysis> {
  return quickWorker<typeof tasks>().analyseStudy(await readData(scope, studyId));
}

export async function readAttemptsFile(access: ViewerAccess, studyId: string): Promise<string> {
  return quickWorker<typeof tasks>().writeAttempts(await readData(access, studyId));
}

/** The menus that can be tested: Today, if the site has been read, and each scenario. */
export async function listSources(access: ViewerAccess): Promise<{ id: string; name: string }[]> {
  const hasToday = (await db().reading.count({ where: { projectId: access.projectId } })) > 0;
  const scenarios = (await listScenarioNames(access)).map(({ id, name }) => ({ id, name }));
  return hasToday ? [{ id: TODAY, name: "Today" }, ...scenarios] : scenarios;
}
