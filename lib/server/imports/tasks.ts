import { hasToday } from "@/lib/export/map/changes";
import { tryImport, type Imported, type Refused } from "@/lib/import/import-files";
import { suggest } from "@/lib/import/suggest/suggest";
import { InputError } from "@/lib/plan/errors";
import type { MergeBasis, MergeWrites } from "@/lib/server/merging/schema";
import { projectOf, writesOf } from "@/lib/server/merging/working-out";
import { draftOf, type ProjectDraft } from "@/lib/server/projects/draft";
import { toStoredSuggestions } from "@/lib/server/suggestions/stored";
import { packToday } from "@/lib/server/today/packing";
import type { Budget } from "./budgets";
import { importIntoProject, partialMenusIn, type ProjectImport } from "./into-project";
import { importOnce, type ImportTask } from "./latest-import";
import { digestOf, MOST_SHOWN, prospectOf, prospectOfMerge } from "./prospect";
import { AS_DRAWN, type Preview } from "./schema";

export async function previewFiles({
  budgets = [],
  ...task
}: ImportTask & { budgets?: Budget[] }): Promise<Preview> {
  const outcome = await (task.basis ? intoProject(task, task.basis) : intoNothing(task));
  if ("error" in outcome && !outcome.reports.some((report) => report.problem)) throw outcome.error;

  const reports = outcome.reports.map((report) => ({
    ...report,
    clashes: report.clashes.slice(0, MOST_SHOWN),
  }));
  if ("error" in outcome) return { reports };
  return {
    reports,
    prospect: "after" in outcome ? prospectOfMerge(outcome, budgets) : prospectOf(outcome),
  };
}

/** With the suggestions applied, unless the files hold a plan that somebody has made, or only a tree that they drew. */
export async function draftFromFiles(task: ImportTask): Promise<ProjectDraft> {
  const { plan, reports, needsSite, hasSettings, hasOrder } = orThrow(await intoNothing(task));
  if (needsSite)
    throw new InputError("Enter the address of the site that these pages are on.", "site");
  const partialMenus = partialMenusIn(reports);
  if (hasSettings) return draftOf(plan, { partialMenus });
  if (!hasToday(plan) && !plan.pages.some(({ limit, visits }) => limit ?? visits))
    return draftOf({ ...plan, settings: { ...plan.settings, ...AS_DRAWN } }, { partialMenus });
  const suggested = suggest(plan, { reorder: !hasOrder });
  const suggestions = toStoredSuggestions(suggested.suggestions, plan);
  return draftOf(suggested.plan, { suggestions, partialMenus });
}

export async function mergeFilesInto(
  task: ImportTask & { basis: MergeBasis },
): Promise<MergeWrites & { digest: string }> {
  const { before, after, merge, reports, partialMenus } = orThrow(
    await intoProject(task, task.basis),
  );
  if (
    task.options.keepEntries === undefined &&
    reports.some((report) => report.clashes.length > 0)
  ) {
    throw new InputError("Some values differ. Choose which to keep.", "keepEntries");
  }
  const { site, home, pages } = after.plan;
  const writes = writesOf(before.plan.pages, pages);
  const clashes = merge?.clashes.filter(({ id }) => !task.options.takeSite?.includes(id)) ?? [];
  return {
    ...writes,
    site,
    home,
    revision: task.basis.base.revision,
    nextId: after.nextId,
    reading:
      after.today === before.today
        ? undefined
        : packToday({ ...after.today, partialMenus }, { steps: merge?.steps, clashes }),
    digest: digestOf(home, writes.pages),
  };
}

function intoNothing(task: ImportTask): Promise<Imported | Refused> {
  return importOnce(task, () => tryImport(task.files, task.options));
}

function intoProject(task: ImportTask, basis: MergeBasis): Promise<ProjectImport | Refused> {
  return importOnce(task, () => importIntoProject(task, projectOf(basis)));
}

function orThrow<Value extends object>(outcome: Value | Refused): Value {
  if ("error" in outcome) throw outcome.error;
  return outcome;
}
