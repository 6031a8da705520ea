import type { Shape } from "./generate-plan";

export interface PlanRow {
  name: string;
  /** Without one, `name` is a file in the reference data's `cases` folder. */
  shape?: Shape;
  target?: { milliseconds: number; megabytes?: number; timesHighs?: number };
  /** HiGHS is given the plan too. */
  peer?: boolean;
}

export const HIGHS_SECONDS = 30;

export const PLAN_ROWS: PlanRow[] = [
  { name: "100 pages in sections", shape: { pages: 100, maxLimit: 3 }, peer: true },
  { name: "university-694.json", target: { milliseconds: 50, timesHighs: 500 }, peer: true },
  { name: "docs-11215.json", target: { milliseconds: 700 } },
  { name: "synthetic-5000-deep.json", target: { milliseconds: 1000 } },
  { name: "synthetic-50000.json", target: { milliseconds: 3000, megabytes: 500 } },
  {
    name: "50,000 pages in sections, limits up to 6",
    shape: { pages: 50_000, maxLimit: 6 },
    target: { milliseconds: 30_000, megabytes: 1000 },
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

export const PAPER_WIDTHS = [2, 8];
export const PAPER_LEAVES = { few: 100_000, many: 1_000_000 };
export const PAPER_TARGET = { timesSort: 5, timesFew: 13 };
