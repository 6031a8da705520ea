import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { addressOf } from "@/lib/plan/urls";
import { imported, lines, pathsOf, reasonsOf, refusal, SITE, sitemapOf } from "./support";

const indexOf = (...names) =>
  `<sitemapindex>${names.map((name) => `<sitemap><loc>${SITE}/${name}</loc></sitemap>`).join("")}</sitemapindex>`;

describe("an XML sitemap", () => {
  it("gives its pages, and not its images", async () => {
    const { pages, site } = await imported(`<s:urlset xmlns:s="x" xmlns:image="y">
      <s:url><s:loc> <![CDATA[${SITE}/?a=1&b=2]]> </s:loc><s:lastmod>2024-03-15T10:00:00+01:00</s:lastmod></s:url>
      <s:url><image:loc>${SITE}/a.png</image:loc><s:loc>${SITE}/a?x=1&amp;y=2&z=3</s:loc>
        <image:image><s:loc>${SITE}/b.png</s:loc><image:title>&nbsp;</image:title></image:image></s:url>
    </s:urlset>`);
    expect(site).toBe(SITE);
    expect(pages).toEqual([
      { path: "/?a=1&b=2", lastmod: "2024-03-15T10:00:00+01:00" },
      { path: "/a?x=1&y=2&z=3", sitemapExtras: expect.stringContaining("b.png") },
    ]);
  });

  it.each(["2024-02-30", "yesterday", "01/02/2024", "45000"])(
    "keeps a page and drops the date %s",
    async (date) => {
      const { pages, report } = await imported(
        `<urlset><url><loc>${SITE}/</loc><lastmod>${date}</lastmod></url></urlset>`,
      );
      expect(pages).toEqual([{ path: "/" }]);
      expect(report.dropped.listed).toMatchObject([{ row: 1, text: date }]);
    },
  );

  it("is unpacked from gzip, even twice over", async () => {
    expect(pathsOf(await imported(gzipSync(gzipSync(sitemapOf("/a", "/b")))))).toEqual([
      "/a",
      "/b",
    ]);
  });

  it("is refused whole if it is cut short", async () => {
    const whole = sitemapOf("/a", "/b");
    expect((await refusal(`\n\n${whole.slice(0, -20)}`)).message).toMatch(/line 5.*cut short/);
    expect((await refusal(gzipSync(whole).subarray(0, 60))).message).toMatch(/cut short/);
  });

  it("never has its entities expanded", async () => {
    const body = sitemapOf("/&name;");
    const declared = await refusal(`<!DOCTYPE urlset [<!ENTITY name "expanded">]>${body}`);
    expect(declared.message).toMatch(/DOCTYPE declares entities/);
    expect(pathsOf(await imported(`<!DOCTYPE urlset SYSTEM "names.dtd">${body}`))).toEqual([
      "/&name;",
    ]);
  });
});

describe("a sitemap index", () => {
  it("names the files to add when it comes alone", async () => {
    expect((await refusal(indexOf("posts.xml", "pages.xml"))).message).toMatch(
      /index.*\n.*posts\.xml\n.*pages\.xml/,
    );
  });

  it("imports with its parts, which do not flag each other even where they overlap", async () => {
    const { pages } = await imported([
      indexOf("1", "2", "3"),
      sitemapOf("/a", "/b"),
      sitemapOf(),
      sitemapOf("/b", "/c"),
    ]);
    expect(pages).toEqual([{ path: "/a" }, { path: "/b" }, { path: "/c" }]);
  });

  it("says which parts did not come", async () => {
    const { reports } = await imported([indexOf("file-2", "news.xml"), sitemapOf("/a")]);
    expect(reports[0].notes).toEqual([expect.stringMatching(/only 1 came.*\n {2}\S+news\.xml$/)]);
  });
});

describe("a list of URLs", () => {
  it("keeps each page once, as first spelled", async () => {
    const kept = [
      "http://Example.org/a/index.html",
      `${SITE}/caf%c3%a9`,
      `${SITE}/A`,
      `${SITE}/a/?p=2`,
      SITE,
    ];
    const repeats = [`${SITE}/a`, `${SITE}/café/#top`, `${SITE}/?utm_source=x&gclid=1`];
    const { pages, site, report } = await imported(lines(...kept, ...repeats));
    expect(pages.map((page) => addressOf(page, site))).toEqual(kept);
    expect(pages.filter((page) => page.url)).toHaveLength(2);
    expect(reasonsOf(report.skipped)).toEqual([
      "6: The same page as row 1.",
      "7: The same page as row 2.",
      "8: The same page as row 5.",
    ]);
  });

  it("takes the commonest host, unless one is given, and reports the rest", async () => {
    const list = lines(
      "https://shop.example.org/x",
      `${SITE}/a`,
      "example.org/b",
      "javascript:alert(1)",
    );
    const { site, report } = await imported(list);
    expect(site).toBe(SITE);
    expect(reasonsOf(report.skipped)).toEqual([
      "1: On another site, shop.example.org.",
      "4: Not a web address.",
    ]);
    expect(pathsOf(await imported(list, { site: "shop.example.org" }))).toEqual(["/x"]);
    expect((await refusal(list, { site: "example.net" })).message).toMatch(/None of its rows/);
    expect((await refusal(list, { site: "our site" })).field).toBe("site");
  });

  it("asks for the site's address if it has only paths", async () => {
    expect(await imported("/a\n/b")).toMatchObject({ needsSite: true });
    expect(await imported("/a\n/b", { site: `${SITE}/` })).toMatchObject({
      needsSite: false,
      site: SITE,
    });
  });

  it("is read as people paste it", async () => {
    const pasted = lines("URL", "# ours", `  "${SITE}/a",`, "", `${SITE}/map?at=1,2 ${SITE}/c`);
    const list = await imported(pasted);
    expect(pathsOf(list)).toEqual(["/a", "/map?at=1,2", "/c"]);
    expect(list.report.skipped.count).toBe(0);
  });

  it.each([
    [["/docs/a", "/docs/b/c"], "/docs/"],
    [["/docs", "/docs/a"], "/docs/"],
    [["/docs.html", "/docs/a"], "/docs/"],
    [["/docs.html", "/docs/", "/docs/a"], "/"],
    [["/docs/a", "/docs-old/a"], "/"],
    [["/docs/a.html"], "/docs/"],
    [["/docs/?p=1", "/docs/?p=2"], "/docs/"],
    [["/caf%C3%A9/a", "/café/b"], "/caf%C3%A9/"],
  ])("with %j has its home at %s", async (paths, home) => {
    expect((await imported(lines(...paths))).home).toBe(home);
  });
});
