import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { review } from "@/lib/analysis/review/review";
import { placementsByPath } from "@/lib/plan/entries";
import { solve } from "@/lib/solver/solve";
import { improvePlans } from "@/tests/support/small-plans";

const page = (path, menuText, more = {}) => ({ path, menuText, ...more });
const link = (name, target, menuText, more = {}) =>
  page(`/_menus/${name}`, menuText, { link: target, parent: "/", ...more });
const heading = (name, menuText, more = {}) =>
  page(`/_menus/${name}`, menuText, { linkless: true, parent: "/", ...more });
const many = (count, rowAt) => Array.from({ length: count }, (_, index) => rowAt(index));

const SOUND = [
  { path: "/" },
  link("home", "/", "Home"),
  page("/study/", "Study"),
  link("overview", "/study/", "Overview", { parent: "/study/" }),
  page("/study/courses/", "Courses"),
  page("/study/fees/", "Fees"),
  page("/about/", "About"),
  page("/about/history/", "History"),
  page("/about/giving/", "Donate"),
  page("/contact/", "Contact"),
  link("contact", "/contact/", "Contact us", { place: "footer" }),
  link("giving", "/about/giving/", "Donations", { place: "footer" }),
  link("logo", "/", "Example College", { place: "footer" }),
  ...many(40, (n) => ({ path: `/study/courses/c${n}/`, place: "list" })),
];
const planWith = (rows) => ({
  settings: { layout: "improve" as const },
  pages: [...SOUND, ...rows],
});
const findingsOf = (rows, options = {}) => review(planWith(rows), options).findings;
const inlinks = (counts) => ({
  ...Object.fromEntries(SOUND.map(({ path }) => [path, 1])),
  ...counts,
});
const visited = (counts) => ({
  ...planWith([]),
  pages: SOUND.map((row) => ({ ...row, visits: counts[row.path] ?? (row.link ? undefined : 400) })),
});

test("a sound navigation gets no finding, with a crawl's report and with analytics", () => {
  const everywhere = Object.fromEntries(SOUND.map((row) => [row.path, row.place ? 1 : 46]));
  expect(review(visited({}), { crawl: { inlinks: everywhere, orphans: [] } }).findings).toEqual([]);
});

const missing = {
  label: "Jobs",
  address: "https://example.org/jobs/",
  reason: "It was not found.",
};
const CASES = {
  "long-menu": [
    many(20, (n) => page(`/about/p${n}/`, `Office ${n}`)),
    "The “About” menu has 22 entries, which is too many to scan.",
  ],
  "lone-entry": [
    [heading("visit", "Visit"), page("/maps/", "Maps", { parent: "/_menus/visit" })],
    "The “Visit” menu has only one entry, “Maps”.",
  ],
  "same-label": [
    [page("/study/costs/", "Fees", { title: "Living costs" })],
    "2 entries of the “Study” menu read “Fees”, but lead to different places.",
  ],
  "many-labels": [
    [link("fees", "/study/fees", "What it costs", { place: "footer" })],
    "One page is called “Fees” in the “Study” menu and “What it costs” in the footer.",
  ],
  "vague-label": [
    [page("/about/parking/", "Sonstiges")],
    "“Sonstiges” in the “About” menu says nothing of what is behind it.",
  ],
  "broken-link": [
    [link("jobs", "/jobs/", "Jobs"), link("jobs-2", "/jobs/", "Jobs", { place: "footer" })],
    "“Jobs” in the main menu leads to a page that is not there.",
    { brokenMenuLinks: [missing, missing] },
  ],
  "redirected-link": [
    [],
    "“Fees” in the “Study” menu links to an address that has moved.",
    {
      redirectedMenuLinks: [
        { label: "Fees", address: "https://example.org/fees", to: "/study/fees/" },
      ],
    },
  ],
  orphan: [
    ["/alumni/", "/thank-you/", "/tag/fees/"].map((path) => ({ path, place: "none" })),
    "No link leads from the home page to “Alumni”.",
    { orphans: ["/alumni/", "/thank-you/", "/tag/fees/"] },
  ],
  buried: [
    [{ path: "/study/fees/pay/", place: "list" }],
    "“Pay” is linked from 40 of the site's 54 pages, but is 3 clicks from the home page by the navigation.",
    { inlinks: inlinks({ "/study/fees/pay/": 40 }) },
  ],
};

describe.each(Object.entries(CASES))("%s", (kind, [rows, sentence, crawl = undefined]) => {
  test("is one finding, whose id outlasts other placeholders and another order", () => {
    const findings = findingsOf(rows, { crawl });
    expect(findings).toMatchObject([{ kind, sentence, rank: 1 }]);
    const again = JSON.parse(JSON.stringify(planWith(rows)).replaceAll("/_menus/", "/_menus/new-"));
    again.pages.splice(1, 0, page("/news/", "News"));
    expect(review(again, { crawl }).findings.map(({ id }) => id)).toEqual([findings[0].id]);
  });
});

test.each(["same-label", "many-labels", "vague-label"])("the remedy for %s mends it", (kind) => {
  const [rows] = CASES[kind];
  const { edits } = findingsOf(rows)[0].remedy;
  const mended = rows.map((row) => ({
    ...row,
    menuText: edits.find(({ path }) => path === row.path)?.label ?? row.menuText,
  }));
  expect(findingsOf(mended)).toEqual([]);
});

test.each([
  ["lone-entry", "/maps/", 1],
  ["buried", "/study/fees/pay/", 1],
  ["broken-link", "/_menus/jobs", undefined],
])("the decisions that mend %s hold", (kind, path, depth) => {
  const [rows, , crawl] = CASES[kind];
  const { decisions } = findingsOf(rows, { crawl })[0].remedy;
  const result = solve({ ...planWith(rows), decisions });
  expect([result.lapsed, placementsByPath(result.tree).get(path)?.depth]).toEqual([
    undefined,
    depth,
  ]);
});

test("analytics show what is buried and what is unused, the graver first", () => {
  const { findings } = review(visited({ "/study/courses/c7/": 9000, "/about/history/": 2 }));
  expect(findings.map(({ kind, paths }) => [kind, paths])).toEqual([
    ["buried", ["/study/courses/c7/"]],
    ["unused", ["/about/history/"]],
  ]);
  expect(findings[1].evidence).toBe("It had 2 of the report's 27,402 visits.");
});

test("a page that a report of the busiest pages leaves out is not called unused", () => {
  const plan = visited({});
  plan.pages.find(({ path }) => path === "/about/history/").visits = undefined;
  expect(review(plan).findings).toEqual([]);
});

test("many deep pages that are all as much linked are a template's, and not buried", () => {
  const counts = Object.fromEntries(many(8, (n) => [`/study/courses/c${n}/`, 40]));
  expect(findingsOf([], { crawl: { inlinks: inlinks(counts) } })).toEqual([]);
});

test("columns make a long menu sound, and nothing is said of menus that are a guess", () => {
  const rows = [
    ...many(3, (n) => page(`/about/g${n}/`, `Group ${n}`, { column: true })),
    ...many(24, (n) => page(`/about/g${n % 3}/p${n}/`, `Office ${n}`)),
  ];
  expect(findingsOf(rows)).toEqual([]);
  expect(findingsOf(CASES["long-menu"][0], { isGuess: true })).toEqual([]);
});

test("a crawl that stopped early calls no page an orphan", () => {
  const [rows, , crawl] = CASES.orphan;
  expect(findingsOf(rows, { crawl: { ...crawl, stopped: "pages" } })).toEqual([]);
});

test("on any plan, ids are unique and the decisions of each remedy hold", () => {
  fc.assert(
    fc.property(improvePlans({ maxPages: 25, maxChanges: 0 }), ({ pages }) => {
      const plan = { settings: { layout: "improve" as const, makeRoom: "grow" as const }, pages };
      const { findings } = review(plan);
      expect(new Set(findings.map(({ id }) => id)).size).toBe(findings.length);
      for (const { remedy } of findings)
        expect(solve({ ...plan, decisions: remedy?.decisions }).lapsed).toBeUndefined();
    }),
    { numRuns: 150 },
  );
});
