import { mergeReading, type Project } from "@/lib/merge/merge";
import { siteFactsOf } from "@/lib/merge/next-today";
import { byId, byKey, type KnownPage } from "@/lib/merge/rows";
import { DRAWN, withToday } from "@/lib/navigation/today";
import { pathsOf, withPaths } from "@/lib/plan/decisions";
import { parsePlan } from "@/lib/plan/parse";
import type { Page, Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { ReadFile } from "../formats/read-file";
import type { ImportOptions } from "../reading/options";
import { mergeFiles, type Merged } from "./merge-files";
import { isReading, readingsOf } from "./readings";

/**
 * Merges files as `mergeFiles` does, unless the plan states its Today. That is the base which a three-way
 * merge needs: readings then make a new Today, and the plan follows wherever it had left the site alone.
 */
export function mergeFollowingSite(files: ReadFile[], options: ImportOptions): Merged {
  const later = options.into ? files : files.slice(1);
  const { today } = options.into ?? files[0].plan ?? {};
  const last = later.findLast(isReading);
  if (!today || !last) return mergeFiles(files, options);

  const base = options.into ?? mergeFiles(files.slice(0, 1), options).plan;
  const before = projectOf(base, today.pages);
  let unlisted = 0;
  const readings = readingsOf(later, before.today, (some, { into, site }) => {
    const merged = mergeFiles(some, { ...options, into, site: options.site ?? site });
    unlisted += merged.unlisted;
    return merged.plan;
  });
  const after = readings.reduce((project, reading): Project => {
    const { today, pages, nextId, clashes } = mergeReading(project, reading);
    for (const { label, site, plan } of clashes)
      last.report.notes.push(`“${label}” has changed. On the site: ${site}. In the plan: ${plan}.`);
    return { ...project, today, nextId, plan: { site: today.site, home: today.home, pages } };
  }, before);

  const plan = planOf(after, before, base);
  const edits = later.filter((file) => !isReading(file));
  return {
    plan: edits.length > 0 ? mergeFiles(edits, { ...options, into: plan }).plan : plan,
    unlisted,
  };
}

/** A file knows its rows by their paths. Its Today has only what is drawn, and the plan the site's other facts. */
function projectOf({ site, home, pages: rows, decisions = [] }: Plan, todays: Page[]): Project {
  const pages = rows.map((page, id) => ({ ...page, id }));
  const planned = byKey(pages);
  const undrawn = Object.fromEntries(DRAWN.map((field) => [field, undefined]));
  let nextId = pages.length;
  const today = todays.map((page): KnownPage => {
    const twin = planned.get(pageKey(page.path));
    return twin ? { ...siteFactsOf(twin), ...undrawn, ...page } : { ...page, id: nextId++ };
  });
  const named = decisions.flatMap(pathsOf).flatMap((path) => planned.get(pageKey(path))?.id ?? []);
  const hasMenus = todays.some(({ menuText }) => menuText !== undefined);
  return {
    today: { site, home, pages: today, hasMenus },
    plan: { site, home, pages },
    nextId,
    named: new Set(named),
  };
}

/** Decisions follow a page that has reached its new address. */
function planOf(after: Project, before: Project, { today, decisions, ...rest }: Plan): Plan {
  const [was, is] = [byKey(before.plan.pages), byId(after.plan.pages)];
  const rename = (path: string): string => is.get(was.get(pageKey(path))?.id ?? -1)?.path ?? path;
  const plan = {
    ...rest,
    ...after.plan,
    pages: after.plan.pages.map(({ id, ...page }) => page),
    decisions: decisions?.map((decision) => withPaths(decision, rename)),
  };
  // As JSON holds it: without the fields that are undefined.
  return parsePlan(JSON.parse(JSON.stringify(withToday(plan, after.today.pages))));
}
