import { InputError } from "@/lib/plan/errors";
import { formatNumber } from "@/lib/plan/words";
import { MAX_ROWS, type FormatKind } from "./reading/rows";
import { mergeFollowingSite } from "./merge/follow-site";
import type { Merged } from "./merge/merge-files";
import type { ImportFile, ImportOptions } from "./reading/options";
import { blame } from "./reading/problem";
import { readFile, type ReadFile } from "./formats/read-file";
import { newReport, type FileReport } from "./reading/report";

const MOST_ROWS_TOGETHER = 2 * MAX_ROWS;
const MERGING_ORDER: FormatKind[] = [
  "sitemap",
  "crawl",
  "feed",
  "authored",
  "analytics",
  "redirects",
];

export interface Imported extends Merged {
  /** One for each file, in order. */
  reports: FileReport[];
  /** Each file's kind, in order. */
  kinds: FormatKind[];
  /** One of the files holds a site's own menus, as a CMS's does. */
  hasMenus: boolean;
  /** One of the files is a plan, or a spreadsheet that holds one, with settings of its own. */
  hasSettings: boolean;
  /** Somebody chose the order of the pages, as nobody does in a sitemap, a crawl or analytics. */
  hasOrder: boolean;
  /** The files list real pages, but nothing says which site they are on. */
  needsSite: boolean;
  /** An address that one of the files mentions, which may be the site's. */
  siteHint?: string;
}

export interface Refused {
  reports: FileReport[];
  /** The first mistake. Each file's own is in its report. */
  error: InputError;
}

/**
 * Reads files of any importable format into one plan, with later files merged into the first. It
 * requests no URL. Throws an InputError that names the file, the cause and what to do.
 */
export async function importFiles(
  files: readonly ImportFile[],
  options: ImportOptions = {},
): Promise<Imported> {
  const outcome = await tryImport(files, options);
  if ("error" in outcome) throw outcome.error;
  return outcome;
}

/** As `importFiles`, but a refusal comes with all that was understood of every file. */
export async function tryImport(
  files: readonly ImportFile[],
  options: ImportOptions,
): Promise<Imported | Refused> {
  const read = await readFiles(files, options);
  return "error" in read ? read : combineFiles(read, options);
}

/** The first half of an import: each file is understood, and none is merged yet. */
export async function readFiles(
  files: readonly ImportFile[],
  options: ImportOptions,
): Promise<ReadFile[] | Refused> {
  if (files.length === 0) return { reports: [], error: new InputError("Add a file to import.") };

  const reports = files.map((file) => newReport(file.name));
  const read: ReadFile[] = [];
  const errors: InputError[] = [];
  for (const [index, file] of files.entries()) {
    try {
      read.push(await readFile(file.bytes, { ...options, ...file.options }, reports[index]));
    } catch (error) {
      errors.push(blame(reports[index], error));
    }
    if (read.reduce((sum, { rows }) => sum + rows.length, 0) > MOST_ROWS_TOGETHER) {
      const message = `With the files before it, it makes more than ${formatNumber(MOST_ROWS_TOGETHER)} rows. Import fewer at a time.`;
      return { reports, error: blame(reports[index], new InputError(message)) };
    }
  }
  return errors.length > 0 ? { reports, error: errors[0] } : read;
}

/** The second half. It fills in each file's report, so a file is combined only once. */
export function combineFiles(read: ReadFile[], options: ImportOptions): Imported | Refused {
  const reports = read.map(({ report }) => report);
  try {
    const merged = mergeFollowingSite(
      options.inAnyOrder ? inMergingOrder(read, options) : read,
      options,
    );
    for (const { skipped, dropped } of reports) {
      for (const { listed } of [skipped, dropped]) listed.sort((a, b) => a.row - b.row);
    }
    const needsSite = merged.plan.site === undefined && read.some(hasRealPaths);
    return {
      ...merged,
      reports,
      kinds: read.map(({ kind }) => kind),
      hasMenus: read.some(({ hasMenus }) => hasMenus),
      hasSettings: read.some(({ plan }) => plan),
      hasOrder: read.some(({ kind }) => kind === "authored"),
      needsSite,
      siteHint: read.find((file) => file.siteHint)?.siteHint,
    };
  } catch (error) {
    if (error instanceof InputError) return { reports, error };
    throw error;
  }
}

function inMergingOrder(files: ReadFile[], { into }: ImportOptions): ReadFile[] {
  const rank = ({ plan, kind }: ReadFile): number =>
    plan && !into ? -1 : MERGING_ORDER.indexOf(kind);
  return files.toSorted((a, b) => rank(a) - rank(b));
}

/** A plan file may do without a site, and so may an outline of pages that do not exist yet. */
function hasRealPaths({ plan, rows }: ReadFile): boolean {
  return (
    !plan &&
    rows.some(
      ({ address, values }) => address && !values.planned && !values.linkless && !values.link,
    )
  );
}
