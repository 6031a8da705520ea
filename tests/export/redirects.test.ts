import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { exportResult } from "@/lib/export/export-result";
import { readNetlify } from "./support/netlify";
import { describeIfInstalled } from "./support/programs";
import { readCsv, readJson, readSitemap } from "./support/readers";
import { exported, SITE, solved } from "./support/sites";
import { hasServer, startServer } from "./support/web-servers";

const redesign = solved({
  site: SITE,
  pages: [
    { path: "/" },
    { path: "/old/", newPath: "/new/", formerPaths: "/older.html\n/kept/" },
    { path: "/old/child/" },
    { path: "/kept/" },
    { path: "/first/", mergeInto: "/second/" },
    { path: "/second/", mergeInto: "/old/" },
    { path: "/gone.html", retired: true },
    { path: "/given-up/", newPath: "/elsewhere/" },
    { path: "/taker/", newPath: "/given-up/" },
    { path: "/front.php", newPath: "/front/" },
    { path: "/a b/café", newPath: "/c d/é?q=é&r=1#top" },
    { path: "/caf%E9", newPath: "/a%2Fb%3F" },
    { path: "/c++(1).[x]*$", newPath: "/$host/%1/$1" },
    { path: `/"; return 200; }'\\ #x`, newPath: '/"; }\\ [R=302]' },
    { path: "/index.php?id=1", newPath: "/one/" },
    { path: "/index.php?id=2" },
    { path: "/find?q=a b&c=é", retired: true },
  ],
});

const ANSWERS = {
  "/": "200",
  "/old/": "301 /new/",
  "/old": "301 /new/",
  "/old/index.html": "301 /new/",
  "/old/?utm_source=mail": "301 /new/?utm_source=mail",
  "/older.html": "301 /new/",
  "/first/": "301 /new/",
  "/second/": "301 /new/",
  "/gone.html": "410",
  "/taker/": "301 /given-up/",
  "/front.php": "301 /front/",
  "/a%20b/caf%C3%A9": "301 /c%20d/%C3%A9?q=%C3%A9&r=1#top",
  "/a%20b/caf%c3%a9?utm_source=mail": "301 /c%20d/%C3%A9?q=%C3%A9&r=1#top",
  "/caf%E9": "301 /a%2Fb%3F",
  "/c++(1).[x]*$": "301 /%24host/%251/%241",
  "/%22;%20return%20200;%20%7D'%5C%20": "301 /%22;%20%7D%5C%20%5BR=302%5D",
  "/index.php?id=1": "301 /one/",
  "/?id=1": "301 /one/",
  "/find?q=a+b&c=%c3%a9": "410",
  "/find?q=a%20b&c=%C3%A9": "410",
  ...Object.fromEntries(
    [
      "/new/",
      "/kept/",
      "/given-up/",
      "/old/child/",
      "/oldest/",
      "/x/old/",
      "/OLD/",
      "/old/?page=2",
      "/goneXhtml",
      "/index.php?id=2",
      "/index.php?id=11",
      "/index.php?id=1&x=1",
      "/find",
      "/front/",
    ].map((address) => [address, "200"]),
  ),
};

for (const name of ["nginx", "apache"] as const) {
  describeIfInstalled(name, hasServer(name), () => {
    async function serving(source) {
      const file = String(await exported(`redirects-${name}`, source));
      const server = await startServer(name, file, { "site/second/index.html": "left behind" });
      onTestFinished(server.stop);
      return server;
    }

    test("each old address answers in one hop, and no other is touched", async () => {
      const { ask } = await serving(redesign);
      const answers = {};
      for (const address of Object.keys(ANSWERS)) answers[address] = await ask(address);
      expect(answers).toEqual(ANSWERS);
    });

    test("no character of an address is more than a character", async () => {
      const unit = fc.constantFrom(..." \"'\\;{}$&=+*()[]|^~<>`!@,:.-aé入", "%25", "%23", "${x}");
      const texts = fc.sample(fc.string({ unit, minLength: 1, maxLength: 8 }), 150);
      const pages = texts.map((text, n) => ({ path: `/o${n}${text}x`, newPath: `/n${n}${text}x` }));
      const { ask } = await serving(solved({ pages }));
      for (const { path, newPath } of pages) {
        const answer = await ask(encodeURI(path).replaceAll("%252", "%2"));
        expect(decodeURIComponent(answer)).toBe(`301 ${decodeURIComponent(newPath)}`);
      }
    });

    test("an address that is too long for the file is named, and the others work", async () => {
      const source = solved({
        pages: [
          { path: `/${"é".repeat(1500)}`, retired: true },
          { path: "/a", retired: true },
        ],
      });
      expect((await exportResult(`redirects-${name}`, source)).notes).toEqual([
        expect.stringMatching(/too long.*\/éé/),
      ]);
      expect(await (await serving(source)).ask("/a")).toBe("410");
    });
  });
}

test("the CSV has the status where people and the Redirection plugin each look for it", async () => {
  const { files, notes } = await exportResult("redirects", redesign);
  const rows = readCsv(Buffer.from(files[0].content));
  expect(rows.slice(0, 5)).toEqual([
    ["source", "target", "status", "code"],
    ["/old/", "/new/", "301", "301"],
    ["/first/", "/new/", "301", "301"],
    ["/second/", "/new/", "301", "301"],
    ["/gone.html", "", "410", "410"],
  ]);
  expect(rows.map(([, target]) => target)).toContain("/%24host/%251/%241");
  expect(notes).toEqual([
    "No redirect, as another page has the address after launch: 2 pages (such as /given-up/).",
  ]);
});

test("a page that was deleted from the plan is named, as its address will lead nowhere", async () => {
  const today = ["/", "/deleted/", "/moved/", "/kept/"].map((path) => ({ path }));
  const source = solved({
    today: {
      pages: [...today, { path: "/gone/", vanished: true }, { path: "/h/", linkless: true }],
    },
    pages: [{ path: "/new/", formerPaths: "/moved/" }, { path: "/kept/" }],
  });
  expect((await exportResult("redirects", source)).notes).toEqual([
    "No redirect, as the page was deleted from the plan: 1 page (/deleted/).",
  ]);
});

test("a note names a page that is planned beneath a heading in words", async () => {
  const pages = [{ path: "/" }, { path: "/_menus/about/opening-hours/", planned: true }];
  expect((await exportResult("sitemap", solved({ site: SITE, pages }))).notes).toEqual([
    "Left out, as not on the site yet: 1 page (Opening hours).",
  ]);
});

test("Netlify's file has queries first, as parameters, and no wildcard or placeholder", async () => {
  const pages = [
    { path: "/a", newPath: "/:b/*" },
    { path: "/a?id=1", retired: true },
    { path: "/c d/*", mergeInto: "/" },
  ];
  expect(
    String(await exported("redirects-netlify", solved({ pages })))
      .split("\n")
      .slice(1),
  ).toEqual(["/a id=1 /404.html 410!", "/a /%3Ab/%2A 301!", "/c%20d/%2A / 301!", ""]);
});

test("Netlify's own parser and matcher send each old address to its new one", async () => {
  const unit = fc.constantFrom(..." \"';$&=+*()[]|~<>!@,:.-aé入");
  const texts = fc.sample(fc.string({ unit, minLength: 1, maxLength: 8 }), 150);
  const olds = [
    ...texts.map((text, n) => `/o${n}${text}x`),
    ...["q=é", "q=a%2Fb:c", "id=1", "id=1&page=2"].map((query) => `/find?${query}`),
  ];
  const unmatchable = ["/find?q=a+b", "/find?ids[]=1", "/find?q=:all"];
  const pages = [...olds, ...unmatchable].map((path, n) => ({ path, newPath: `/new/${n}` }));
  const { files, notes } = await exportResult("redirects-netlify", solved({ pages }));
  expect(notes).toEqual([expect.stringMatching(/cannot match such a query: 3 pages/)]);

  const ask = await readNetlify(files[0].content);
  expect(olds.map(ask)).toEqual(olds.map((_, n) => `301 /new/${n}`));
  const others = [...unmatchable, "/find?id=2", ...texts.map((_, n) => `/o${n}zx`)];
  expect(new Set(others.map(ask))).toEqual(new Set([undefined]));
});

test.each([
  ["redirects-apache", 1_001, /again for every request/],
  ["redirects-nginx", 10_001, /in turn on every request/],
  ["redirects-netlify", 10_000, /may fail/],
] as const)("%s says when %i are too many", async (format, length, note) => {
  const formerPaths = Array.from({ length }, (_, n) => `/p${n}`).join("\n");
  const { notes } = await exportResult(format, solved({ pages: [{ path: "/", formerPaths }] }));
  expect(notes).toEqual([expect.stringMatching(note)]);
});

test("an old address with a line break is refused by name", async () => {
  const source = solved({ pages: [{ path: "/a\nreturn 200;", retired: true }] });
  await expect(exported("redirects-nginx", source)).rejects.toThrow(
    '"/a\\nreturn 200;" has a line break',
  );
});

describe("the other exports", () => {
  const source = solved({
    site: SITE,
    pages: [
      { path: "/" },
      { path: "/a/", title: "A", newPath: "/b/" },
      { path: "/a/child/", title: "Child" },
      { path: "/draft/", title: "New", planned: true, newPath: "/new/" },
      { path: "/c/", mergeInto: "/a/" },
      { path: "/d/", retired: true },
      { path: "/_menus/team", title: "Team", link: "/a/#team" },
    ],
  });

  test("link to new addresses, and not to pages that leave", async () => {
    const { children } = readJson(await exported("json", source));
    expect(children.map(({ url }) => url)).toEqual(
      ["/b/", "/new/", "/b/#team"].map((path) => SITE + path),
    );
    expect(readSitemap(await exported("sitemap", source)).map(({ loc }) => loc)).toEqual(
      ["/", "/b/", "/a/child/", "/new/"].map((path) => SITE + path),
    );
  });
});
