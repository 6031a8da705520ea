import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { imported, lines, refusal, SITE, sitemapOf, workbookOf } from "./support";

const PAGES = [
  { path: "/", title: "Home", visits: 1_234_567, lastmod: "2024-03-15" },
  {
    path: "/café/",
    title: "Café “Zürich”",
    limit: 2,
    penalty: 1234.5,
    required: true,
    visits: 1200,
    lastmod: "2024-01-02",
  },
];
const HEADINGS = ["URL", "Title", "Limit", "Penalty", "Required", "Visits", "Last modified"];
const CELLS = {
  penalty: "1234.5",
  required: "yes",
  visits: ["1234567", "1200"],
  dates: ["2024-03-15", "2024-01-02"],
};

function rowsOf(changes = {}) {
  const { penalty, required, visits, dates } = { ...CELLS, ...changes };
  return [
    HEADINGS,
    [`${SITE}/`, "Home", "", "", "", visits[0], dates[0]],
    [`${SITE}/café/`, "Café “Zürich”", "2", penalty, required, visits[1], dates[1]],
  ];
}

function csvOf(rows, delimiter = ",") {
  const quote = (cell) => (cell.includes(delimiter) ? `"${cell}"` : cell);
  return lines(...rows.map((row) => row.map(quote).join(delimiter)));
}

const SAVED = {
  "with a byte-order mark": (text) => `\uFEFF${text}`,
  "as UTF-16": (text) => iconv.encode(text, "utf-16le", { addBOM: true }),
  "as big-endian UTF-16 with no mark": (text) => iconv.encode(text, "utf-16be"),
  "as Windows-1252": (text) => iconv.encode(text, "windows-1252"),
  "with Windows line ends": (text) => text.replaceAll("\n", "\r\n"),
  "with old Mac line ends": (text) => text.replaceAll("\n", "\r"),
  "with mixed line ends": (text) => text.replace("\n", "\r\n"),
  "between empty lines": (text) => `\n\n${text}\n\n`,
};

describe.each([
  ["a CSV file", csvOf(rowsOf()), PAGES],
  ["a plan", JSON.stringify({ site: SITE, pages: PAGES }, null, 2), PAGES],
  [
    "a sitemap",
    `<?xml version="1.0" encoding="UTF-8"?>\n${sitemapOf("/", "/café/")}`,
    [{ path: "/" }, { path: "/café/" }],
  ],
])("%s gives the same pages", (_, text, pages) => {
  it.each(Object.entries(SAVED))("%s", async (_, save) => {
    expect((await imported(save(text))).pages).toEqual(pages);
  });
});

describe("a table gives the same pages", () => {
  const [, ...body] = rowsOf();
  it.each([
    [
      "with semicolons and decimal commas",
      csvOf(rowsOf({ penalty: "1.234,5", visits: ["1.234.567", "1.200"] }), ";"),
    ],
    [
      "with tabs and spaces in numbers",
      csvOf(rowsOf({ penalty: "1 234,50", visits: ["1\u202f234\u202f567", "1'200"] }), "\t"),
    ],
    [
      "with thousands separators",
      csvOf(rowsOf({ penalty: "1,234.50", visits: ["12,34,567", "1,200"] })),
    ],
    [
      "with full-width digits and exponents",
      csvOf(rowsOf({ penalty: "１２３４.５", visits: ["1.234567E+06", "1200.0"] })),
    ],
    ["with Excel's line for the delimiter", `sep=;\n${csvOf(rowsOf(), ";")}`],
    ["with spaces around its cells", csvOf(rowsOf().map((row) => row.map((cell) => ` "${cell}"`)))],
    [
      "with headings in another case and spacing",
      csvOf([
        [" url ", "TITLE", "Limit (clicks)", "penalty", "Required?", "page_views", "LastModified"],
        ...body,
      ]),
    ],
    ["with its columns in another order", csvOf(rowsOf().map((row) => row.toReversed()))],
    [
      "with titles, empty rows and a total",
      csvOf(
        [
          ["Inventory, 2025"],
          ["Site", SITE],
          [],
          HEADINGS,
          ["", ""],
          ...body,
          HEADINGS,
          ["Total", "", "", "", "", "9"],
        ],
        ";",
      ),
    ],
    ["with a NUL that a fixed-width export left", csvOf(rowsOf()).replace("Home", "Home\0")],
    [
      "with the day first",
      csvOf(rowsOf({ dates: ["15/03/2024", "02/01/2024"], required: "WAHR" })),
    ],
    ["with the month first", csvOf(rowsOf({ dates: ["3/15/24", "1/2/24"], required: "TRUE" }))],
    [
      "with dates in words and as day numbers",
      csvOf(rowsOf({ dates: ["March 15, 2024", "45293"] })),
    ],
  ])("%s", async (_, text) => {
    const { pages, report } = await imported(text);
    expect(pages).toEqual(PAGES);
    expect(report.dropped.count).toBe(0);
  });

  it("as a workbook with typed cells, a title and a cover sheet", async () => {
    const workbook = await workbookOf({
      Cover: [["Content inventory"], ["Site", SITE]],
      Pages: [
        ["Our pages"],
        [],
        [null, ...HEADINGS],
        [null, `${SITE}/`, "Home", null, null, false, 1_234_567, new Date("2024-03-15")],
        [
          null,
          `${SITE}/café/`,
          "Café “Zürich”",
          "2",
          1234.5000000000002,
          true,
          1200,
          new Date("2024-01-02"),
        ],
      ],
    });
    expect((await imported(workbook)).pages).toEqual(PAGES);
  });
});

describe("a plan gives the same pages", () => {
  it.each([
    ["in a Markdown fence", `\`\`\`json\n${JSON.stringify({ pages: PAGES }, null, 2)}\n\`\`\`\n`],
    ["under a comment", `// Spring\n${JSON.stringify({ pages: PAGES }, null, 2)}`],
    [
      "with null for what is not set",
      JSON.stringify({ pages: PAGES.map((page) => ({ limit: null, ...page })) }),
    ],
  ])("%s", async (_, text) => {
    expect((await imported(text)).pages).toEqual(PAGES);
  });
});

describe("what is truly ambiguous", () => {
  it("can be settled: a code page", async () => {
    const bytes = iconv.encode(lines("URL,Title", "/a,Počasí"), "windows-1250");
    expect((await imported(bytes, { encoding: "windows-1250" })).pages[0].title).toBe("Počasí");
    expect((await refusal(bytes, { encoding: "russian" })).message).toMatch(/not an encoding/);
  });

  it("is said aloud: a code page that was guessed", async () => {
    const { report } = await imported(iconv.encode(lines("URL,Title", "/a,Café"), "windows-1252"));
    expect(report.notes).toEqual([expect.stringMatching(/windows-1252: line 2 reads “Café”/)]);
  });

  it("is not in doubt where XML declares it", async () => {
    const text = `<?xml version="1.0" encoding="windows-1251"?>${sitemapOf("/приём")}`;
    expect((await imported(iconv.encode(text, "windows-1251"))).pages).toEqual([
      { path: "/приём" },
    ]);
  });

  it("is refused: UTF-8 with a stray byte", async () => {
    const bytes = Buffer.concat([
      Buffer.from("URL,Title\n/a,Été à Zürich\n/b,Caf"),
      Buffer.of(0xe9),
    ]);
    expect((await refusal(bytes)).message).toMatch(/damaged characters: line 3/);
  });

  it("is asked for: a penalty of 1.500", async () => {
    const sheet = lines("URL;Penalty", "/a;1.500");
    expect(await refusal(sheet)).toMatchObject({
      field: "decimal",
      message: expect.stringMatching(/row 2 could be 1.5 or 1500/),
    });
    expect((await imported(sheet, { decimal: "comma" })).pages[0].penalty).toBe(1500);
    expect((await imported(`${sheet}/b;2.25`)).pages[0].penalty).toBe(1.5);
  });

  it("is left out: a date whose day or month could come first", async () => {
    const { pages, report } = await imported(lines("URL,Last modified", "/a,01/02/2024"));
    expect(pages).toEqual([{ path: "/a" }]);
    expect(report.dropped.listed[0].reason).toMatch(/day or the month/);
  });
});
