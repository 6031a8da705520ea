import { MAX_LEVELS, MAX_PAGES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { ALL_FIELDS, fieldsWhere, PAGE_FIELDS } from "@/lib/plan/page-fields";
import type { Page } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import { formatNumber } from "@/lib/plan/words";
import type { FormatKind } from "../reading/rows";
import { countOccurrences } from "../text/lines";
import { excerpt, noteRow, type Clash, type FileReport } from "../reading/report";
import type { MergingPlan } from "./merging-plan";
import { mergeEmptyLimits } from "./empty-limits";
import { commonFolder, isWithin } from "./home";
import { fileUnderIndexFiles } from "./index-files";
import { joinLists } from "./join-lists";
import { unifyOwners } from "./owners";
import { settleParents } from "./parents";
import type { Listed } from "./place-rows";

const FLAGS = fieldsWhere({ kind: "flag" });

interface Merge {
  kind: FormatKind;
  keepEntries: boolean;
  clearLimits: boolean;
  report: FileReport;
}

/** Merges one file's pages into the plan. No page is removed, and no blank clears a value unasked. */
export function mergePages(merging: MergingPlan, listed: Map<string, Listed>, merge: Merge): void {
  const { kind, report } = merge;
  const before = [...merging.pages.values()];
  const hasRealPages = before.some((page) => !page.planned);
  const added = new Map<string, Page>();
  for (const [key, { page, row }] of listed) {
    if (merging.pages.has(key)) continue;
    if (kind === "analytics" && hasRealPages) {
      noteRow(report.skipped, row.number, row.address ?? "", "Not a page of the plan.");
      listed.delete(key);
    } else {
      for (const flag of FLAGS) if (page[flag] === false) page[flag] = undefined;
      added.set(key, page);
    }
  }
  if (before.length + added.size > MAX_PAGES) {
    throw new InputError(
      `It brings the site to ${formatNumber(before.length + added.size)} pages, and a plan holds at most ${formatNumber(MAX_PAGES)}. Import one part of the site.`,
    );
  }
  unifyOwners(merging, listed);
  for (const [key, page] of added) merging.pages.set(key, page);
  moveHome(merging, before, [...added.values()], report);
  checkLevels(merging.home, added.keys(), listed);
  const parents = settleParents(merging, listed, report);

  for (const [key, stated] of listed) {
    const page = merging.pages.get(key);
    if (!page) continue;
    const parent = parents.has(key) ? parents.get(key) : added.has(key) ? undefined : page.parent;
    const isMoved = page.parent !== parent;
    if (isMoved) page.parent = parent;
    if (!added.has(key) && (mergeValues(page, stated, merge) || isMoved)) report.updated++;
  }
  fileUnderIndexFiles(merging, [...added.values()], before.length === 0);
  if (kind !== "authored") joinLists(before, [...added.values()], report);
  if (kind === "authored") mergeEmptyLimits(merging, listed, merge);
  report.pages = listed.size;
  report.added = added.size;
}

/** Checked before any tree is built, which would take a node for every folder of every path. */
function checkLevels(home: string, keys: Iterable<string>, listed: Map<string, Listed>): void {
  const deepest = countOccurrences(pageKey(home), "/") + MAX_LEVELS;
  for (const key of keys) {
    if (countOccurrences(key.split("?")[0], "/") <= deepest) continue;
    throw new InputError(
      `Row ${listed.get(key)?.row.number} (${excerpt(key)}) is too deep: a site has at most ${MAX_LEVELS} levels.`,
    );
  }
}

/** Home widens to hold new pages, and never narrows. One that was chosen by hand stays. */
function moveHome(merging: MergingPlan, before: Page[], added: Page[], report: FileReport): void {
  const isHeld = (page: Page): boolean => isWithin(merging.home, page.path);
  const isStarted = before.length > 0;
  if (added.length === 0 || (!isStarted && merging.isHomeStated)) return;
  if (isStarted && (added.every(isHeld) || !before.every(isHeld))) return;

  const paths = [...before, ...added].map((page) => page.path);
  const home = commonFolder(isStarted ? [merging.home, ...paths] : paths);
  if (isStarted) {
    report.notes.push(
      `It has pages outside ${merging.home}, so the home page is now ${home}, and limits count clicks from there.`,
    );
  }
  merging.home = home;
}

/** Returns whether the page changed. */
function mergeValues(page: Page, stated: Listed, { kind, keepEntries, report }: Merge): boolean {
  const changes: Partial<Page> = { ...stated.page };
  if (kind === "sitemap" || kind === "crawl") {
    // A page that has gone live takes its real spelling.
    if (page.planned || page.linkless)
      Object.assign(page, { path: changes.path, url: changes.url });
    changes.vanished = changes.planned = changes.linkless = false;
  }
  // A row without an address can find a real page by its title, but cannot make it less real.
  if (stated.row.address === undefined) changes.planned = changes.linkless = undefined;

  let isChanged = false;
  for (const field of ALL_FIELDS) {
    const { merge } = PAGE_FIELDS[field];
    const [before, after] = [page[field], changes[field]];
    if (merge === "locate" || after === undefined || after === (before ?? false)) continue;
    if ((merge === "keep" || merge === "guard") && kind !== "authored" && before) continue;
    if (before !== undefined && before !== false && (merge === "ask" || merge === "guard")) {
      report.clashes.push({ path: page.path, field: field as Clash["field"], before, after });
      if (keepEntries) continue;
    }
    Object.assign(page, { [field]: after === false ? undefined : after });
    isChanged = true;
  }
  return isChanged;
}
