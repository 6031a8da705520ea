import { csvFormatRows } from "d3-dsv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { exportResult } from "@/lib/export/export-result";
import { importFiles } from "@/lib/import/import-files";
import { parsePlan } from "@/lib/plan/parse";
import { RESULT_COLUMNS } from "@/lib/plan/spreadsheet";
import { awkwardPlans } from "./support/awkward-plans";
import { byHeading, readCsv, readXlsx } from "./support/readers";
import { COLLEGE, exported, SITE, solved } from "./support/sites";
import { runs } from "@/tests/support/runs";

/** How another program opens and saves each format. */
const PROGRAMS = {
  csv: { open: readCsv, save: (rows) => Buffer.from(csvFormatRows(rows)) },
  xlsx: { open: readXlsx, save: (rows) => writeExcelFile(rows).toBuffer() },
};

const imported = async (bytes) => (await importFiles([{ name: "pages", bytes }])).plan;

describe.each(["csv", "xlsx"] as const)("%s", (format) => {
  const { open, save } = PROGRAMS[format];

  test("it imports again as the same plan: every field, in the same order", async () => {
    const losesNothing = fc.asyncProperty(awkwardPlans, async (input) => {
      const source = solved(input);
      expect(await imported(await exported(format, source))).toEqual(source.plan);
    });
    await fc.assert(losesNothing, runs(40));
  });

  test("importing it reports as unused only the columns that are worked out", async () => {
    const bytes = await exported(format, solved(COLLEGE));
    const [{ columns }] = (await importFiles([{ name: "pages", bytes }])).reports;
    const unused = columns.filter(({ role }) => role === "ignore").map(({ heading }) => heading);
    expect(Object.values(RESULT_COLUMNS)).toEqual(expect.arrayContaining(unused));
    expect(unused).toContain("Trail");
  });

  test.each([
    ["no site", { pages: [{ path: "/" }, { path: "/a", planned: true }, { path: "/b" }] }],
    ["a home above its only folder", { site: SITE, pages: [{ path: "/a/b" }, { path: "/a/c" }] }],
    ["a home in a folder", { site: SITE, home: "/a/", pages: [{ path: "/a/b" }, { path: "/c" }] }],
    ["a page with an old address", { site: SITE, pages: [{ path: "/a", url: `${SITE}/b` }] }],
    [
      "titles that end alike",
      { pages: ["A", "B", "C", "D"].map((it) => ({ path: `/${it}`, title: `${it} | College` })) },
    ],
    [
      "zeros and small penalties",
      {
        pages: [
          { path: "/a", penalty: 0, visits: 0, crawlDepth: 0 },
          { path: "/b", penalty: 0.01 },
        ],
      },
    ],
    [
      "characters that XML cannot hold",
      { pages: [{ path: "/a", reason: "a\u0001\ufffd\u009bb" }] },
    ],
    [
      "its own settings and menu choices",
      {
        settings: { layout: "free", promotions: [], defaultLimit: 3, timeLimit: 5 },
        menuChoices: { menus: [{ section: "/", order: ["/b", "/a"] }] },
        pages: [{ path: "/a" }, { path: "/b" }],
      },
    ],
  ])("so does a plan with %s", async (_name, input) => {
    const source = solved(input);
    expect(await imported(await exported(format, source))).toEqual(source.plan);
  });

  test("edits come through, and nothing else changes", async () => {
    const source = solved({ ...COLLEGE, pages: COLLEGE.pages.slice(0, 20) });
    const rows: unknown[][] = await open(await exported(format, source));
    const edit = (row, values) => {
      for (const [heading, value] of Object.entries(values)) row[rows[0].indexOf(heading)] = value;
      return row;
    };
    edit(rows[3], { Title: "Apply now", Limit: 2, Required: "yes", Reason: "Most visited" });
    edit(rows[4], { Limit: null, Penalty: null, Parent: "/odd/", Owner: "Finance" });
    rows.push(
      edit(
        rows[0].map(() => null),
        { Path: "/study/visit/", Limit: 3 },
      ),
    );

    const expected = structuredClone(source.plan);
    Object.assign(expected.pages[2], {
      title: "Apply now",
      limit: 2,
      required: true,
      reason: "Most visited",
    });
    expected.pages[3] = { path: "/study/fees/", title: "Fees", parent: "/odd/", owner: "Finance" };
    expected.pages.push({ path: "/study/visit/", limit: 3 });
    expect(await imported(await save(rows))).toEqual(expected);
  });
});

const rowsOf = async (source) => byHeading(readCsv(await exported("csv", source)));

test("a row tells a page's trail, owner, clicks and outcome", async () => {
  const rows = await rowsOf(solved(COLLEGE));
  expect(rows[2]).toMatchObject({
    Trail: "Example College › Apply",
    Owner: "",
    "Inherited owner": "Admissions",
    Limit: "1",
    Penalty: "50",
    "Clicks today": "2",
    "Clicks planned": "1",
    Outcome: "met",
    URL: `${SITE}/study/apply/`,
  });
  expect(rows[3]).toMatchObject({ "Clicks planned": "2", Outcome: "missed" });
  expect(rows[4]).toMatchObject({
    "Clicks today": "",
    Outcome: "",
    URL: "",
    "Planned page": "yes",
  });
});

test("a scenario's values stand beside the owners' own, and never in their place", async () => {
  const base = parsePlan({ pages: [{ path: "/a", penalty: 5 }, { path: "/new" }] });
  const source = solved({ settings: { defaultLimit: 2 }, pages: [{ path: "/a", penalty: 15 }] });
  expect(await rowsOf({ ...source, base })).toMatchObject([
    { Limit: "", Penalty: "5", "Limit used": "2", "Penalty used": "15", Outcome: "met" },
    { Path: "/new", Trail: "", Outcome: "" },
  ]);
});

test("menu choices that are too long for a cell are left out, with a note", async () => {
  const pages = Array.from({ length: 20 }, (_, index) => ({
    path: `/${index}`.padEnd(2_000, "x"),
  }));
  const menus = [{ section: "/", order: pages.map(({ path }) => path) }];
  const source = solved({ pages, menuChoices: { menus } });
  const { files, notes } = await exportResult("xlsx", source);
  expect(notes).toEqual([expect.stringContaining("do not fit in a cell")]);
  expect(await imported(files[0].content)).toEqual({ ...source.plan, menuChoices: undefined });
});
