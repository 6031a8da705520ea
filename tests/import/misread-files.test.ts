import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  imported,
  lines,
  outlineOf,
  pathsOf,
  reasonsOf,
  refusal,
  SITE,
  sitemapOf,
} from "./support";

const file = (name) => readFileSync(`${import.meta.dirname}/../fixtures/faults/${name}`, "utf8");
const PAGES = sitemapOf("/", "/about/", "/about/team/", "/shop/", "/shop/tea/");
const notesOf = ({ report }) => report.notes.join("\n");

test.each([
  ["sitemap-one-url.xml", ["/", "/about/", "/shop/"], /^$/],
  ["sitemap-base-glued.xml", ["/", "/about/", "/shop/"], /3 addresses.*stands twice/],
  [
    "sitemap-windows.xml",
    ["/", "/guides/", "/guides/brewing/index.html", "/guides/storing/index.html"],
    /backslash/,
  ],
  ["sitemap-templates.xml", ["/", "/blog/", "/blog/first-flush/"], /^$/],
  ["wordpress-part-2.xml", ["/", "/blog/"], /pages of 2 menu entries are not in the file/],
  ["hugo-language-folder.toml", ["/", "/en/about/", "/en/shop/"], /^$/],
  ["crawl-with-total.csv", ["/", "/about/", "/shop/"], /^$/],
])("%s has only its real pages", async (name, paths, notes) => {
  const found = await imported(file(name));
  expect([found.site, pathsOf(found)]).toEqual([SITE, paths]);
  expect(notesOf(found)).toMatch(notes);
});

test("a route's template is skipped in any framework's spelling, but a page with brackets is not", async () => {
  const found = await imported(
    sitemapOf("/", "/a/[...path]", "/a/%5Bid%5D/", "/a/:id/edit", "/a/{id}", "/a/[1]", "/b?c[d]=e"),
  );
  expect(pathsOf(found)).toEqual(["/", "/a/[1]", "/b?c[d]=e"]);
  expect(reasonsOf(found.report.skipped)).toHaveLength(4);
});

test("a block theme's navigation is a menu, and so is its list of pages", async () => {
  const xml = file("wordpress-block-theme.xml");
  const found = await imported(xml);
  expect([outlineOf(found), found.hasMenus, found.kinds]).toEqual([
    ["About", "Shop", " Tea"],
    true,
    ["authored"],
  ]);
  const listed = await imported(
    xml.replace(/<!-- wp:navigation-link.*\n(?:.*\n){3}/, "<!-- wp:page-list /-->"),
  );
  expect(outlineOf(listed)).toEqual(["About", "Shop", "Tea"]);
});

test("what an MkDocs plugin fills in is no page", async () => {
  const found = await imported(file("mkdocs-rest.yml"));
  expect(outlineOf(found)).toEqual(["Brewing", "Recipes", " Iced"]);
  expect(notesOf(found)).toMatch(/recipes\/\*\.md”, “Wholesale”, so they are not in the file/);
});

test("a Docusaurus document that is named as its folder is at the folder's address", async () => {
  expect(pathsOf(await imported(file("sidebars-folder-name.json")))).toContain("/docs/brewing/");
});

test("a list of links is refused as what it is", async () => {
  expect((await refusal([PAGES, file("crawl-edges.csv")])).message).toMatch(
    /lists the links between pages/,
  );
});

test.each([[file("moved.csv")], [lines("/staff,/about/team/,301", "/store,/shop/,301")]])(
  "a redirect map adds no page, and alone is refused as what it is",
  async (pairs) => {
    expect(pathsOf(await imported([PAGES, pairs]))).toEqual(pathsOf(await imported(PAGES)));
    expect((await refusal([pairs])).message).toMatch(/It is a redirect map/);
  },
);

test("a report with a column for each group gives its totals", async () => {
  const { pages, report, hasMenus } = await imported([PAGES, file("ga4-by-device.csv")]);
  expect(pages.flatMap(({ visits }) => visits ?? [])).toEqual([800, 200, 500]);
  expect([reasonsOf(report.skipped), report.columns.length, hasMenus]).toEqual([
    ["9: A total."],
    4,
    false,
  ]);
});

test("a tool's table of addresses leaves files out of the navigation", async () => {
  const { pages } = await imported(file("search-console-indexing.csv"));
  expect(pages.filter(({ place }) => place === "none")).toMatchObject([{ path: "/robots.txt" }]);
});

test("links to Markdown sources are said to be so", async () => {
  expect(notesOf(await imported(file("book-contents.txt")))).toMatch(
    /4 addresses.*Markdown source/,
  );
});

test("depths that were saved as decimals are still depths", async () => {
  const { pages } = await imported(file("crawl-floats.csv"));
  expect(pages.map(({ crawlDepth }) => crawlDepth)).toEqual([0, 1, 2]);
});

test("ids with a decimal comma file their rows", async () => {
  expect(outlineOf(await imported(file("inventory-comma-ids.csv")))).toEqual([
    "About",
    " Team",
    " History",
    "Shop",
  ]);
});

test("the levels' numbers are headings", async () => {
  const found = await imported(lines("1,2,3", "Study,,", ",Fees,", ",,Grants", "News,,"));
  expect(outlineOf(found)).toEqual(["Study", " Fees", "  Grants", "News"]);
});

test.each(["index.jsp", "index.asp", "Default.aspx"])(
  "%s is its folder's page, and keeps its spelling",
  async (index) => {
    const paths = [
      `/${index}`,
      `/study/${index}`,
      "/study/fees.jsp",
      `/study/visas/${index}`,
      "/news.jsp",
    ];
    const found = await imported(sitemapOf(...paths));
    expect([pathsOf(found), found.home]).toEqual([paths, paths[0]]);
    expect(outlineOf(found)).toEqual(["Study", " Fees", " Visas", "News"]);
  },
);
