import * as sheets from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import { expect, it } from "vitest";
import { imported, lines, pathsOf, refusal, SITE, sitemapOf } from "./support";

const zipOf = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

function workbookOf(bookType, rows) {
  const book = sheets.utils.book_new(sheets.utils.aoa_to_sheet(rows), "Pages");
  return sheets.write(book, { type: "buffer", bookType });
}

it.each(["xls", "ods"])("an .%s workbook is read", async (bookType) => {
  const rows = [
    ["URL", "Title", "Limit"],
    ["/café/", "Café", 2],
  ];
  expect((await imported(workbookOf(bookType, rows))).pages).toEqual([
    { path: "/café/", title: "Café", limit: 2 },
  ]);
});

it("a HYPERLINK formula gives its target", async () => {
  const link = { t: "s", v: "View", f: `HYPERLINK("${SITE}/fees/","View")` };
  const rows = [
    ["Title", "URL"],
    ["Fees", link],
  ];
  expect((await imported(workbookOf("xlsx", rows))).pages).toEqual([
    { path: "/fees/", title: "Fees" },
  ]);
});

it("Search Console's archive gives its Pages table", async () => {
  const table = (first, row) =>
    lines(`${first},Clicks,Impressions,CTR,Position`, `${row},7,70,10%,2`);
  const archive = zipOf({
    "Queries.csv": table("Top queries", "fees"),
    "Pages.csv": table("Top pages", `${SITE}/fees/`),
  });
  const { pages, report } = await imported([sitemapOf("/", "/fees/"), archive]);
  expect(pages).toEqual([{ path: "/" }, { path: "/fees/", visits: 7 }]);
  expect(report.notes).toContain("Read Pages.csv from the archive.");
});

it("the parts of a zipped sitemap count as one, unless one is chosen", async () => {
  const archive = zipOf({ "a.xml": sitemapOf("/", "/a"), "b.xml": sitemapOf("/b") });
  expect(pathsOf(await imported(archive))).toEqual(["/", "/a", "/b"]);
  expect(pathsOf(await imported(archive, { sheet: "b.xml" }))).toEqual(["/b"]);
  expect((await refusal(archive, { sheet: "c.xml" })).message).toMatch(/It has a.xml, b.xml/);
});

it.each([
  `<rss><channel><link>${SITE}/</link><item><title>Open day</title><link>${SITE}/open/</link></item></channel></rss>`,
  `<feed><link href="${SITE}/"/><entry><title>Open day</title><link rel="edit" href="${SITE}/e"/><link href="${SITE}/open/"/></entry></feed>`,
])("a feed adds its posts, and flags nothing as vanished", async (feed) => {
  expect((await imported([sitemapOf("/", "/a"), feed])).pages).toEqual([
    { path: "/" },
    { path: "/a" },
    { path: "/open/", title: "Open day" },
  ]);
});

it("Plausible's archive gives its pages, not its entries or referrers", async () => {
  const archive = zipOf({
    "entry_pages.csv": lines("name,unique_entrances,total_entrances", "/,50,60", "/a,20,22"),
    "pages.csv": lines("name,visitors,pageviews", "/,70,90", "/a,30,40"),
    "referrers.csv": lines(
      "name,visitors",
      "example.com/a,3",
      "example.net/b,2",
      "example.edu/c,1",
    ),
  });
  expect((await imported(archive)).pages.map(({ visits }) => visits)).toEqual([90, 40]);
});

it("a HYPERLINK formula may join text and cells, and outranks other links", async () => {
  const brief = { t: "s", v: "Open", l: { Target: "https://example.net/brief" } };
  const link = { t: "s", v: "View", f: `HYPERLINK("${SITE}/"&$A2&"/","View")` };
  const rows = [
    ["Title", "Brief", "Link"],
    ["fees", brief, link],
  ];
  expect(pathsOf(await imported(workbookOf("xlsx", rows)))).toEqual(["/fees/"]);
});

it("a formula's error is no title and no owner", async () => {
  const rows = [
    ["URL", "Title", "Owner"],
    ["/a", { t: "e", v: 23 }, "#¿NOMBRE?"],
  ];
  const { pages, report } = await imported(workbookOf("xlsx", rows));
  expect(pages).toEqual([{ path: "/a" }]);
  expect(report.dropped.count).toBe(2);
});

it("a hidden sheet of an ods file is passed over", async () => {
  const cell = (text) =>
    `<table:table-row><table:table-cell office:value-type="string"><text:p>${text}</text:p></table:table-cell></table:table-row>`;
  const sheet = (name, style, ...rows) =>
    `<table:table table:name="${name}" table:style-name="${style}">${rows.map(cell).join("")}</table:table>`;
  const archive = zipOf({
    mimetype: "application/vnd.oasis.opendocument.spreadsheet",
    "META-INF/manifest.xml": "<manifest:manifest></manifest:manifest>",
    "styles.xml": "<office:document-styles></office:document-styles>",
    "content.xml": `<office:document-content><office:automatic-styles>
      <style:style style:name="ta2" style:family="table"><style:table-properties table:display="false"/></style:style>
      </office:automatic-styles><office:body><office:spreadsheet>
      ${sheet("Old", "ta2", "URL", "/x", "/y")}${sheet("New", "ta1", "URL", "/a")}
      </office:spreadsheet></office:body></office:document-content>`,
  });
  expect(pathsOf(await imported(archive))).toEqual(["/a"]);
});
