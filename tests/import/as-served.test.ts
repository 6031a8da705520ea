// Sitemaps and feeds as servers send them, and as people save them.
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { imported, lines, pathsOf, refusal, SITE, sitemapOf } from "./support";

const XML = `<?xml version="1.0"?>\n${sitemapOf("/", "/a/")}`;

it.each([
  ["a warning before it", `<br />\n<b>Warning</b>: in <b>a.php</b><br />\n${XML}`],
  ["its headers", `HTTP/2 200\nlink: <${SITE}/api/>\n\n${XML}`],
  ["a comment before its declaration", `<!-- cached -->\n${XML}`],
  ["a line after it", `${XML}\nGenerated in 0.2 seconds`],
])("a sitemap is read with %s", async (_, text) => {
  const plan = await imported(text);
  expect(pathsOf(plan)).toEqual(["/", "/a/"]);
  expect(plan.report.notes).toEqual([expect.stringContaining("passed over")]);
});

it("a second sitemap in one file is not passed over", async () => {
  expect((await refusal(sitemapOf("/a") + sitemapOf("/b"))).message).toMatch(/broken/);
});

it("a sitemap that a browser shows as bare text gives its addresses", async () => {
  const text = `${SITE}/ 2024-01-01 daily 1.0 ${SITE}/a/ 2024-01-02T10:00:00+00:00 0.8`;
  expect(pathsOf(await imported(text))).toEqual(["/", "/a/"]);
});

describe("a page that is listed twice", () => {
  const link = `<xhtml:link rel="alternate" hreflang="de" href="${SITE}/de/"/>`;
  const image = `<image:image><image:loc>${SITE}/a.jpg</image:loc></image:image>`;
  const listing = (...extras) =>
    `<urlset>${extras.map((xml) => `<url><loc>${SITE}/</loc>${xml}</url>`).join("")}</urlset>`;

  it.each([
    ["one file", [listing(link, image)]],
    ["two files", [listing(link), listing(image)]],
    ["two files that overlap", [listing(link), listing(link + image)]],
  ])("in %s keeps the extensions of both", async (_, files) => {
    expect((await imported(files)).pages[0].sitemapExtras).toBe(link + image);
  });

  it("in a later import has its extensions replaced", async () => {
    const { plan } = await imported(listing(link));
    expect((await imported(listing(image), { into: plan })).pages[0].sitemapExtras).toBe(image);
  });
});

it("a feed's posts may have a guid for a link, and HTML for a title", async () => {
  const item = `<title><![CDATA[Fees &amp; what&#8217;s due]]></title><guid>${SITE}/a/</guid><dc:date>2024-01-03</dc:date>`;
  const feed = `No style information.\n<rss version="2.0"><channel><item>${item}</item></channel></rss>`;
  expect((await imported(feed)).pages).toEqual([
    { path: "/a/", title: "Fees & what’s due", lastmod: "2024-01-03" },
  ]);
});

it("feeds, files and error pages are told from pages of the same name", async () => {
  const [kept, left] = [
    ["/", "/farm/feed/", "/errors/404"],
    ["/feed/", "/blog/feed/", "/en/404.html", "/form.odt"],
  ];
  const { pages } = await imported(sitemapOf(...kept, ...left));
  expect(pages.filter(({ place }) => place === "none").map(({ path }) => path)).toEqual(left);
});

it("a session id is dropped, and another id is not", async () => {
  const paths = [`/a?sid=${"0f".repeat(16)}`, `/(S(${"x1".repeat(12)}))/a`, "/a?sid=4"];
  expect(pathsOf(await imported(lines(...paths)))).toEqual(["/a", "/a?sid=4"]);
});

it("the two Greek encodings are told apart", async () => {
  const text = lines("URL;Title", "/a;Άρθρα και νέα", "/b;Σχετικά με εμάς", "/c;Επικοινωνία");
  expect((await imported(iconv.encode(text, "iso-8859-7"))).pages[0].title).toBe("Άρθρα και νέα");
});

it("an address with a space after its host gives no page", async () => {
  const { plan } = await imported(lines(`${SITE}/a/`, `${SITE} /b/`, `${SITE}/c/`));
  expect(plan.pages.map(({ path }) => path)).toEqual(["/a/", "/c/"]);
});

describe("escaped dot segments and a host's final dot", () => {
  it("make no other page", async () => {
    const plan = await imported(
      lines(`${SITE}./a/%2E%2e/b/`, `${SITE}/b/`, `${SITE}.:443/%2e/c`, `${SITE}/%2E%2Ed`),
    );
    expect(plan.site).toBe(SITE);
    expect(plan.pages).toEqual([{ path: "/b/" }, { path: "/c" }, { path: "/%2E%2Ed" }]);
  });

  it("stay as a stored plan has them", async () => {
    const paths = ["/", "/a/%2E%2E/b/", "/b/"];
    const stored = { site: `${SITE}.`, pages: paths.map((path) => ({ path })) };
    const plan = await imported([JSON.stringify(stored), lines(`${SITE}/`, `${SITE}/b/`)]);
    expect(plan.pages.map(({ path }) => path)).toEqual(paths);
  });
});
