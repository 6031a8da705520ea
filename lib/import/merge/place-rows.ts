import { MAX_LEVELS, MAX_VISITS } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import type { Page } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { FormatKind, Row } from "../reading/rows";
import { excerpt, noteRow, type FileReport } from "../reading/report";
import type { MergingPlan } from "./merging-plan";
import { locate } from "./locate";
import { placeholderPaths } from "./placeholders";
import { Spellings } from "./spellings";

/** A page as one file gives it, and the row that first lists it. */
export interface Listed {
  page: Page;
  row: Row;
  /** The later rows that list it too. */
  repeats?: Row[];
}

/** Turns a file's rows into pages of the site, each once, by key. */
export function placeRows(
  rows: Row[],
  kind: FormatKind,
  merging: MergingPlan,
  report: FileReport,
): Map<string, Listed> {
  const listed = new Map<string, Listed>();
  const paths = new Map<Row, string>();
  const place = (row: Row, page: Page): void => {
    const key = pageKey(page.path);
    const first = listed.get(key);
    paths.set(row, first?.page.path ?? page.path);
    if (first) absorbRepeat(first, { row, page }, kind, report);
    else listed.set(key, { row, page });
  };

  const spellings = new Spellings(merging.pages);
  for (const row of rows) {
    if (row.address === undefined) continue;
    const location = row.location ?? locate(row.address, merging.site);
    if ("refusal" in location) noteRow(report.skipped, row.number, row.address, location.refusal);
    else {
      const { path, url } = row.location ?? spellings.of(location);
      place(row, { path, url, ...row.values });
    }
  }
  if (rows.every((row) => row.address !== undefined && !row.above)) return listed;

  // Planned pages come second, so that no placeholder takes a real page's path.
  const placeholder = placeholderPaths(merging, listed, rows);
  const partialMenus = new Set<string>();
  for (const row of rows) {
    let parent: string | undefined;
    for (const step of trailOf(row)) {
      if (step.address === undefined && !paths.has(step)) {
        const planned = !(step.values.linkless || step.values.link) || undefined;
        place(step, { path: placeholder(step, parent), ...step.values, planned });
      }
      if (step !== row) parent = paths.get(step) ?? parent;
    }
    const path = paths.get(row);
    const own = path === undefined ? undefined : listed.get(pageKey(path));
    if (own?.row === row && row.above) own.page.parent = parent ?? TOP_LEVEL;
    else if (parent !== undefined && own?.page.parent !== parent) partialMenus.add(parent);
  }
  if (partialMenus.size > 0) report.partialMenus = [...partialMenus];
  const order = new Map(rows.map((row, index) => [row, index]));
  const rank = ([, { row }]: [string, Listed]): number => order.get(row) ?? 0;
  return new Map([...listed].sort((a, b) => rank(a) - rank(b)));
}

/** Stands for home as a parent, until all the files are in and home is known. */
export const TOP_LEVEL = "";

/** The rows from the top of the file's hierarchy down to this one. */
function trailOf(row: Row): Row[] {
  const trail = [row];
  for (let step = row.above; step && step !== "home"; step = step.above) {
    const name = `Row ${row.number} (${excerpt(row.values.title ?? row.address ?? "")})`;
    if (trail.includes(step)) throw new InputError(`${name} has parents that go round in a loop.`);
    if (trail.push(step) > MAX_LEVELS + 1) {
      throw new InputError(`${name} is too deep: a site has at most ${MAX_LEVELS} levels.`);
    }
  }
  return trail.reverse();
}

/** Analytics spread a page's visits over several rows. Elsewhere a repeat only fills gaps. */
function absorbRepeat(first: Listed, repeat: Listed, kind: FormatKind, report: FileReport): void {
  const { page } = first;
  (first.repeats ??= []).push(repeat.row);
  if (kind === "analytics" && repeat.page.visits !== undefined) {
    page.visits = Math.min(MAX_VISITS, (page.visits ?? 0) + repeat.page.visits);
    if (repeat.page.entrances !== undefined)
      page.entrances = Math.min(MAX_VISITS, (page.entrances ?? 0) + repeat.page.entrances);
  } else {
    const text = repeat.row.address ?? repeat.page.title ?? "";
    noteRow(report.skipped, repeat.row.number, text, `The same page as row ${first.row.number}.`);
  }
  // A crawl lists "/a/?utm_source=x" as not indexable, which says nothing against "/a/".
  if (kind === "crawl" && !repeat.page.noindex) page.noindex = repeat.page.noindex;
  const gaps = Object.entries(repeat.row.values).filter(
    ([field]) => page[field as keyof Page] === undefined,
  );
  Object.assign(page, Object.fromEntries(gaps));
}
