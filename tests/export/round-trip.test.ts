import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FORMAT_NAMES, type FormatName } from "@/lib/export/formats";
import { awkwardPlans } from "./support/awkward-plans";
import { expectedMenu, flatten, mapItems, withPageFirst, type Item } from "./support/menus";
import * as read from "./support/readers";
import { COLLEGE, exported, SITE, solved } from "./support/sites";

/** An address as a server reads it, whichever characters are escaped. */
const decoded = (url) => url?.replace(/(%[\da-f]{2})+/gi, decodeURIComponent);
const withDecodedUrls = (item) => mapItems(item, ({ url }) => ({ url: decoded(url) }));

function expectRows(rows, { plan }) {
  const texts = rows.map((row) => [
    row.Title,
    row.Path,
    row.Owner || undefined,
    row.Reason || undefined,
  ]);
  expect(texts).toEqual(plan.pages.map((page) => [page.title, page.path, page.owner, page.reason]));
}

/** For each format: the file holds the same text as the menus that it was made from. */
const CHECKS: Record<FormatName, (file: Buffer, menu: Item, source) => unknown> = {
  json: (file, menu) => expect(read.readJson(file)).toEqual(menu),
  html: (file, menu) => expect(read.readHtml(file)).toEqual(menu),
  hugo: (file, menu) => expect(read.readHugo(file)).toEqual(menu.children),
  mkdocs: (file, menu) => expect(read.readMkdocs(file)).toEqual(menu.children.map(withPageFirst)),
  docusaurus: (file, menu) =>
    expect(read.readDocusaurus(file)).toEqual(menu.children.map(withPageFirst)),
  wordpress: (file, menu) =>
    expect(read.readWordpress(file).map(withDecodedUrls)).toEqual(withDecodedUrls(menu).children),
  "tree-test": (file, menu) =>
    expect(read.readTreeTest(file)).toEqual(mapItems(menu, () => ({ url: undefined }))),
  svg(file, menu) {
    const drawn = read.readSvgTitles(file);
    const titles = (items) => items.map(({ title }) => title);
    expect(titles(flatten(menu))).toEqual(expect.arrayContaining(drawn));
    expect(drawn).toEqual(expect.arrayContaining(titles([menu, ...menu.children])));
  },
  sitemap(file, menu, { plan }) {
    const unlisted = plan.pages
      .filter((page) => page.noindex || page.vanished)
      .map((page) => page.url ?? SITE + page.path);
    const listed = flatten(menu).filter(({ url }) => url && !unlisted.includes(url));
    const locs = read.readSitemap(file).map(({ loc }) => loc);
    expect(locs.map(decoded)).toEqual(listed.map(({ url }) => decoded(url)));
    for (const loc of locs) expect(loc).toMatch(/^([\w.~!$&'()*+,;=:@/?-]|%[\da-f]{2})+$/i);
  },
  csv(file, _menu, source) {
    const rows = read.readCsv(file);
    for (const cell of rows.flat()) expect(cell).not.toMatch(/^\s*[=+\-@]/);
    const unguarded = rows.map((row) =>
      row.map((it) => it.replace(/^'(?=['\s]*[=+\-@＝＋－＠])/, "")),
    );
    expectRows(read.byHeading(unguarded), source);
  },
  xlsx: async (file, _menu, source) =>
    expectRows(read.byHeading(await read.readXlsx(file)), source),
};

describe.each(FORMAT_NAMES)("%s", (format) => {
  test("awkward titles and addresses come out as the same text", async () => {
    const keepsText = fc.asyncProperty(awkwardPlans, async (plan) => {
      const source = solved(plan);
      await CHECKS[format](await exported(format, source), expectedMenu(source), source);
    });
    await fc.assert(keepsText, { numRuns: 60 });
  });

  test("so does every title of the small site", async () => {
    const source = solved(COLLEGE);
    await CHECKS[format](await exported(format, source), expectedMenu(source), source);
  });

  test("a site of one page makes a whole file", async () => {
    const source = solved({ site: SITE, pages: [{ path: "/", title: "Home" }] });
    await CHECKS[format](await exported(format, source), expectedMenu(source), source);
  });
});
