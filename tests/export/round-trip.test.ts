import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FORMAT_NAMES, type FormatName } from "@/lib/export/formats";
import { awkwardPlans } from "./support/awkward-plans";
import { expectedMenus, flatten, mapItems, withPageFirst, withSite } from "./support/menus";
import * as read from "./support/readers";
import { COLLEGE, exported, SITE, solved } from "./support/sites";
import { runs } from "@/tests/support/runs";

/** An address as a server reads it, whichever characters are escaped. */
const decoded = (url) => url?.replace(/(%[\da-f]{2})+/gi, decodeURIComponent);
const withDecodedUrls = (item) => mapItems(item, ({ url }) => ({ url: decoded(url) }));

/** What a page's address and its source file have in common. */
const stemOf = (url) =>
  decoded(url)
    ?.replace(/^\w+:\/\/[^/]*\//, "")
    .replace(/\/index\.md$|\.md$|\.html$|\/$/, "");
const withStems = (item) => mapItems(item, ({ url }) => ({ url: stemOf(url) }));

function expectRows(rows, { plan }) {
  const texts = rows.map((row) => [
    row.Title,
    row.Path,
    row.Owner || undefined,
    row.Reason || undefined,
  ]);
  expect(texts).toEqual(plan.pages.map((page) => [page.title, page.path, page.owner, page.reason]));
}

/** The main menu and each site-wide one, as `readMenu` finds them, are the expected ones. */
function expectMenus(source, readMenu, asWritten?, options = {}) {
  const { home, utility, footer } = expectedMenus(source, options);
  for (const [name, items] of [
    [undefined, home.children],
    ["utility", utility],
    ["footer", footer],
  ] as const) {
    expect(readMenu(name)).toEqual(items.map((item) => asWritten?.(item, name) ?? item));
  }
}

/** For each format: the file holds the same text as the menus that it was made from. */
const CHECKS: Record<
  Exclude<FormatName, `redirects${string}`>,
  (file: Buffer, source) => unknown
> = {
  json(file, source) {
    expect(read.readJson(file)).toEqual(expectedMenus(source).home);
    expectMenus(source, (name) => read.readJson(file, name).children);
  },
  html(file, source) {
    expect(read.readHtml(file)).toEqual(expectedMenus(source, { withLists: true }).home);
    expectMenus(source, (name) => read.readHtml(file, name).children, undefined, {
      withLists: true,
    });
  },
  hugo: (file, source) => expectMenus(source, (name) => read.readHugo(file, name)),
  mkdocs: (file, source) =>
    expectMenus(
      source,
      (name) => read.readMkdocs(file, name).map(withStems),
      (item, name) => withStems(name ? item : withPageFirst(item)),
    ),
  docusaurus: (file, source) =>
    expectMenus(
      source,
      (name) => read.readDocusaurus(file, name).map(withSite(SITE)),
      withPageFirst,
    ),
  wordpress: (file, source) =>
    expectMenus(
      source,
      (name) => read.readWordpress(file, name).map(withDecodedUrls),
      withDecodedUrls,
    ),
  "tree-test"(file, source) {
    const { home, utility, footer } = expectedMenus(source);
    const branches = [
      { title: "Utility strip", children: utility },
      { title: "Footer", children: footer },
    ];
    home.children.push(...branches.filter(({ children }) => children.length > 0));
    expect(read.readTreeTest(file)).toEqual(mapItems(home, () => ({ url: undefined })));
  },
  svg(file, source) {
    const drawn = read.readSvgTitles(file);
    const titles = (items) => items.map(({ title }) => title);
    const all = flatten(expectedMenus(source, { withLists: true }).home);
    expect(drawn).toEqual(expect.arrayContaining(titles(all)));
  },
  sitemap(file, { plan }) {
    const listed = plan.pages
      .filter(
        (page) => !(page.noindex || page.vanished || page.planned || page.linkless || page.link),
      )
      .map((page) => decoded(page.url ?? SITE + page.path));
    const locs = read.readSitemap(file).map(({ loc }) => loc);
    expect(locs.map(decoded).sort()).toEqual(listed.sort());
    for (const loc of locs) expect(loc).toMatch(/^([\w.~!$&'()*+,;=:@/?-]|%[\da-f]{2})+$/i);
  },
  csv(file, source) {
    const rows = read.readCsv(file);
    for (const cell of rows.flat()) expect(cell).not.toMatch(/^\s*[=+\-@]/);
    const unguarded = rows.map((row) =>
      row.map((it) => it.replace(/^'(?=['\s]*[=+\-@＝＋－＠])/, "")),
    );
    expectRows(read.byHeading(unguarded), source);
  },
  xlsx: async (file, source) => expectRows(read.byHeading(await read.readXlsx(file)), source),
};

// Redirects hold no menus, and have tests of their own.
describe.each(FORMAT_NAMES.filter((name) => !name.startsWith("redirects")))("%s", (format) => {
  test("awkward titles and addresses come out as the same text", async () => {
    const keepsText = fc.asyncProperty(awkwardPlans, async (plan) => {
      const source = solved(plan);
      await CHECKS[format](await exported(format, source), source);
    });
    await fc.assert(keepsText, runs(30));
  });

  test("so does every title of the small site", async () => {
    const source = solved(COLLEGE);
    await CHECKS[format](await exported(format, source), source);
  });

  test("a site of one page makes a whole file", async () => {
    const source = solved({ site: SITE, pages: [{ path: "/", title: "Home" }] });
    await CHECKS[format](await exported(format, source), source);
  });
});
