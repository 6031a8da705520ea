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
