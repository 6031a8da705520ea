import type { Imported } from "@/lib/import/import-files";
import { suggest } from "@/lib/import/suggest/suggest";
import { InputError } from "@/lib/plan/errors";
import type { Plan } from "@/lib/plan/schema";
import { buildTopicTree, isPage, titleOf } from "@/lib/plan/topic-tree";
import { decodePlan, type EncodedPlan } from "@/lib/server/pages/encoded-plan";
import { toStoredSuggestions, type NewSuggestion } from "@/lib/server/suggestions/stored";
import { overspendingOf, type Budget } from "./budgets";
import { changesBetween, digestOf, type PlanChanges } from "./changes";
import { importOnce, type ImportTask } from "./latest-import";
import type { Preview, PreviewPage, Prospect } from "./schema";

/** Enough to judge an import by, and little enough to send at every change of a column. */
const MOST_SHOWN = 2_000;

/** `project` is the plan to merge into, if there is one. */
export async function previewFiles({
  files,
  options,
  project,
  budgets = [],
}: ImportTask & { project?: EncodedPlan; budgets?: Budget[] }): Promise<Preview> {
  const into = project && decodePlan(project);
  const basis = project && { projectId: project.projectId, revision: project.revision };
  const outcome = await importOnce({ files, options: { ...options, into }, basis });
  if ("error" in outcome && !outcome.reports.some((report) => report.problem)) throw outcome.error;
  const reports = outcome.reports.map((report) => ({
    ...report,
    clashes: report.clashes.slice(0, MOST_SHOWN),
  }));
  return { reports, prospect: "error" in outcome ? undefined : prospectOf(outcome, into, budgets) };
}

/** With the suggestions applied, unless the files hold a plan that somebody has already made. */
export async function planFromFiles(
  task: ImportTask,
): Promise<{ plan: Plan; suggestions: NewSuggestion[] }> {
  const { plan, needsSite, hasSettings, hasOrder } = await imported(task);
  if (needsSite)
    throw new InputError("Enter the address of the site that these pages are on.", "site");
  if (hasSettings) return { plan, suggestions: [] };
  const suggested = suggest(plan, { reorder: !hasOrder });
  return { plan: suggested.plan, suggestions: toStoredSuggestions(suggested.suggestions, plan) };
}

export async function changesFromFiles(
  task: ImportTask,
): Promise<PlanChanges & { digest: string }> {
  const { options } = task;
  const { plan, reports } = await imported(task);
  if (options.keepEntries === undefined && reports.some((report) => report.clashes.length > 0)) {
    throw new InputError("Some values differ. Choose which to keep.", "keepEntries");
  }
  const before = options.into?.pages ?? [];
  const changes = changesBetween(before, plan);
  return { ...changes, digest: digestOf(changes, before) };
}

async function imported(task: ImportTask): Promise<Imported> {
  const outcome = await importOnce(task);
  if ("error" in outcome) throw outcome.error;
  return outcome;
}

function prospectOf(
  { plan, needsSite, siteHint, unlisted }: Imported,
  into: Plan | undefined,
  budgets: Budget[],
): Prospect {
  const before = into?.pages ?? [];
  const changes = changesBetween(before, plan);
  const added = new Set(changes.added);
  const edited = new Map(
    [...changes.edited].flatMap(([index, fields]) => {
      // A first sitemap flags every page, which would bury what it really changes.
      const shown = fields.filter(({ field }) => field !== "inSitemap");
      return shown.length > 0 ? [[plan.pages[index], shown] as const] : [];
    }),
  );
  const vanished = [...edited.values()].filter((fields) =>
    fields.some(({ field, after }) => field === "vanished" && after),
  );

  const topics = buildTopicTree(plan).topics.filter(
    ({ page }) => !into || (page && (added.has(page) || edited.has(page))),
  );
  const pages = topics.slice(0, MOST_SHOWN).map((topic): PreviewPage => {
    const { path, level, page } = topic;
    const { owner, limit, visits, planned } = page ?? {};
    const facts = { path, level, owner, limit, visits, planned };
    return {
      ...facts,
      title: titleOf(topic),
      isHeading: !isPage(topic),
      changes: page && edited.get(page),
    };
  });
  return {
    site: plan.site,
    home: plan.home,
    needsSite,
    siteHint,
    counts: {
      pages: plan.pages.length,
      added: added.size,
      updated: edited.size - vanished.length,
      vanished: vanished.length,
      unlisted,
      limits: plan.pages.filter((page) => page.limit !== undefined).length,
      owners: new Set(plan.pages.flatMap((page) => page.owner ?? [])).size,
    },
    pages,
    overBudget: into ? overspendingOf(into, plan, budgets) : [],
    isCutShort: topics.length > pages.length,
    digest: digestOf(changes, before),
  };
}
