import { InputError } from "@/lib/plan/errors";
import { parsePlan } from "@/lib/plan/parse";
import type { Planner } from "@/lib/server/access/planner";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { importProjectFile, isProjectFile } from "@/lib/server/backup/import-project";
import { readEncodedPlan, readPlan } from "@/lib/server/pages/reads";
import { createProject } from "@/lib/server/projects/writes";
import { solveFirstScenario } from "@/lib/server/results/solving";
import { readBudgets } from "@/lib/server/owners/reads";
import { quickWorker } from "@/lib/server/workers/pool";
import type { ImportTask } from "./latest-import";
import type { ImportRequest, Preview } from "./schema";
import type * as tasks from "./tasks";
import { changedMeanwhile, writeChanges } from "./writes";

/** What the files would make of a new project, or do to an existing one. Nothing is saved. */
export async function previewImport(
  request: ImportRequest,
  access?: EditorAccess,
): Promise<Preview> {
  const project = access && (await readEncodedPlan(access));
  return quickWorker<typeof tasks>().previewFiles({
    ...(await toTask(request, project?.site)),
    project,
    budgets: access && (await readBudgets(access)),
  });
}

/** Makes a project of the files, and starts its first solve. */
export async function importProject(
  planner: Planner,
  name: string,
  request: ImportRequest,
): Promise<EditorAccess> {
  const { plan, suggestions } = await quickWorker<typeof tasks>().planFromFiles(
    await toTask(request),
  );
  const access = await createProject(planner, name, plan, suggestions);
  await solveFirstScenario(access);
  return access;
}

export async function openProjectFile(planner: Planner, file: Blob): Promise<EditorAccess> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isProjectFile(bytes)) return importProjectFile(planner, bytes);
  throw new InputError(
    "It is not a project file, whose name ends in .clickplan. If it lists pages, add it under Files.",
  );
}

/** A site that does not exist yet starts with its home page. */
export function createBlankProject(planner: Planner, name: string): Promise<EditorAccess> {
  return createProject(
    planner,
    name,
    parsePlan({ pages: [{ path: "/", title: "Home", planned: true }] }),
  );
}

/** Merges files into a project, if that still makes exactly the changes that were previewed. */
export async function mergeImport(
  access: EditorAccess,
  request: ImportRequest,
  digest: string,
): Promise<void> {
  const basis = await readPlan(access);
  const { files, options } = await toTask(request, basis.plan.site);
  const changes = await quickWorker<typeof tasks>().changesFromFiles({
    files,
    options: { ...options, into: basis.plan },
    basis: { projectId: access.projectId, revision: basis.revision },
  });
  if (changes.digest !== digest) throw changedMeanwhile();
  await writeChanges(access, basis, changes);
  await solveFirstScenario(access);
}

/** A project that has a site keeps it, whatever the request says. */
async function toTask(
  { files, site, keepEntries, clearLimits, flagVanished }: ImportRequest,
  projectSite?: string | null,
): Promise<ImportTask> {
  const read = files.map(async ({ name, content, options }) => ({
    name,
    options,
    bytes: new Uint8Array(await content.arrayBuffer()),
  }));
  return {
    files: await Promise.all(read),
    options: {
      site: projectSite ? undefined : site,
      keepEntries,
      clearLimits,
      flagVanished,
      flagInSitemap: true,
      inAnyOrder: true,
    },
  };
}
