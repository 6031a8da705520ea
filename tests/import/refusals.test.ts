import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { tryImport } from "@/lib/import/import-files";
import { MAX_FILE_BYTES, MAX_PAGES, MAX_UNPACKED_BYTES } from "@/lib/plan/bounds";
import { parsePlan } from "@/lib/plan/parse";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { imported, lines, refusal, SITE, workbookOf } from "./support";
import { runs } from "@/tests/support/runs";

const zipOf = (name) => zipSync({ [name]: strToU8("x") });

it.each([
  ["nothing", " \n", /empty/],
  ["prose", "Dear all,\nthe meeting is on Monday\nin room 4", /not a sitemap/],
  ["indented prose", "Dear all,\n  the meeting is on Monday.\nRegards", /not a sitemap/],
  ["a log", '192.0.2.1 - - [10/Oct/2020:13:55:36] "GET /a HTTP/1.0" 200', /not a sitemap/],
  ["a web page", "<!DOCTYPE html><html><body>", /web page/],
  ["an empty feed", '<?xml version="1.0"?><rss version="2.0"/>', /no pages/],
  ["other XML", "<catalog></catalog>", /starts with <catalog>/],
  ["robots.txt", `User-agent: *\nSitemap: ${SITE}/s.xml`, /robots\.txt/],
  [".htaccess", "<IfModule x.c>\n  RewriteEngine On\n  RewriteBase /\n</IfModule>", /web server/],
  ["redirects", "Options -Indexes\n  Redirect 301 /old /new", /web server/],
  [".gitignore", "# Built\n/build\n/coverage\ndist/\n*.log\n.env", /\.gitignore/],
  ["a patch", "--- a/x\n+++ b/x\n@@ -1,2 +1,2 @@\n One\n-Two\n+Three", /a patch/],
  ["subtitles", "1\n00:00:01,000 --> 00:00:02,000\n- Hello\n- Good day", /subtitles/],
  ["a result", '{"penalty": 3, "tree": {}}', /not a plan/],
  ["a project file", gzipSync('{"clickplan":"project","pages":[]}'), /Open a project file/],
  ["a flood of ampersands", `<urlset>${"&".repeat(5_000_001)}</urlset>`, /5,000,000 ampersands/],
  ["a sitemap with no pages", "<urlset></urlset>", /no pages/],
  ["headings alone", "URL,Title\n", /no rows/],
  ["titles alone", "Title,Updated\nFees,2024-01-01", /titles, but no URLs/],
  ["half an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /cannot be read/],
  ["an image", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /not text/],
  ["a Word document", zipOf("word/document.xml"), /Word document/],
  ["a zip of other things", zipOf("Notes.csv"), /none of the text files in it lists pages/],
  ["half a zip file", zipOf("a").subarray(0, 40), /damaged/],
])("a file that is %s is told so", async (_, content, message) => {
  expect((await refusal(content)).message).toMatch(message);
});

describe("the limits", () => {
  const withSheet = async (change) => {
    const parts = unzipSync(await workbookOf({ Pages: [["URL"], ["/a"]] }));
    const name = "xl/worksheets/sheet1.xml";
    return Buffer.from(
      zipSync({ ...parts, [name]: strToU8(change(Buffer.from(parts[name]).toString())) }),
    );
  };
  /** Sets the size that the archive's directory declares for the sheet. */
  const declaring = (size, archive) => {
    const SIZE_BEFORE_NAME = 22;
    archive.writeUInt32LE(size, archive.lastIndexOf("xl/worksheets/sheet1.xml") - SIZE_BEFORE_NAME);
    return archive;
  };

  it("hold for a file's size", async () => {
    expect((await refusal(new Uint8Array(MAX_FILE_BYTES + 1))).message).toMatch(/at most 60 MiB/);
  });

  it("hold for what gzip unpacks to", async () => {
    const tenth = gzipSync(Buffer.alloc(MAX_UNPACKED_BYTES / 10));
    expect((await refusal(Buffer.concat(Array(200).fill(tenth)))).message).toMatch(
      /more than 200 MiB/,
    );
  });

  it("hold for what a workbook unpacks to, whether or not it is honest", async () => {
    const padded = () => withSheet((xml) => xml + " ".repeat(1_000_000));
    expect((await refusal(declaring(MAX_UNPACKED_BYTES + 1, await padded()))).message).toMatch(
      /more than 200 MiB/,
    );
    expect((await refusal(declaring(100, await padded()))).message).toMatch(/damaged/);
  });

  it("hold for a small workbook with one far cell", async () => {
    const far = '<row r="400000"><c r="XFD400000"><v>1</v></c></row></sheetData>';
    expect(
      (await refusal(await withSheet((xml) => xml.replace("</sheetData>", far)))).message,
    ).toMatch(/25,000,000 cells/);
  });

  it("hold for pages", async () => {
    const list = Array.from({ length: MAX_PAGES + 1 }, (_, index) => `/${index}`).join("\n");
    expect((await refusal(list)).message).toMatch(/250,001 pages.*at most 250,000/);
    expect((await refusal("/a\n".repeat(3 * MAX_PAGES))).message).toMatch(/at most 250,000/);
    expect((await refusal(`{"pages":[${"{},".repeat(3 * MAX_PAGES)}{}]}`)).message).toMatch(
      /at most 250,000/,
    );
  });

  it("hold for levels", async () => {
    const outline = (levels) =>
      lines("Home", ...Array.from({ length: levels }, (_, at) => `${" ".repeat(at + 1)}Part`));
    expect((await imported(outline(32))).pages).toHaveLength(33);
    expect((await refusal(outline(33))).message).toMatch(/Row 34.*at most 32 levels/);
    expect((await refusal(lines("/", "/a".repeat(33)))).message).toMatch(
      /Row 2.*at most 32 levels/,
    );
  });
});

it("any table gives a valid plan or a message, never a fault", async () => {
  const heading = fc.constantFrom(
    "URL",
    "Title",
    "Parent",
    "ID",
    "Level",
    "Level 1",
    "Level 2",
    "Limit",
    "Views",
    "Path",
    "Trail",
    "Owner",
    "",
  );
  const cell = fc.oneof(
    fc.constantFrom(
      "",
      "",
      "/",
      "/a",
      "/a/b.html",
      "/a/?q",
      "//",
      "a.html",
      `${SITE}/b`,
      SITE,
      "Home",
      "A",
      "1",
      "1.1",
      "- A",
      " B",
      '"',
      "=1",
    ),
    fc.string({ unit: "binary", maxLength: 4 }),
  );
  const table = fc
    .tuple(
      fc.array(heading, { maxLength: 4 }),
      fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 6 }),
      fc.constantFrom(",", "\t"),
    )
    .map(([headings, rows, delimiter]) =>
      [headings, ...rows].map((row) => row.join(delimiter)).join("\n"),
    );

  await fc.assert(
    fc.asyncProperty(fc.array(table, { minLength: 1, maxLength: 2 }), async (texts) => {
      const outcome = await tryImport(
        texts.map((text) => ({ name: "table", bytes: Buffer.from(text) })),
        {},
      );
      if ("error" in outcome) expect(outcome.error.message).toMatch(/^table: \S/);
      else
        expect(buildTopicTree(parsePlan(outcome.plan)).topics.length).toBeGreaterThanOrEqual(
          outcome.plan.pages.length,
        );
    }),
    runs(500),
  );
});

it("a million empty lines hold up no format's test", async () => {
  expect((await imported(`URL,Title\n/a,A${"\n".repeat(1_000_000)}`)).pages).toHaveLength(1);
});
