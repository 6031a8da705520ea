import { InputError } from "@/lib/plan/errors";
import { parsePlan } from "@/lib/plan/parse";
import { pageSchema, type Page, type Plan } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { hostKey } from "../addresses";
import { checkIndex } from "../index-parts";
import type { ImportOptions } from "../options";
import { blaming } from "../problem";
import type { ReadFile } from "../read-file";
import type { FileReport } from "../report";
import { originOf, parseSite, siteOf, type Site } from "../site";
import { startDraft, type Draft } from "./draft";
import { mergePages } from "./merge-pages";
import { placeRows } from "./place-rows";
import { flagVanished, isNewEdition, type Census } from "./vanished";

const PAGE_FIELDS = pageSchema.keyof().options;

export interface Merged {
  plan: Plan;
  /** How many of its pages a later crawl or sitemap left out, whether or not they were flagged. */
  unlisted: number;
}

/** Merges the files in order: into `options.into`, or else into the first of them. */
export function mergeFiles(files: ReadFile[], options: ImportOptions): Merged {
  const [first] = files;
  const base = options.into ?? first.plan;
  const isFirstWhole = !options.into && base?.pages.length === first.rows.length;
  if (base && isFirstWhole) {
    blaming(first.report, () => buildTopicTree(base));
    first.report.pages = first.report.added = base.pages.length;
  }
  const start = base ?? parsePlan({ pages: [] });
  const draft = startDraft(start, chooseSite(files, options.site ?? base?.site));
  draft.isHomeStated = !options.into && base !== undefined && !isFirstWhole;
  const hasIndex = files.some((file) => file.parts);
  const censuses: Census[] = [];

  const later = isFirstWhole ? files.slice(1) : files;
  for (const file of later) {
    const { kind, report } = file;
    blaming(report, () => {
      if (file.parts) return checkIndex(file, files);
      if (options.site === undefined) checkSameSite(file, draft);
      const listed = placeRows(file.rows, kind, draft, report);
      // One part of a sitemap may well be empty, or hold only another host's pages.
      const isPart =
        kind === "sitemap" &&
        files.some((other) => other !== file && other.kind === kind && other.rows.length > 0);
      if (listed.size === 0 && !file.plan && !isPart) throw noPages(report);

      if (kind === "sitemap" || kind === "crawl") {
        const last = censuses.at(-1);
        const continues =
          kind === "sitemap" &&
          last?.kind === kind &&
          (hasIndex || !isNewEdition(last.paths.keys(), listed, draft.home));
        const census = continues
          ? last
          : { kind, paths: new Map(), earlier: new Map(draft.pages), report };
        if (!continues) censuses.push(census);
        for (const [key, { page }] of listed) census.paths.set(key, page.path);
        census.report = report;
      }
      mergePages(draft, listed, { kind, keepEntries: options.keepEntries ?? false, report });
    });
  }

  // Only the latest account of the site says what is on it now.
  const latest = censuses.at(-1);
  const unlisted = latest ? flagVanished(draft, latest, options.flagVanished) : 0;
  const site =
    options.site === undefined && base?.site ? base.site : draft.site && originOf(draft.site);
  const plan = finishPlan(start, draft, site);
  if (later.length > 0) blaming(later[later.length - 1].report, () => buildTopicTree(plan));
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

function checkSameSite({ plan }: ReadFile, { site }: Draft): void {
  if (!plan?.site || !site || hostKey(parseSite(plan.site).host) === hostKey(site.host)) return;
  throw new InputError(`Its pages are on another site: ${plan.site}, not ${originOf(site)}.`);
}

function noPages({ skipped }: FileReport): InputError {
  const first = skipped.listed.at(0);
  if (!first) return new InputError("It lists no pages. Export it again, with its rows.");
  return new InputError(
    `None of its rows is a page of this site. Row ${first.row} (${first.text || "empty"}): ${first.reason}`,
  );
}

function finishPlan(start: Plan, draft: Draft, site: string | undefined): Plan {
  const pages = Array.from(draft.pages.values(), withoutGaps);
  const { format, site: _, ...rest } = start;
  return { format, ...(site && { site }), ...rest, home: draft.home, pages };
}

/** Drops the fields that are undefined, and puts the others in the order of the plan format. */
function withoutGaps(page: Page): Page {
  const tidy: Record<string, unknown> = {};
  for (const field of PAGE_FIELDS) if (page[field] !== undefined) tidy[field] = page[field];
  return tidy as Page;
}
