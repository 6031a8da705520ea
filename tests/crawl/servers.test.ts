import { deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { describeCrawl } from "@/lib/crawl/report";
import {
  a,
  college,
  crawlQuickly,
  list,
  menusOf,
  page,
  pageWith,
  pathsOf,
  redirect,
  serve,
  text,
} from "./support";

const ALL = ["/", "/news/", "/study/"];
const notesOf = ({ report }) =>
  describeCrawl(report, "")
    .map(({ text }) => text)
    .join("\n");
const titled = (title, head = "") => page("", `${head}<title>${title}</title>`);
const titleAt = ({ plan }, at) => plan.pages.find(({ path }) => path === at)?.title;

/** Fails the first time that it is asked. */
function failingOnce(fail, body = page()) {
  let hasFailed = false;
  return (request, response) => {
    if (hasFailed) return response.end(body);
    hasFailed = true;
    if (fail === "drop") request.socket.destroy();
    else response.writeHead(fail, { "retry-after": "0" }).end();
  };
}

describe("a passing failure", () => {
  test("loses no page, even behind a redirect or at the start", async () => {
    const { site } = await college({
      "/robots.txt": failingOnce(502, ""),
      "/": failingOnce("drop"),
      "/study/": failingOnce(502, page(a("Fees") + a("Visas") + a("Old"))),
      "/news/": failingOnce(429),
      "/fees/": failingOnce(504),
      "/visas/": failingOnce("drop"),
      "/old/": redirect("/new/"),
      "/new/": failingOnce(503),
    });
    const found = await crawlQuickly(site);
    expect(pathsOf(found)).toEqual(["/", "/fees/", "/new/", "/news/", "/study/", "/visas/"]);
    expect(found.report).toMatchObject({ pages: 6, unknown: [], stopped: undefined });
  });

  test("that does not pass leaves its page unknown and in the menu, and is said", async () => {
    const { site, paths } = await college({ "/news/": { status: 502 } });
    const found = await crawlQuickly(site);
    expect(paths().filter((path) => path === "/news/")).toHaveLength(3);
    expect(menusOf(found.plan)).toBe("Study, News");
    expect(found.report).toMatchObject({
      unknown: [{ path: "/news/", reason: "It answers with error 502." }],
      gone: [],
      brokenMenuLinks: [],
    });
    expect(notesOf(found)).toContain("1 address could not be read");
  });
});

test.concurrent.for([
  [
    "a challenge with 403",
    { status: 403, headers: { "cf-mitigated": "challenge" } },
    /firewall's check.*administrator/,
  ],
  [
    "a challenge with 202",
    { status: 202, headers: { "x-amzn-waf-action": "challenge" } },
    /firewall's check/,
  ],
  ["a challenge with 200", "<title>Just a moment...</title><script></script>", /firewall's check/],
  [
    "a challenge that only its markup names",
    { status: 403, body: "<p>Incapsula incident ID: 1" },
    /firewall's check/,
  ],
  ["a consent page", `<h1>Before you continue</h1>${a("Privacy")}`, /consent to cookies\. Ask/],
  ["a redirect to one", redirect("/cookie-consent?to=/", 302), /consent to cookies/],
  ["a maintenance page", "<title>Wartungsarbeiten</title>", /maintenance page\. Try again/],
])(
  "%s is named, and not read as the site",
  async ([, home, message], { expect, onTestFinished }) => {
    const { site } = await serve(
      { "/": home, "/cookie-consent?to=/": "<button>OK</button>" },
      undefined,
      onTestFinished,
    );
    await expect(crawlQuickly(site)).rejects.toThrow(message);
  },
);

test("a page with the site's menus is the site's own, whatever it is about", async () => {
  const frame = `<nav>${list("Study", "News", "Give")}</nav>`;
  const { site } = await serve(
    { "/robots.txt": text("") },
    pageWith(frame, "<h1>Scheduled maintenance</h1>"),
  );
  expect((await crawlQuickly(site)).report.pages).toBe(4);
});

test("a page that says it was not found is gone, but one about that error is not", async () => {
  const { site } = await college({
    "/study/": page(a("Fees") + a("Visas") + a("Help", "/help/404/") + a("Tips")),
    "/news/": titled("Page not found | Example College"),
    "/fees/": page("<h1>Seite nicht gefunden</h1>"),
    "/visas/": redirect("/404.html", 302),
    "/404.html": titled("404"),
    "/help/404/": titled("404 Not Found"),
    "/tips/": titled("Why a page is not found"),
  });
  const found = await crawlQuickly(site);
  expect(pathsOf(found)).toEqual(["/", "/help/404/", "/study/", "/tips/"]);
  expect(found.report.gone.sort()).toEqual(["/404.html", "/fees/", "/news/", "/visas/"]);
  expect(found.report.brokenMenuLinks).toMatchObject([{ label: "News" }]);
});

describe("parameters", () => {
  /** Every page has the menu, and `decorate` adds to each of its links. */
  function decorated(decorate, content = (url) => url.pathname) {
    let visits = 0;
    return serve(
      { "/robots.txt": text(""), "/sitemap.xml": { status: 404 } },
      (request, response) => {
        const url = new URL(request.url.replace(/;[^?]*/, ""), "http://host.test");
        if (url.pathname.includes("does-not-exist")) return response.writeHead(404).end();
        const extra = decorate(++visits);
        const menu = list(
          ...["Study", "News", "Give"].map((label) => a(label, `/${label.toLowerCase()}${extra}`)),
        );
        response.end(pageWith(`<nav>${menu}</nav>`, content(url)));
      },
    );
  }

  test.each([
    [";jsessionid=", (visit) => `;jsessionid=A${visit}`],
    ["PHPSESSID", (visit) => `?PHPSESSID=a${visit}`],
    ["a name of the site's own", (visit) => `?ticket=${visit}`],
  ])("a session id under %s makes no pages", async (_, decorate) => {
    const { site, requests } = await decorated(decorate);
    const found = await crawlQuickly(site);
    expect(pathsOf(found)).toEqual(["/", "/give", "/news", "/study"]);
    expect(menusOf(found.plan)).toBe("Study, News, Give");
    expect(requests.length).toBeLessThan(16);
  });

  test("one that changes the page is kept, though one of its values changes nothing", async () => {
    const { site } = await decorated(
      () => "",
      ({ pathname, searchParams }) =>
        `${pathname} ${searchParams.get("part") ?? 1} ${a("One", "?part=1") + a("Two", "?part=2") + a("Print", "?from=top")}`,
    );
    const found = await crawlQuickly(site);
    expect(pathsOf(found).filter((path) => path.startsWith("/news"))).toEqual([
      "/news",
      "/news?part=2",
    ]);
    expect(found.report.idleParameters).toContain("from=top");
  });

  test("a planner leaves out paths and parameters", async () => {
    const { site, paths } = await decorated(
      () => "?sort=new",
      (url) => url.href,
    );
    const found = await crawlQuickly(site, { exclude: ["/g*e$"], ignoreParameters: ["sort"] });
    expect(paths().slice(4).sort()).toEqual(["/news", "/study"]);
    expect(menusOf(found.plan)).toBe("Study, News, Give");
    expect(notesOf(found)).toContain("Left out 1 address");
    await expect(crawlQuickly(site, { exclude: ["news"] })).rejects.toThrow(/starts with \//);
  });
});

test.each([
  ["max-image-preview:none", false],
  ["max-snippet: -1, noindex", true],
  [["otherbot: noindex", "noarchive"], false],
  [["otherbot: nofollow", "noindex"], true],
  ["otherbot: nofollow, noindex", false],
  ["unavailable_after: Friday, 25 Jun 2100 15:00:00 GMT, none", true],
])("the robots rule %j gives noindex %s", async (rules, noindex) => {
  const { site } = await college({
    "/news/": { body: page(), headers: { "x-robots-tag": rules } },
    "/study/": page("", '<meta name="robots" content="max-image-preview:none">'),
  });
  const { pages } = (await crawlQuickly(site)).plan;
  expect(pages.filter((row) => row.noindex).map(({ path }) => path)).toEqual(
    noindex ? ["/news/"] : [],
  );
});

test("a late refresh, an address that is not ASCII and long headers are taken as a browser would", async () => {
  const { site } = await college({
    "/": { body: page(), headers: { "content-security-policy": "a".repeat(40_000) } },
    "/study/": page("", '<meta http-equiv="refresh" content="900; url=/timeout/">'),
    "/news/": (request) =>
      request.socket.end(
        "HTTP/1.1 301 Moved\r\nLocation: /café/\r\nConnection: close\r\nContent-Length: 0\r\n\r\n",
      ),
    "/caf%C3%A9/": page(),
  });
  expect(pathsOf(await crawlQuickly(site))).toEqual(["/", "/caf%C3%A9/", "/study/"]);
});

test("a sitemap may be named by its path, and may be a feed", async () => {
  const { site } = await college({
    "/robots.txt": text("Sitemap: /feed.xml"),
    "/feed.xml": (request, response) =>
      response.end(
        `<rss><channel><item><link>http://${request.headers.host}/old/</link></item></channel></rss>`,
      ),
    "/old/": page(),
  });
  expect((await crawlQuickly(site)).report.orphans).toEqual(["/old/"]);
});

test("Crawl-delay is capped, and reported", async () => {
  const { site } = await college({ "/robots.txt": text("User-agent: *\nCrawl-delay: 3600") });
  const found = await crawlQuickly(site, { maxPages: 1 });
  expect(notesOf(found)).toContain("asks for 3600 s between requests. The crawl left 10 s.");
});

test("robots.txt is cut after a whole line", async () => {
  const start = "User-agent: *\n#";
  const filler = "x".repeat(500 * 1024 - start.length - "\nDisallow: /".length);
  const { site } = await college({ "/robots.txt": text(`${start}${filler}\nDisallow: /staff/\n`) });
  expect(pathsOf(await crawlQuickly(site))).toEqual(ALL);
});

/** A frame of one raw block, by RFC 8878. */
function zstdOf(html) {
  const frame = Buffer.concat([Buffer.from("28b52ffd0058000000", "hex"), Buffer.from(html)]);
  frame.writeUIntLE(8 * Buffer.byteLength(html) + 1, 6, 3);
  return frame;
}

test.each([
  ["x-gzip", gzipSync],
  ["deflate", deflateSync],
  ["deflate", deflateRawSync],
  ["zstd", zstdOf],
])("a page is unpacked from %s", async (encoding, pack) => {
  const headers = { "content-encoding": encoding };
  const { site } = await college({
    "/study/": { body: pack(titled("Courses")), headers },
    "/news/": { body: "Damaged", headers },
  });
  const found = await crawlQuickly(site);
  expect(titleAt(found, "/study/")).toBe("Courses");
  expect(found.report.unknown).toMatchObject([
    { path: "/news/", reason: expect.stringMatching(/cannot be unpacked/) },
  ]);
});

test("a late charset holds, and one that names no encoding does no harm", async () => {
  const late = `<!-- ${"x".repeat(3000)} --><meta charset="windows-1251">`;
  const { site } = await college({
    "/study/": { body: iconv.encode(titled("Учёба", late), "windows-1251") },
    "/news/": {
      body: titled("Café"),
      headers: { "content-type": "text/html; charset=x-user-defined" },
    },
  });
  const found = await crawlQuickly(site);
  expect([titleAt(found, "/study/"), titleAt(found, "/news/")]).toEqual(["Учёба", "Café"]);
});

test("index.jsp and Default.asp are their folders", async () => {
  const { site } = await college(
    {
      "/": page(a("Again", "/study/index.jsp") + a("Home", "/Default.asp")),
      "/robots.txt": text(""),
    },
    page("Other"),
  );
  expect(pathsOf(await crawlQuickly(site))).toEqual(ALL);
});

test("an inner page that is taken for home is said to be so", async () => {
  const { site } = await college();
  expect(notesOf(await crawlQuickly(`${site}/study/`))).toContain(
    "/study/ was taken for the home page",
  );
  expect(notesOf(await crawlQuickly(site))).not.toContain("was taken");
});

test("a base on another host is named, and scripts are not blamed", async () => {
  const { site } = await college({
    "/": page("", '<base href="https://live.example.org/"><script></script>'),
  });
  const notes = notesOf(await crawlQuickly(site));
  expect(notes).toContain("sends its links to https://live.example.org");
  expect(notes).not.toContain("scripts");
});

const apology = (path) => page(`<p>Hoppla! Unter ${path} ist nichts.</p>${a("Hilfe", "hilfe/")}`);
const own = (name) => page(`<h1>${name}</h1>`);
const withOld = { "/": page(a("Old")), "/study/": own("Study"), "/news/": own("News") };
const answering = (htmlOf) => (request, response) =>
  /robots|sitemap/.test(request.url)
    ? response.writeHead(404).end()
    : response.writeHead(200, { "content-type": "text/html" }).end(htmlOf(request.url));
const sendingTo = (location) => (request, response) => response.writeHead(302, { location }).end();

test.each([
  ["an apology that names the address", answering(apology), ["/old/"]],
  ["the home page", answering(() => withOld["/"]), ["/old/"]],
  ["a redirect to its error page", sendingTo("/error/"), ["/error/", "/old/"]],
  ["a redirect to a real page", sendingTo("/news/"), []],
  ["a shell for scripts", answering(() => "<div id=app></div><script src=/app.js></script>"), []],
])("where a site answers any address with %s, what is gone is known", async (_, other, gone) => {
  const { site, paths } = await college({ ...withOld, "/error/": own("Hoppla") }, other);
  const { plan, report } = await crawlQuickly(site);
  expect(report.gone).toEqual(gone);
  expect(plan.pages.filter(({ path }) => gone.includes(path))).toEqual([]);
  expect(paths().filter((path) => /does-not-exist|hilfe/.test(path))).toHaveLength(1);
});

test("a site that gives one page for every address loses none", async () => {
  const { site } = await serve(
    {},
    answering(() => page()),
  );
  expect((await crawlQuickly(site)).report).toMatchObject({ pages: 3, gone: [] });
});
