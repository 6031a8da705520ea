import { clicksOf } from "@/lib/analysis/figures/figures";
import { labelsAbove } from "@/lib/navigation/entry";
import { navigationOf } from "@/lib/navigation/navigation";
import { standingLayout, todayOf } from "@/lib/navigation/today";
import { fromCents } from "@/lib/plan/demands";
import { FIELD_NAMES, type PageField } from "@/lib/plan/page-fields";
import type { Page, Plan } from "@/lib/plan/schema";
import { RESULT_COLUMNS, SETTINGS_COLUMN } from "@/lib/plan/spreadsheet";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { addressOf } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import { demandsOf } from "@/lib/rules/demands";
import { noteAbout } from "./text";
import type { ExportSource } from "./types";

export type SheetValue = string | number | undefined;

export interface SheetSource extends ExportSource {
  /** The comments on each page as text, by its path. A project has them, and a plan does not. */
  threads?: Map<string, string>;
}

interface Sheet {
  /** Widths are in characters. An import passes over the columns that are worked out. */
  columns: { heading: string; width: number; isWorkedOut: boolean }[];
  rows: SheetValue[][];
  notes: string[];
}

type Field = PageField | keyof typeof RESULT_COLUMNS | "settings";
type Row = Partial<Record<Field, SheetValue | boolean>>;

export const MISSED = "missed";
/** The most that Excel lets a cell hold. */
const MAX_CELL_LENGTH = 32_767;

const LONG_FIELDS = ["formerPaths", "cms"] as const;
const isTooLong = (text = ""): boolean => text.length > MAX_CELL_LENGTH;

const HEADINGS = { ...FIELD_NAMES, ...RESULT_COLUMNS, settings: SETTINGS_COLUMN };

/** The columns that a meeting looks at, which come first, with their widths. */
const WIDTHS: Partial<Record<Field, number>> = {
  title: 34,
  path: 38,
  label: 22,
  labelUsed: 26,
  place: 9,
  trail: 52,
  owner: 20,
  inheritedOwner: 20,
  limit: 7,
  penalty: 9,
  required: 10,
  clicksToday: 13,
  clicksPlanned: 15,
  outcome: 10,
  limitUsed: 11,
  penaltyUsed: 13,
  reason: 40,
  visits: 10,
  url: 50,
  parent: 24,
  formerParent: 24,
  link: 38,
  menuText: 22,
  heading: 34,
  threads: 60,
};

/**
 * Programs read these columns by their places, so the order is fixed. Any other column follows them:
 * a page's fields in the order of their table, and then what is worked out.
 */
const FIXED_ORDER: Field[] = [
  ...(Object.keys(WIDTHS) as Field[]).filter((field) => field !== "threads"),
  "menuWidth",
  "lastmod",
  "crawlDepth",
  "noindex",
  "linkless",
  "planned",
  "vanished",
  "pinned",
  "neverPromote",
  "opens",
  "source",
  "inSitemap",
  "changefreq",
  "sitemapExtras",
  "settings",
  "threads",
];

/** One row a page, in the site's own order, with all that an import needs to rebuild the plan. */
export function sheetOf(source: SheetSource): Sheet {
  const base = source.base ?? source.plan;
  const { settings, notes } = settingsCell(base);
  const workOut = resultCells(source);
  const { threads = new Map<string, string>() } = source;
  const fields = [...new Set([...FIXED_ORDER, ...(Object.keys(HEADINGS) as Field[])])].filter(
    (field) => field !== "threads" || threads.size > 0,
  );

  const columns = fields.map((field) => ({
    heading: HEADINGS[field],
    width: WIDTHS[field] ?? HEADINGS[field].length + 3,
    isWorkedOut: field in RESULT_COLUMNS,
  }));
  const rows = base.pages.map((page, index) => {
    const row: Row = workOut(page);
    Object.assign(row, page, { url: page.url ?? addressOf(page, base.site) });
    row.threads = threads.get(page.path)?.slice(0, MAX_CELL_LENGTH);
    for (const field of LONG_FIELDS) if (isTooLong(page[field])) row[field] = undefined;
    if (index === 0) row.settings = settings;
    return fields.map((field) => toSheetValue(row[field]));
  });
  for (const field of LONG_FIELDS) {
    const paths = base.pages.filter((page) => isTooLong(page[field])).map(({ path }) => path);
    notes.push(
      ...noteAbout(`“${FIELD_NAMES[field]}” does not fit in a cell, and was left empty`, paths),
    );
  }
  return { columns, rows, notes: [...notes, ...notesOnThreads(threads, base)] };
}

function notesOnThreads(threads: Map<string, string>, { pages }: Plan): string[] {
  const paths = new Set(threads.size > 0 ? pages.map(({ path }) => path) : []);
  const partial = [...threads]
    .filter(([path, text]) => !paths.has(path) || text.length > MAX_CELL_LENGTH)
    .map(([path]) => path);
  if (partial.length === 0) return [];
  return [
    `The comments on ${countOf(partial.length, "entry", "entries")}, such as ${partial[0]}, have no row or do not fit in a cell. Activity has them all.`,
  ];
}

function resultCells({ plan, result }: ExportSource): (page: Page) => Row {
  const { entries } = navigationOf(plan, result);
  const today = clicksOf(standingLayout(todayOf(plan)).tree);
  const owners = new Map(buildTopicTree(plan).topics.map(({ path, owner }) => [path, owner]));
  const demands = demandsOf(plan);
  const missed = new Set(result.missed);

  return ({ path, owner }) => {
    const entry = entries.get(path);
    const shown = entry?.place === "none" ? undefined : entry;
    const label = (shown?.nearest ?? shown)?.label;
    const trail = entry && [...labelsAbove(entry), ...(label === undefined ? [] : [label])];
    const demand = demands.get(path);
    return {
      trail: trail?.join(" › ").slice(0, MAX_CELL_LENGTH),
      labelUsed: label,
      inheritedOwner: owner ? undefined : owners.get(path),
      clicksToday: today.get(path),
      clicksPlanned: shown?.kind === "page" ? shown.clicks : undefined,
      outcome: demand && (missed.has(path) ? MISSED : "met"),
      limitUsed: demand?.limit,
      penaltyUsed: demand && fromCents(demand.cents),
    };
  };
}

function settingsCell({ pages, today, ...rest }: Plan): { settings: string; notes: string[] } {
  const settings = JSON.stringify(rest);
  if (settings.length <= MAX_CELL_LENGTH) return { settings, notes: [] };
  return {
    settings: JSON.stringify({ ...rest, menuChoices: undefined }),
    notes: ["The menus' names and order do not fit in a cell. Only the plan file keeps them."],
  };
}

function toSheetValue(value: SheetValue | boolean): SheetValue {
  if (typeof value !== "boolean") return value;
  return value ? "yes" : undefined;
}
