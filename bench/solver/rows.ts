import type { Settings } from "@/lib/plan/schema";
import type { Shape } from "./generate-plan";

export interface PlanRow {
  name: string;
  /** Without one, `name` starts with a file in the reference data's `cases` folder. */
  shape?: Shape;
  /** In place of the file's own. */
  settings?: Partial<Settings>;
  /** HiGHS is given the plan too. */
  peer?: boolean;
}

export const HIGHS_SECONDS = 30;

export const PLAN_ROWS: PlanRow[] = [
  { name: "100 pages in sections", shape: { pages: 100, maxLimit: 3 }, peer: true },
  { name: "university-694.json", peer: true },
  { name: "docs-11215.json" },
  { name: "synthetic-5000-deep.json" },
  { name: "synthetic-50000.json" },
  {
    name: "50,000 pages in sections, limits up to 6",
    shape: { pages: 50_000, maxLimit: 6 },
  },
  { name: "one section of 20,000 pages", shape: { pages: 20_002, maxLimit: 6, subsections: 0 } },
  {
    name: "one section of 2,000 subsections",
    shape: { pages: 10_000, maxLimit: 6, subsections: 2000 },
  },
  { name: "equal penalties", shape: { pages: 10_000, maxLimit: 5, equalPenalties: true } },
  {
    name: "widths of 30",
    shape: { pages: 10_000, maxLimit: 4, settings: { homeWidth: 30, menuWidth: 30 } },
  },
  { name: "limits up to 10", shape: { pages: 10_000, maxLimit: 10 } },
  { name: "limits up to 100", shape: { pages: 10_000, maxLimit: 100 } },
];

export const IMPROVE_ROWS: PlanRow[] = [
  { name: "improve-694.json", peer: true },
  { name: "improve-11215.json" },
  { name: "improve-50000.json" },
  { name: "improve-11215.json, grow", settings: { makeRoom: "grow" } },
  { name: "improve-50000.json, grow", settings: { makeRoom: "grow" } },
];

export const REVIEW_ROWS: PlanRow[] = [{ name: "improve-50000.json, reviewed" }];

/** Too hard to prove within the default memory limit. */
export const STOPPED_ROWS: PlanRow[] = [
  { promoted: 8, width: 12 },
  { promoted: 9, width: 9 },
].map(({ promoted, width }) => ({
  name: `stopped: five levels of ${promoted} promotions, widths of ${width}`,
  shape: {
    pages: 10_000,
    maxLimit: 6,
    settings: { homeWidth: width, menuWidth: width, promotions: Array(5).fill(promoted) },
  },
}));

export const PAPER_WIDTHS = [2, 8];
export const PAPER_LEAVES = [100_000, 1_000_000];
