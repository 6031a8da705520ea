// Ordinary files, each of a kind that is easy to misread.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { imported, outlineOf, pathsOf } from "./support";

const read = (name) => readFileSync(new URL(`../fixtures/faults/${name}`, import.meta.url));
const valuesOf = ({ pages }, ...fields) => pages.map((page) => fields.map((field) => page[field]));

it.each([
  ["sitemap-hash-routes.xml", ["/#/", "/#/guide", "/#/guide/install", "/#!/faq"]],
  ["sitemap-from-browser.xml", ["/", "/about/", "/shop/"]],
  ["sitemap-entities.xml", ["/", "/café/"]],
  ["hyperlinks.xlsx", ["/", "/about/", "/shop/"]],
  ["hidden-sheet.xlsx", ["/", "/about/"]],
  ["table.md", ["/", "/about/"]],
  ["links-with-notes.md", ["/about/", "/about/team/", "/shop/", "/shop/gift-cards/"]],
  [
    "spellings.txt",
    ["/", "/a/", "/b/", "/c/", "/e", "/f/", "/g/Default.aspx", "/m/index.jsp", "/p/"],
  ],
])("%s has the pages %j", async (name, paths) => {
  expect(pathsOf(await imported(read(name)))).toEqual(paths);
});

const SHOP = ["About", " Team", " History", "Shop", " Returns"];
it.each([
  ["outline-lettered.txt", SHOP],
  ["outline-point-zero.txt", SHOP],
  ["outline-drawn.txt", [...SHOP, "Contact"]],
  ["breadcrumbs.csv", ["About", " Team", "Shop"]],
  ["inventory-with-views.csv", ["About", " Team", " History", "Shop"]],
])("%s has the tree %j", async (name, tree) => {
  expect(outlineOf(await imported(read(name)))).toEqual(tree);
});

it.each([
  ["crawl-italian.csv", ["Inizio", "Chi siamo", "Grazie"]],
  ["crawl-german.csv", ["Start here", "Alpha page", "Beta page"]],
  ["crawl-french.csv", ["Start here", "Alpha page", "Beta page"]],
  ["crawl-ahrefs.csv", ["Home", "About", "Thanks"]],
])("%s gives titles, depths and indexability", async (name, [first, second, third]) => {
  expect(valuesOf(await imported(read(name)), "title", "crawlDepth", "noindex")).toEqual([
    [first, 0, undefined],
    [second, 1, undefined],
    [third, 2, true],
  ]);
});

it.each([
  ["ga4-japanese.csv", [900, 120, 450]],
  ["ga4-tracking.csv", [900, 10, 200]],
  ["search-console-compare.csv", [90, 12, undefined]],
  ["matomo-german.csv", [12, 9, undefined]],
])("%s gives visits, and adds no page", async (name, visits) => {
  const plan = await imported([read("site.txt"), read(name)]);
  expect(pathsOf(plan)).toEqual(["/", "/about/", "/shop/"]);
  expect(valuesOf(plan, "visits").flat()).toEqual(visits);
});

it("no password, session id or tracking is kept", async () => {
  const { plan } = await imported(read("spellings.txt"));
  expect(JSON.stringify(plan)).not.toMatch(/@|sess|utm_|clid|\?|;/i);
});

it("files, feeds and error pages are out of the navigation", async () => {
  const places = valuesOf(await imported(read("sitemap-with-files.xml")), "place").flat();
  expect(places).toEqual([undefined, undefined, "none", "none", "none", "none"]);
});

it("text before the XML is noted", async () => {
  const { report } = await imported(read("sitemap-from-browser.xml"));
  expect(report.notes).toEqual([expect.stringContaining("This XML file does not appear")]);
});

it("an accent is the same however it is encoded", async () => {
  expect(valuesOf(await imported(read("accents-two-ways.csv")), "title", "limit")).toEqual([
    ["Home", undefined],
    ["Café", 1],
  ]);
});

it("a merged cell holds for each of its rows", async () => {
  expect(valuesOf(await imported(read("merged-cells.xlsx")), "owner", "limit")).toEqual([
    ...Array(3).fill(["Support", 2]),
    ["Sales", 1],
  ]);
});

it("a cell with an error is reported", async () => {
  const { report } = await imported(read("error-cell.xlsx"));
  expect(report.dropped.listed).toMatchObject([{ text: "Limit: #REF!" }]);
});

it("an inventory keeps its visits", async () => {
  const visits = valuesOf(await imported(read("inventory-with-views.csv")), "visits").flat();
  expect(visits).toEqual([100, 20, undefined, 400]);
});

it("Cyrillic text is detected", async () => {
  expect(outlineOf(await imported(read("russian-1251.csv")))).toEqual([
    "О компании",
    "Каталог товаров",
  ]);
});
