import { describe, expect, it } from "vitest";
import {
  imported,
  lines,
  outlineOf,
  pathsOf,
  reasonsOf,
  refusal,
  SITE,
  workbookOf,
} from "./support";

const TREE = ["Study", " Apply", "  Deadlines", " Fees", "News"];

describe("a site's hierarchy", () => {
  it.each([
    [
      "a staircase of level columns",
      lines("Level 1,Level 2,Level 3", "Study,,", ",Apply,", ",,Deadlines", ",Fees,", "News,,"),
    ],
    [
      "levels that repeat their ancestors",
      lines(
        "Ebene 1;Ebene 2;Ebene 3",
        "Study;;",
        "Study;Apply;Deadlines",
        "Study;Apply;",
        "News;;",
        "Study;Fees;",
      ),
    ],
    [
      "levels in a language that is not listed",
      lines("階層1,階層2,階層3", "Study,,", ",Apply,", ",,Deadlines", ",Fees,", "News,,"),
    ],
    [
      "levels in columns that were moved",
      lines("L3,L1,L2", ",Study,", ",,Apply", "Deadlines,,", ",,Fees", ",News,"),
    ],
    ["a staircase without headings", lines("Study", ",Apply", ",,Deadlines", ",Fees", "News")],
    [
      "parents named by title",
      lines("Title,Parent", "Study,", "Deadlines,apply", "Apply,Study", "Fees,Study", "News,Home"),
    ],
    [
      "parents named by id",
      lines(
        "ID,Title,Parent",
        "1,Study,0",
        "1.1,Apply,1",
        "7,Deadlines,1.1",
        "1.10,Fees,1",
        "2,News,",
      ),
    ],
    [
      "ids numbered like an outline",
      lines("ID,Page", "1.0,Study", "1.1,Apply", "1.1.1,Deadlines", "1.10,Fees", "2.0,News"),
    ],
    [
      "a column of level numbers",
      lines("Level,Title", "1,Study", "2,Apply", "3,Deadlines", "2,Fees", "1,News"),
    ],
    ["an outline with tabs", lines("Study", "\tApply", "\t\tDeadlines", "\tFees", "News")],
    [
      "an outline with uneven spaces",
      lines("  Study", "     Apply", "       Deadlines", "    Fees", "  News"),
    ],
    [
      "Markdown bullets under a home page",
      lines(
        "- Home",
        "  * Study",
        "    1. Apply",
        "       + Deadlines",
        "    2. Fees",
        "  * **News**",
      ),
    ],
    [
      "Markdown headings",
      lines("# Our site", "## Study", "- Apply", "  - Deadlines", "- Fees", "---", "## News"),
    ],
    [
      "a numbered outline",
      lines("1. Study", "1.1 Apply", "1.1.1 Deadlines", "1.2 Fees", "2. News"),
    ],
    [
      "a task list",
      lines("- [x] Study", "  - [ ] Apply", "    - [X] Deadlines", "  - [ ] Fees", "- [ ] News"),
    ],
    [
      "a numbered outline beneath a title",
      lines("Our site", "1. Study", "1.1 Apply", "1.1.1 Deadlines", "1.2 Fees", "2. News"),
    ],
    [
      "a bare line after bullets",
      lines("- Study", "  - Apply", "    - Deadlines", "  - Fees", "News"),
    ],
    ["a dash for each level", lines("Study", "- Apply", "-- Deadlines", "- Fees", "News")],
    ["bullets beneath bare lines", lines("Study", "* Apply", "  * Deadlines", "- Fees", "News")],
    [
      "a word processor's bullets, without their indents",
      lines("\uf0b7\tStudy", "o\tApply", "\uf0a7\tDeadlines", "o\tFees", "\uf0b7\tNews"),
    ],
    ["a bullet for each level", lines("● Study", "○ Apply", "■ Deadlines", "○ Fees", "● News")],
    [
      "a drawn tree with its summary",
      lines(
        ".",
        "├── Study",
        "│   ├── Apply",
        "│   │   └── Deadlines",
        "│   └── Fees",
        "└── News",
        "",
        "2 directories, 3 files",
      ),
    ],
    ...["＞", "›", " / "].map((sign) => [
      `trails parted by “${sign}”`,
      lines("Study", "Study>Apply", "Study>Apply>Deadlines", "Study>Fees", "News").replaceAll(
        ">",
        sign,
      ),
    ]),
  ])("is read from %s", async (_, text) => {
    const plan = await imported(text);
    expect(outlineOf(plan)).toEqual(TREE);
    expect(plan.pages.every((page) => page.planned)).toBe(true);
    expect(plan.needsSite).toBe(false);
  });

  it("keeps a slash within a trail's label", async () => {
    const plan = await imported(lines("Study > Fees / funding", "Study > Apply", "News"));
    expect(outlineOf(plan)).toEqual(["Study", " Fees / funding", " Apply", "News"]);
  });

  it("takes the addresses of Markdown's reference links", async () => {
    const { pages, report } = await imported(
      lines("- [Study][1]", "  - [Fees]", "", "[1]: /study/", '[fees]: </study/fees/> "Fees"'),
    );
    expect(pages).toEqual([
      { path: "/study/", title: "Study" },
      { path: "/study/fees/", title: "Fees" },
    ]);
    expect(report.skipped.count).toBe(0);
  });

  it("takes both the words and the address of a link in a Markdown table", async () => {
    const { pages } = await imported(
      lines(
        "| Page | Limit |",
        "|---|---|",
        "| [Study](/study/) | 1 |",
        "| [Our fees](/fees/) | 2 |",
      ),
    );
    expect(pages).toEqual([
      { path: "/study/", title: "Study", limit: 1 },
      { path: "/fees/", title: "Our fees", limit: 2 },
    ]);
  });

  it("is stated only where it differs from the paths", async () => {
    const { pages } = await imported(
      lines(
        "Level 1,Level 2,URL",
        "Study,,/study/",
        ",Fees,/study/fees/",
        ",Apply,/apply/",
        "Jobs,,/hr/jobs/",
      ),
    );
    expect(pages.map((page) => page.parent)).toEqual([undefined, undefined, "/study/", "/"]);
  });

  it("makes headings of levels that have no row", async () => {
    const plan = await imported(
      lines("Level 1,Title,URL", "Study,Apply,/a", "Study,Fees,/f", "Work,Jobs,/j"),
    );
    expect(outlineOf(plan)).toEqual(["Study", " Apply", " Fees", "Work", " Jobs"]);
    expect(plan.pages[0]).toEqual({ path: "/study/", title: "Study", linkless: true });
  });

  it("is not read into columns that are merely numbered", async () => {
    const { pages } = await imported(lines("URL,Keyword 1,Keyword 2", "/a,fees,costs", "/b,jobs,"));
    expect(pages).toEqual([{ path: "/a" }, { path: "/b" }]);
  });

  it("is not read into an outline's words", async () => {
    const plan = await imported(lines("Contact", "  Name, address, department", "  Map", "News"));
    expect(outlineOf(plan)).toEqual(["Contact", " Name, address, department", " Map", "News"]);
  });

  it("keeps the children of a row that is skipped", async () => {
    const plan = await imported(
      lines("- [Study](/study/)", "  - [Portal](mailto:a@example.org)", "    - Apply - /apply/"),
    );
    expect(outlineOf(plan)).toEqual(["Study", " Apply"]);
  });

  it("gives planned pages paths that clash with nothing", async () => {
    const plan = await imported(lines("- News", "- News", "- Latest (/news/)", "- 🎓"));
    expect(pathsOf(plan)).toEqual(["/news-2/", "/news-3/", "/news/", "/page/"]);
  });

  it("reports a parent that is unknown or not unique, and refuses a loop", async () => {
    const { report } = await imported(
      lines("URL,Title,Parent", "/a,Team,", "/b,Team,", "/c,C,Team", "/d,D,Staff", "/e,E,/gone/"),
    );
    expect(reasonsOf(report.dropped)).toEqual([
      expect.stringMatching(/^4: Rows 2 and 3/),
      expect.stringMatching(/^5: No row/),
      expect.stringMatching(/^6: .*not a page/),
    ]);
    expect((await refusal(lines("URL,Parent", "/a,/b", "/b,/a"))).message).toMatch(/Row 2.*loop/);
  });
});

describe("a spreadsheet", () => {
  it("keeps a page whose value is not valid, and says so", async () => {
    const { pages, report } = await imported(
      lines("URL,Limit,Penalty,Required", "/a,0,2.555,perhaps", "/b,2 clicks,n/a,x"),
    );
    expect(pages).toEqual([{ path: "/a" }, { path: "/b", limit: 2, required: true }]);
    expect(report.dropped.listed.map(({ text }) => text)).toEqual([
      "Limit: 0",
      "Penalty: 2.555",
      "Required: perhaps",
    ]);
  });

  it("takes a remark in place of a URL for a planned page", async () => {
    const { pages } = await imported(lines("Title,URL", "A,/a", "B,/b", "Alumni,new", "Shop,TBD"));
    expect(pages.slice(2)).toEqual([
      { path: "/alumni/", title: "Alumni", planned: true },
      { path: "/shop/", title: "Shop", planned: true },
    ]);
  });

  it("passes over the million empty rows that a spreadsheet program may save", async () => {
    const { pages } = await imported(`URL,Title,Limit\r\n/a,,\r\n${",,\r\n".repeat(1_048_000)}`);
    expect(pages).toEqual([{ path: "/a" }]);
  });

  it("skips a row whose cells have slipped", async () => {
    const { report } = await imported(lines("URL,Title,Limit", "/a,Fees,2", "/b,Year 1,2,3"));
    expect(reasonsOf(report.skipped)).toEqual([expect.stringMatching(/^3: It has more cells/)]);
  });

  it("names the row of a quotation mark that is never closed", async () => {
    expect((await refusal(lines("URL,Title", "/a,A", '/b,"B', "/c,C"))).message).toMatch(
      /Row 3 has a quotation mark/,
    );
  });

  it("has its columns changed by heading or by letter", async () => {
    const sheet = lines("Old,New,Wish,Team", "/old,/new,2,Estates");
    expect((await imported(sheet)).pages).toEqual([{ path: "/old", owner: "Estates" }]);
    const { pages, report } = await imported(sheet, {
      columns: { B: "url", wish: "limit", Team: "ignore" },
    });
    expect(pages).toEqual([{ path: "/new", limit: 2 }]);
    expect(report.columns.map(({ role }) => role)).toEqual(["ignore", "url", "limit", "ignore"]);
    expect((await refusal(sheet, { columns: { Goal: "limit" } })).message).toMatch(
      /It has Old, New, Wish, Team/,
    );
  });

  it("can be pasted without its headings", async () => {
    const rows = lines(`Apply\t${SITE}/apply\t2`, `"Fees" and more\t${SITE}/fees\t3`);
    expect((await imported(rows)).pages).toEqual([
      { path: "/apply", title: "Apply" },
      { path: "/fees", title: '"Fees" and more' },
    ]);
    expect((await imported(rows, { columns: { C: "limit" } })).pages[1].limit).toBe(3);
  });

  it("resolves relative addresses against the site's", async () => {
    const workbook = await workbookOf({
      Site: [
        ["Services", "services.html"],
        [null, "Loans", "loans"],
      ],
    });
    expect(pathsOf(await imported(workbook, { site: `${SITE}/library/` }))).toEqual([
      "/library/services.html",
      "/library/loans",
    ]);
  });

  it("of one column does not make a page of its heading", async () => {
    expect(pathsOf(await imported(await workbookOf({ A: [["Seiten"], ["/a"], ["/b"]] })))).toEqual([
      "/a",
      "/b",
    ]);
  });
});

it.each([
  ["ID,Name", "1,About", "2,Shop"],
  ["Name,Owner,Notes", "About,Press office,Short", "Shop,Sales,"],
  ["Page/Item,Proposed URL", "About,/a", "Shop,/b"],
])("the titles are found under %s", async (...rows) => {
  expect(outlineOf(await imported(lines(...rows)))).toEqual(["About", "Shop"]);
});

it("a verdict on the titles is no column of titles", async () => {
  const plan = await imported(lines("URL,Title status", "/a,Long", "/b,OK", "/c,OK", "/d,OK"));
  expect(outlineOf(plan)).toEqual(["A", "B", "C", "D"]);
});

it("a date may have a comma after its month", async () => {
  const { pages } = await imported(lines("URL,Modified", '/a,"Mon, 3 Mar, 2025 at 3:41 PM"'));
  expect(pages[0].lastmod).toBe("2025-03-03");
});
