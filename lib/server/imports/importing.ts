import { InputError } from "@/lib/plan/errors";
import { parsePlan } from "@/lib/plan/parse";
import type { Planner } from "@/lib/server/access/planner";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { importProjectFile, isProjectFile } from "@/lib/server/backup/import-project";
import { readMergeBasis, storeMerge } from "@/lib/server/merging/store";
import { readBudgets } from "@/lib/server/owners/reads";
import { createProject, storeDraft } from "@/lib/server/projects/writes";
import { solveFirstScenario } from "@/lib/server/results/solving";
import { quickWorker } from "@/lib/server/workers/pool";
import type { ImportTask } from "./latest-import";
import { AS_DRAWN, type ImportRequest, type Preview } from "./schema";
import type * as tasks from "./tasks";

/** What the files would make of a new project, or do to an existing one. Nothing is saved. */
export async function previewImport(
  request: ImportRequest,
  access?: EditorAccess,
): Promise<Preview> {
  const basis = access && (await readMergeBasis(access));
  return quickWorker<typeof tasks>().previewFiles({
    ...(await toTask(request, basis?.base.site)),
    basis,
    budgets: access && (await readBudgets(access)),
  });
}

/** Makes a project of the files, and starts its first solve. */
export async function importProject(
  planner: Planner,
  name: string,
  request: ImportRequest,
): Promise<EditorAccess> {
  const draft = await quickWorker<typeof tasks>().draftFromFiles(await toTask(request));
  const access = await storeDraft(planner, name, draft, sourceOf(request));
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
    parsePlan({
      settings: AS_DRAWN,
      pages: [{ path: "/", title: "Home", planned: true }],
    }),
  );
}

/** Merges files into a project, if that still makes exactly the changes that were previewed. */
export async function mergeImport(
  access: EditorAccess,
  request: ImportRequest,
  digest: string,
): Promise<void> {
  await storeMerge(access, {
    source: sourceOf(request),
    action: "import",
    async workOut(basis) {
      const task = await toTask(request, basis.base.site);
      const writes = await quickWorker<typeof tasks>().mergeFilesInto({ ...task, basis });
      if (writes.digest === digest) return writes;
      throw new InputError(
        "Somebody changed these pages in the meantime, so nothing was imported. Check the preview, which is now up to date, and import again.",
        "digest",
      );
    },
  });
  await solveFirstScenario(access);
}

function sourceOf({ files }: ImportRequest): string {
  const names = files.slice(0, 3).map(({ name }) => name);
  return (
    names.join(", ") +
    (files.length > names.length ? ` and ${files.length - names.length} more` : "")
  );
}

/** A project that has a site keeps it, whatever the request says. */
async function toTask(
  {
    files,
    site,
    keepEntries,
    clearLimits,
    flagVanished,
    addVisits,
    samePages,
    takeSite,
  }: ImportRequest,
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
      addVisits,
      samePages,
      takeSite,
      flagInSitemap: true,
      inAnyOrder: true,
    },
  };
}
