import { InputError } from "@/lib/plan/errors";
import { parsePlan } from "@/lib/plan/parse";
import type { Plan } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { checkFates } from "@/lib/rules/fates";
import type { ReadFile } from "../formats/read-file";
import { sitemap } from "../formats/sitemap";
import type { ImportOptions } from "../reading/options";
import { blaming } from "../reading/problem";
import type { FileReport } from "../reading/report";
import { hostKey } from "../text/addresses";
import { keepDeadEnds } from "./dead-ends";
import { checkIndex } from "./index-parts";
import { joinExtras } from "./join-extras";
import { mergePages } from "./merge-pages";
import { finishMerging, startMerging, type MergingPlan } from "./merging-plan";
import { leaveOutNonPages } from "./non-pages";
import { placeRows } from "./place-rows";
import { mergeRedirects } from "./redirects";
import { originOf, parseSite, siteOf, type Site } from "./site";
import { extendCensus, flagVanished, type Census } from "./vanished";
import { makeWayForVisits } from "./visits";

export interface Merged {
  plan: Plan;
  /** How many of its pages a later crawl or sitemap left out, whether or not they were flagged. */
  unlisted: number;
}

const REDIRECTS_ALONE =
  "It is a redirect map for a web server: each line leads from an old address to a new one. Import a sitemap or a list of the site's pages first, and then this.";

/** Merges the files in order: into `options.into`, or else into the first of them. */
export function mergeFiles(files: ReadFile[], options: ImportOptions): Merged {
  const { into, site, keepEntries = false, clearLimits = false } = options;
  const [first] = files;
  const base = into ?? first.plan ?? parsePlan({ pages: [] });
  const merging = startMerging(base, chooseSite(files, site ?? base.site));

  // A plan file that comes first is taken as it is. An exported spreadsheet has its pages as rows.
  const isFirstTaken = base === first.plan && base.pages.length === first.rows.length;
  merging.isHomeStated = base === first.plan && !isFirstTaken;
  if (isFirstTaken) {
    blaming(first.report, () => {
      buildTopicTree(base);
      checkFates(base);
    });
    first.report.pages = first.report.added = base.pages.length;
  }

  const later = isFirstTaken ? files.slice(1) : files;
  const areParts = options.inAnyOrder || files.some((file) => file.parts);
  const addedByLists: { report: FileReport; keys: string[] }[] = [];
  const extras = new Map<string, string>();
  let census: Census | undefined;
  for (const file of later) {
    const { kind, report } = file;
    blaming(report, () => {
      if (file.parts) return checkIndex(file, files);
      if (file.redirects) {
        if (merging.pages.size === 0) throw new InputError(REDIRECTS_ALONE, "columns");
        report.pages = report.updated = mergeRedirects(merging, file.redirects, {
          report,
          keepEntries,
        }).size;
        return;
      }
      if (site === undefined) checkSameSite(file, merging);
      if (file.hasMenus)
        keepDeadEnds(file.rows, {
          site: merging.site && originOf(merging.site),
          pages: [...merging.pages.values()],
        });
      const listed = placeRows(file.rows, kind, merging, report);
      if (kind === "sitemap") joinExtras(listed, extras, report);
      if (options.flagInSitemap && report.format === sitemap.label)
        for (const { page } of listed.values()) page.inSitemap = true;
      if (kind === "sitemap" || kind === "crawl") {
        census = extendCensus(census, { kind, listed, report, areParts }, merging);
      }
      if (kind === "sitemap" || kind === "crawl" || file.isUnsorted)
        addedByLists.push({
          report,
          keys: [...listed.keys()].filter((key) => !merging.pages.has(key)),
        });
      if (kind === "analytics") makeWayForVisits(merging, listed, report, options.addVisits);
      mergePages(merging, listed, { kind, keepEntries, clearLimits, report });
      const redirects = [...listed.values()].flatMap(({ page, row: { number, redirectTo } }) =>
        redirectTo ? { number, from: page.path, to: redirectTo } : [],
      );
      if (redirects.length > 0) mergeRedirects(merging, redirects, { report, keepEntries });
      if (report.pages === 0 && !mayBeEmpty(file, files)) throw noPages(report);
    });
  }
  // Last, since a later file may give a document a limit.
  for (const { report, keys } of addedByLists)
    leaveOutNonPages(
      keys.flatMap((key) => merging.pages.get(key) ?? []),
      report,
    );
  const unlisted = census ? flagVanished(merging, census, options.flagVanished) : 0;

  const keepsSpelling = site === undefined && base.site !== undefined;
  const plan = finishMerging(
    merging,
    base,
    keepsSpelling ? base.site : merging.site && originOf(merging.site),
  );
  const last = later.at(-1);
  if (last) blaming(last.report, () => checkPlan(plan, last));
  return { plan, unlisted };
}

function chooseSite(files: ReadFile[], given: string | undefined): Site | undefined {
  if (given !== undefined) return parseSite(given);
  for (const file of files) {
    const site = siteOf(file);
    if (site) return site;
  }
  return undefined;
}

function checkSameSite({ plan }: ReadFile, { site }: MergingPlan): void {
  if (!plan?.site || !site || hostKey(parseSite(plan.site).host) === hostKey(site.host)) return;
  throw new InputError(`Its pages are on another site: ${plan.site}, not ${originOf(site)}.`);
}

/** One part of a sitemap may well be empty, or hold only another host's pages. */
function mayBeEmpty(file: ReadFile, files: ReadFile[]): boolean {
  return (
    file.kind === "sitemap" &&
    files.some((other) => other !== file && other.kind === "sitemap" && other.rows.length > 0)
  );
}

function checkPlan(plan: Plan, { report }: ReadFile): void {
  if (plan.pages.length === 0) throw noPages(report);
  buildTopicTree(plan);
  checkFates(plan);
}

function noPages({ skipped }: FileReport): InputError {
  const first = skipped.listed.at(0);
  if (!first) return new InputError("It lists no pages. Export it again, with its rows.");
  return new InputError(
    `None of its rows is a page of this site. Row ${first.row}${first.text && ` (${first.text})`}: ${first.reason}`,
  );
}
