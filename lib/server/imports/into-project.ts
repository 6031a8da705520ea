import type { ReadFile } from "@/lib/import/formats/read-file";
import { combineFiles, readFiles, type Imported, type Refused } from "@/lib/import/import-files";
import { isReading, readingsOf } from "@/lib/import/merge/readings";
import type { FileReport } from "@/lib/import/reading/report";
import { mergeReading, type MergeOutcome, type Project } from "@/lib/merge/merge";
import { nextToday, siteFactsOf } from "@/lib/merge/next-today";
import { readingOfPages, type Reading } from "@/lib/merge/reading";
import { asPlan, byId, byKey } from "@/lib/merge/rows";
import { isSitePage } from "@/lib/navigation/steps/match-pages";
import { InputError } from "@/lib/plan/errors";
import type { Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { MergePreview } from "@/lib/server/merging/schema";
import { previewOf } from "@/lib/server/merging/working-out";
import type { Today } from "@/lib/server/today/schema";
import type { ImportTask } from "./latest-import";

/** What files make of a project. */
export interface ProjectImport extends Pick<
  Imported,
  "reports" | "needsSite" | "siteHint" | "unlisted"
> {
  before: Project;
  after: Project;
  hasAnalytics: boolean;
  /** Those of the new Today. */
  partialMenus?: string[];
  /** Set if one of the files is a reading of the site. */
  merge?: MergePreview;
}

/**
 * Sitemaps, crawls and a CMS's menus are readings: each makes a new Today, and the plan follows by the
 * one merge. Spreadsheets, outlines, analytics and redirects then edit the plan, as a planner would.
 */
export async function importIntoProject(
  { files, options }: ImportTask,
  before: Project & { today: Today },
): Promise<ProjectImport | Refused> {
  const read = await readFiles(files, options);
  if ("error" in read) return read;
  const reports = read.map(({ report }) => report);
  const outcome: ProjectImport = {
    reports,
    before,
    after: before,
    needsSite: false,
    unlisted: 0,
    hasAnalytics: read.some(({ kind }) => kind === "analytics"),
  };

  function combine(some: ReadFile[], { into, site }: { into?: Plan; site?: string }): Plan {
    const imported = combineFiles(some, { ...options, site: options.site ?? site, into });
    if ("error" in imported) throw imported.error;
    outcome.needsSite ||= imported.needsSite;
    outcome.siteHint ??= imported.siteHint;
    outcome.unlisted += imported.unlisted;
    return imported.plan;
  }
  const merges: MergeOutcome[] = [];
  function take(reading: Reading): void {
    const merged = mergeReading(outcome.after, reading, options);
    const { today, pages, nextId } = merged;
    outcome.after = {
      ...before,
      today,
      nextId,
      plan: { site: today.site, home: today.home, pages },
    };
    merges.push(merged);
  }

  try {
    const edits = read.filter((file) => !isReading(file));
    readingsOf(read, before.today, combine).forEach(take);
    if (merges.length > 0) outcome.merge = previewOf(before.today, together(merges));
    if (edits.length > 0)
      outcome.after = edited(outcome.after, combine(edits, { into: asPlan(outcome.after.plan) }));
    // What was skipped earlier is still missing, unless the menus have been read anew.
    const earlier = read.some(({ hasMenus }) => hasMenus) ? [] : before.today.partialMenus;
    return { ...outcome, partialMenus: partialMenusIn(reports, earlier) };
  } catch (error) {
    if (error instanceof InputError) return { reports, error };
    throw error;
  }
}

export function partialMenusIn(
  reports: FileReport[],
  earlier: string[] = [],
): string[] | undefined {
  const paths = new Set([...earlier, ...reports.flatMap(({ partialMenus = [] }) => partialMenus)]);
  return paths.size > 0 ? [...paths] : undefined;
}

function together(merges: MergeOutcome[]): MergeOutcome {
  return {
    ...merges[merges.length - 1],
    redirects: merges.flatMap(({ redirects }) => redirects),
    clashes: merges.flatMap(({ clashes }) => clashes),
    likelyPairs: merges.flatMap(({ likelyPairs }) => likelyPairs),
  };
}

/** A new row with an address is a page that the site has, and so Today gains it too. */
function edited(project: Project, { site, home, pages: rows }: Plan): Project {
  const { today, plan } = project;
  let { nextId } = project;
  // An import keeps every page in its place, and adds new ones at the end.
  const pages = rows.map((row, index) => ({ ...row, id: plan.pages.at(index)?.id ?? nextId++ }));
  const known = byKey(today.pages);
  const found = pages
    .slice(plan.pages.length)
    .filter((page) => isSitePage(page) && !page.planned && !known.has(pageKey(page.path)));
  const after = { ...project, nextId, plan: { site, home, pages } };
  if (found.length === 0) return after;

  const facts = found.map((page) =>
    siteFactsOf({ ...page, parent: page.formerParent ?? page.parent }),
  );
  const reading = readingOfPages({ ...asPlan(after.plan), pages: [...today.pages, ...facts] });
  const next = nextToday(today, reading, [
    ...today.pages.filter(({ vanished }) => !vanished),
    ...facts,
  ]);
  const standing = byId(next.pages);
  for (const page of found.filter(
    ({ parent, place }) => parent === undefined && place === undefined,
  )) {
    page.place = standing.get(page.id)?.place;
  }
  return { ...after, today: { ...next, hasMenus: today.hasMenus } };
}
