import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { exportResult } from "@/lib/export/export-result";
import { importFiles } from "@/lib/import/import-files";
import { describeWithReferenceData, referencePath } from "../support/reference-data";
import { awkwardPlans } from "./support/awkward-plans";
import { canRun, describeIfInstalled, folderWith, run } from "./support/programs";
import { readSitemap, readXml } from "./support/readers";
import { exported, OVERFULL, SITE, solved } from "./support/sites";

const listed = async (pages, site = SITE) =>
  readSitemap(await exported("sitemap", solved({ site, pages })));

const ADDRESSES = [
  ["/a b/é", "/a%20b/%C3%A9"],
  ["/b%20c/%c3%a9", "/b%20c/%c3%a9"],
  ["/100%/50%25", "/100%25/50%25"],
  ["/Index.HTML?a=1&b='2'&c[]=\"3\"", "/Index.HTML?a=1&b='2'&c%5B%5D=%223%22"],
  ["/c#/one#two", "/c#/one%23two"],
  ["/x/../e;jsessionid=1?p=2&utm_source=mail#top", "/e?p=2"],
  ["/d\u0001\n\ud800\\", "/d%01%0A%EF%BF%BD%5C"],
];

const DATES = [
  ["2024-02-29", "2024-02-29"],
  ["2024-05-01T10:00:00.5Z", "2024-05-01T10:00:00.5Z"],
  ["2024-05-01T10:00:00-07:00", "2024-05-01T10:00:00-07:00"],
  ["2024-05-01T10:00+01:00", "2024-05-01"],
  ["2024-05-01T10:00:00+19:00", "2024-05-01"],
  ["2024-05-01 10:00:00", "2024-05-01"],
  ["2023-02-29", undefined],
  ["0000-01-01", undefined],
  ["2024-05", undefined],
  ["<soon>", undefined],
];

test("pages come in menu order, with a priority that falls with each click", async () => {
  const pages = [{ path: "/" }, { path: "/a/" }, { path: "/b" }, { path: "/a/c" }];
  expect(await listed(pages)).toEqual([
    { loc: `${SITE}/`, priority: "1.00" },
    { loc: `${SITE}/a/`, priority: "0.80" },
    { loc: `${SITE}/a/c`, priority: "0.64" },
    { loc: `${SITE}/b`, priority: "0.80" },
  ]);
});

test.each(ADDRESSES)("%j is escaped once, as %j", async (path, escaped) => {
  expect(await listed([{ path }])).toMatchObject([{ loc: SITE + escaped }]);
});

test("an address keeps the spelling that it came with", async () => {
  const url = "HTTP://Example.org:80/a/index.html";
  expect(await listed([{ path: "/a/", url }])).toMatchObject([{ loc: url }]);
});

test("a host in another script is written in ASCII", async () => {
  const [{ loc }] = await listed([{ path: "/" }], "https://bücher.example");
  expect(loc).toBe("https://xn--bcher-kva.example/");
});

test.each(DATES)("the date %j is listed as %j", async (lastmod, expected) => {
  const [page] = await listed([{ path: "/", lastmod }]);
  expect(page.lastmod).toBe(expected);
});

test("it tells what it left out, and why", async () => {
  const longest = "/".padEnd(2047 - SITE.length, "x");
  const pages = [
    { path: "/", lastmod: "last week" },
    { path: "/heading/", linkless: true },
    { path: "/soon", planned: true, noindex: true },
    { path: "/search", noindex: true },
    { path: "/login", noindex: true },
    { path: "/old", vanished: true },
    { path: longest },
    { path: `${longest}x` },
  ];
  const { files, notes } = await exportResult("sitemap", solved({ site: SITE, pages }));
  expect(readSitemap(files[0].content).map(({ loc }) => loc)).toEqual([`${SITE}/`, SITE + longest]);
  expect(notes).toEqual([
    "Left out, as not on the site yet: 1 page (/soon).",
    "Left out, as marked noindex: 2 pages (such as /search).",
    "Left out, as missing from the latest crawl or sitemap: 1 page (/old).",
    `Left out, as the address has 2,048 characters or more: 1 page (${longest.slice(0, 60)}…).`,
    "Listed without a date, as it could not be read: 1 page (/).",
  ]);
});

test("with nothing to list it refuses, as the schema allows no empty sitemap", async () => {
  await expect(listed([{ path: "/a", planned: true }])).rejects.toThrow(
    "needs at least one page to list.\nLeft out, as not on the site yet",
  );
  await expect(exported("sitemap", solved({ pages: [{ path: "/a" }] }))).rejects.toThrow(
    "needs the site's address",
  );
});

const overfull = () => exportResult("sitemap", solved(OVERFULL), "site map.xml");

test("past 50,000 pages there are parts, and an index that names them", async () => {
  const { files, notes } = await overfull();
  const [index, ...parts] = files;
  expect(files.map(({ name }) => name)).toEqual([
    "site map.xml",
    "site map-1.xml",
    "site map-2.xml",
  ]);
  expect(readXml(index.content).name).toBe("sitemapindex");
  expect(readSitemap(index.content)).toEqual([
    { loc: `${SITE}/site%20map-1.xml` },
    { loc: `${SITE}/site%20map-2.xml` },
  ]);
  expect(parts.map(({ content }) => readSitemap(content).length)).toEqual([50_000, 1]);
  expect(notes).toEqual([expect.stringContaining("an index of 2 parts")]);
});

test("past 52,428,800 bytes there are parts too, in the folder that holds every page", async () => {
  const pathOf = (index) => `/docs/${index}${"&".repeat(1_900)}`;
  const pages = Array.from({ length: 5_600 }, (_, index) => ({ path: pathOf(index), title: "A" }));
  const { files } = await exportResult("sitemap", solved({ site: SITE, home: "/docs/", pages }));
  const [index, first, second] = files.map(({ content }) => String(content));
  expect(readSitemap(index)[0]).toEqual({ loc: `${SITE}/docs/sitemap-1.xml` });
  expect(Buffer.byteLength(first)).toBeLessThanOrEqual(52_428_800);
  expect(Buffer.byteLength(first)).toBeGreaterThan(52_400_000);
  expect((first + second).match(/<url>/g)).toHaveLength(pages.length);
});

describeWithReferenceData("the sitemap schemas", () => {
  describeIfInstalled("xmllint", canRun("xmllint", "--version"), () => {
    function expectValid(schema, contents) {
      const files = Object.fromEntries(contents.map((content, index) => [`${index}.xml`, content]));
      const options = ["--noout", "--nonet", "--schema", referencePath("corpus/xsd", schema)];
      expect(() =>
        run("xmllint", [...options, ...Object.keys(files)], folderWith(files)),
      ).not.toThrow();
    }

    test("awkward addresses and dates are valid", async () => {
      const pages = [
        ...ADDRESSES.map(([path]) => ({ path })),
        ...DATES.map(([lastmod], index) => ({ path: `/${index}`, lastmod })),
      ];
      const plans = [{ site: SITE, pages }, ...fc.sample(awkwardPlans, 40)];
      expectValid(
        "sitemap.xsd",
        await Promise.all(plans.map((it) => exported("sitemap", solved(it)))),
      );
    });

    test("an index and its parts are valid", async () => {
      const [index, ...parts] = (await overfull()).files.map(({ content }) => content);
      expectValid("siteindex.xsd", [index]);
      expectValid("sitemap.xsd", parts);
    });

    test("every real site comes out valid, with each page once and spelled as it came", async () => {
      for (const name of readdirSync(referencePath("corpus/sites"))) {
        const bytes = readFileSync(referencePath("corpus/sites", name));
        const { plan } = await importFiles([{ name, bytes }]);
        const sitemap = await exported("sitemap", solved(plan));
        // The extensions have schemas of their own, which the reference data lacks.
        const plain = String(sitemap).replace(
          /(?<=<\/priority>)<(?:xhtml|image|video|news):.*(?=<\/url>)/g,
          "",
        );
        expectValid("sitemap.xsd", [plain]);

        const given = name.endsWith(".xml")
          ? readSitemap(bytes).map(({ loc }) => loc.trim())
          : String(bytes).split(/\s+/);
        const spellings = new Set([...given, ...given.map((loc) => encodeURI(loc))]);
        const locs = readSitemap(sitemap).map(({ loc }) => loc);
        expect(new Set(locs).size, name).toBe(plan.pages.length);
        expect(
          locs.filter((loc) => !spellings.has(loc)),
          name,
        ).toEqual([]);
      }
    });
  });
});
