import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, onTestFinished, test } from "vitest";
import { crawl } from "@/lib/crawl/crawl";
import { describeCrawl } from "@/lib/crawl/report";
import {
  a,
  college,
  crawlQuickly,
  FRAME,
  list,
  menusOf,
  page,
  pageWith,
  pathsOf,
  redirect,
  serve,
  text,
} from "./support";

test("it names itself, stays on its site, and follows redirects, refreshes, canonicals and a base", async () => {
  const elsewhere = await serve({});
  const { site, requests } = await college({
    "/study/": page(
      a("Old") +
        a("Soon") +
        a("Print", "/print/") +
        a("Away") +
        a("Other", `${elsewhere.site}/`) +
        a("Form", "/form.pdf"),
    ),
    "/old/": redirect("/new/"),
    "/new/": page(a("Leaf", "leaf/"), '<base href="/tree/"><meta name="robots" content="noindex">'),
    "/tree/leaf/": { body: page(), headers: { "x-robots-tag": "noindex" } },
    "/soon/": '<meta http-equiv="refresh" content="0; url=/later/">',
    "/later/": page(),
    "/print/": page("", '<link rel="canonical" href="/news/">'),
    "/away/": redirect(`${elsewhere.site}/`),
  });
  const found = await crawlQuickly(site);
  expect(pathsOf(found)).toEqual(["/", "/later/", "/new/", "/news/", "/study/", "/tree/leaf/"]);
  expect(found.plan.pages.filter(({ noindex }) => noindex).map(({ path }) => path)).toEqual([
    "/new/",
    "/tree/leaf/",
  ]);
  expect(found.plan).toMatchObject({ site, settings: { layout: "improve" } });
  expect(elsewhere.requests).toEqual([]);
  expect(requests.every(({ headers }) => headers["user-agent"].startsWith("Clickplan/"))).toBe(
    true,
  );
  expect(new Set(requests.map(({ path }) => path)).size).toBe(requests.length);
});

test("it says what became of each address, and tries those of an earlier reading last", async () => {
  const frame = `<nav>${list("Study", "Old", "Lost", "Staff", "Shut")}</nav>`;
  const { site, paths } = await serve({
    "/robots.txt": text("User-agent: *\nDisallow: /staff/"),
    "/": pageWith(frame),
    "/study/": pageWith(frame, a("Print") + a("Away")),
    "/old/": redirect("/older/"),
    "/older/": redirect("/new/"),
    "/new/": pageWith(frame),
    "/print/": pageWith(frame, "", '<link rel="canonical" href="/study/">'),
    "/away/": redirect("https://shop.example.org/"),
    "/shut/": { status: 403 },
    "/unlinked/": pageWith(frame),
    "/closed/": { status: 410 },
  });
  const revisit = ["/unlinked/", "/closed/", "/study/"];
  const found = await crawlQuickly(site, { revisit, concurrency: 1 });
  expect(paths().slice(-2)).toEqual(["/unlinked/", "/closed/"]);
  expect(pathsOf(found)).toEqual(["/", "/new/", "/shut/", "/staff/", "/study/", "/unlinked/"]);
  expect(found.report).toMatchObject({
    orphans: ["/unlinked/"],
    moved: [
      { from: "/old/", to: "/new/", hops: 2 },
      { from: "/older/", to: "/new/", hops: 1 },
      { from: "/print/", to: "/study/", hops: 0 },
      { from: "/away/", to: "https://shop.example.org/", hops: 1 },
    ],
    gone: ["/lost/", "/closed/"],
    unknown: [
      { path: "/staff/", reason: "robots.txt forbids it." },
      { path: "/shut/", reason: "It refuses this crawler (error 403)." },
    ],
    brokenMenuLinks: [{ label: "Lost" }],
    redirectedMenuLinks: [{ label: "Old", address: `${site}/old/`, to: "/new/" }],
    inlinks: { "/study/": 3, "/staff/": 4, "/unlinked/": 0 },
    linkedFromHome: expect.arrayContaining(["/study/", "/new/"]),
  });
});

test("titles lose the site's name, but for home's", async () => {
  const titled = (title) => page("", `<title>${title} | Example College</title>`);
  const { site } = await college({
    "/": titled("Welcome"),
    "/study/": titled("Courses"),
    "/news/": page("", "<title>Example College</title>"),
  });
  expect((await crawlQuickly(site)).plan.pages.map(({ title }) => title)).toEqual([
    "Welcome | Example College",
    "Courses",
    "News",
  ]);
});

test("a heading's lines do not run together", async () => {
  const { site } = await college({ "/study/": page("<h1>Study<br>with us</h1>") });
  expect((await crawlQuickly(site)).plan.pages).toContainEqual(
    expect.objectContaining({ heading: "Study with us" }),
  );
});

test("a canonical address that lacks its scheme is not taken for a path", async () => {
  const head = '<link rel="canonical" href="www.example.org/study/">';
  const { site, paths } = await college({ "/study/": page("", head) });
  expect(pathsOf(await crawlQuickly(site))).toEqual(["/", "/news/", "/study/"]);
  expect(paths().join()).not.toContain("example.org");
});

test("a page's nofollow holds, but not on a preview whose home page says it too", async () => {
  const closed = page(a("Fees"), '<meta name="robots" content="noindex, nofollow">');
  const live = await college({ "/study/": closed, "/fees/": page() });
  expect((await crawlQuickly(live.site)).report.pages).toBe(3);
  const preview = await college({ "/": closed, "/fees/": page() });
  expect((await crawlQuickly(preview.site)).report.pages).toBe(4);
});

test("it reads a page in the encoding that its header or its markup names, packed or not", async () => {
  const titled = (title, head = "") => page("", `${head}<title>${title}</title>`);
  const { site } = await college({
    "/": { body: gzipSync(titled("Café")), headers: { "content-encoding": "gzip" } },
    "/study/": {
      body: iconv.encode(titled("Учёба"), "windows-1251"),
      headers: { "content-type": "text/html; charset=windows-1251" },
    },
    "/news/": { body: iconv.encode(titled("お知らせ", '<meta charset="shift_jis">'), "shift_jis") },
  });
  expect((await crawlQuickly(site)).plan.pages.map(({ title }) => title)).toEqual([
    "Café",
    "Учёба",
    "お知らせ",
  ]);
});

describe("robots.txt", () => {
  test("is followed by its own group and its longest match, and names the sitemaps", async () => {
    const sitemap =
      (root, tag, ...paths) =>
      (request, response) =>
        response.end(
          `<${root}>${paths.map((path) => `<${tag}><loc>http://${request.headers.host}${path}</loc></${tag}>`).join("")}</${root}>`,
        );
    const { site, paths } = await college({
      "/robots.txt": (request, response) =>
        response.end(
          `User-agent: *\nDisallow: /\n\nUser-agent: clickplan\nDisallow: /staff/\nAllow: /staff/open/\nDisallow: /*-draft/$\nSitemap: http://${request.headers.host}/index.xml`,
        ),
      "/index.xml": sitemap("sitemapindex", "sitemap", "/part.xml"),
      "/part.xml": sitemap("urlset", "url", "/news/", "/forgotten/"),
      "/news/": page(a("Staff") + a("Open", "/staff/open/") + a("Plan draft") + a("Back door")),
      "/back-door/": redirect("/staff/pay/"),
      "/staff/open/": page(),
      "/forgotten/": page(),
    });
    const { report } = await crawlQuickly(site);
    expect(paths().filter((path) => /staff|draft/.test(path))).toEqual(["/staff/open/"]);
    expect(report).toMatchObject({ forbidden: 3, orphans: ["/forgotten/"] });
  });

  test("sets the least time between requests, and so does Retry-After", async () => {
    let isBusy = true;
    const { site, requests } = await college({
      "/robots.txt": text("User-agent: *\nCrawl-delay: 0.2"),
      "/news/": (request, response) => {
        response.writeHead(isBusy ? 429 : 200, { "retry-after": "1" }).end(page());
        isBusy = false;
      },
    });
    expect(pathsOf(await crawlQuickly(site))).toEqual(["/", "/news/", "/study/"]);
    // A slow machine can only make these longer.
    const [first, second] = requests.filter(({ path }) => path === "/news/");
    expect(second.time - first.time).toBeGreaterThanOrEqual(990);
    expect(first.time - requests[0].time).toBeGreaterThanOrEqual(3 * 195);
  });
});

test("a capped crawl reads the menus' pages first", async () => {
  const posts = Array.from({ length: 30 }, (_, index) => a(`Post ${index}`)).join("");
  const { site } = await college({ "/": `<main>${posts}</main>${FRAME}` }, page());
  const found = await crawlQuickly(site, { maxPages: 3 });
  expect(pathsOf(found)).toEqual(["/", "/news/", "/study/"]);
  expect(found.report).toMatchObject({ pages: 3, stopped: "pages", waiting: 30 });
});

test("a capped crawl spells the pages that it did not read as the site does", async () => {
  const frame = `<nav>${list(a("Study", "/study"), a("News", "/news"), a("Map", "/map.html"))}</nav>`;
  const routes = {
    "/": pageWith(frame),
    "/study": redirect("/study/"),
    "/study/": pageWith(frame),
  };
  const found = await crawlQuickly((await serve(routes)).site, { maxPages: 2 });
  expect(pathsOf(found)).toEqual(["/", "/map.html", "/news/", "/study/"]);
});

test("a calendar, filters and a path without end do not eat the budget", async () => {
  const { site, requests } = await college(
    {
      "/news/": page(a("Month", "/calendar/2026/1") + a("Red", "/shop?a=1") + a("On", "/loop/on/")),
    },
    (request, response) => {
      const next = request.url.replace(/\d+$/, (number) => String(Number(number) + 1));
      const links = request.url.startsWith("/loop")
        ? a("On", "on/")
        : a("Next", next) + (next.includes("?") ? a("And", `${next}&b=1`) : "");
      response
        .writeHead(/^\/(?:calendar|shop|loop)/.test(request.url) ? 200 : 404)
        .end(page(links + request.url));
    },
  );
  const { report } = await crawlQuickly(site);
  expect(report.stopped).toBeUndefined();
  expect(report.passedOver).toBeGreaterThanOrEqual(3);
  expect(requests.length).toBeLessThan(50);
});

test("a stopped crawl gives what it has, and goes on from its checkpoint to the same plan", async () => {
  const posts = Array.from({ length: 20 }, (_, index) =>
    a(`Post ${index}`, `/news/${index}/`),
  ).join("");
  const { site, requests } = await college(
    { "/news/": page(posts), "/robots.txt": text("") },
    page(),
  );
  const whole = await crawlQuickly(site);
  const stop = new AbortController();
  let kept;
  const part = await crawlQuickly(site, {
    signal: stop.signal,
    onProgress({ pages, checkpoint }) {
      if (pages < 10 || kept) return;
      kept = JSON.stringify(checkpoint());
      stop.abort();
    },
  });
  expect(part.report).toMatchObject({ stopped: "cancelled", brokenMenuLinks: [] });
  expect(menusOf(part.plan)).toMatch(/^Study, News\(/);

  requests.length = 0;
  expect((await crawlQuickly(site, { resume: JSON.parse(kept) })).plan).toEqual(whole.plan);
  expect(requests.length).toBeLessThan(18);
});

test.each([
  [
    "forbids crawling",
    { "/robots.txt": text("User-agent: *\nDisallow: /") },
    /forbids crawling in its robots.txt\. If the site is yours/,
  ],
  [
    "fails to give its robots.txt",
    { "/robots.txt": { status: 500 } },
    /error 500 when asked for robots.txt.*Try again/,
  ],
  ["needs a password", { "/": { status: 401 } }, /needs a sign-in.*\(error 401\)/],
  [
    "leads to a sign-in page",
    { "/": redirect("/login", 302), "/login": '<form><input type="password"></form>' },
    /leads to a sign-in page/,
  ],
  ["turns crawlers away", { "/": { status: 403 } }, /refuses this crawler.*firewall/],
  ["loops", { "/": redirect("/a"), "/a": redirect("/") }, /redirects in a loop\. Check/],
  ["redirects to a file", { "/": redirect("file:///etc/hosts") }, /not a web address/],
  [
    "stalls",
    { "/": (request, response) => response.write("<html>") },
    /no whole answer within 2 seconds\. Try again/,
  ],
  ["is no page", { "/": text("Hello") }, /is not a web page/],
  ["is too large", { "/": "x".repeat(6 * 2 ** 20) }, /larger than 5 MiB\./],
  [
    "unpacks to too much",
    { "/": { body: gzipSync("x".repeat(21 * 2 ** 20)), headers: { "content-encoding": "gzip" } } },
    /larger than 20 MiB unpacked/,
  ],
])("a site that %s gets a message with the cause", async (what, routes, message) => {
  const { site } = await college(routes);
  const attempt = crawlQuickly(site, { requestSeconds: what === "stalls" ? 2 : undefined });
  await expect(attempt).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

test("so does a site that is down", async () => {
  const { site, close } = await college();
  await close();
  await expect(crawlQuickly(site)).rejects.toThrow(
    /did not answer \(ECONNREFUSED\)\. Check that the site is up/,
  );
});

test("a menu that scripts draw is said to be so, and is learned by rendering", async () => {
  const shell = '<div id="app"></div><script src="/menu.js"></script>';
  const script = {
    body: `document.getElementById("app").innerHTML = ${JSON.stringify(FRAME)}`,
    headers: { "content-type": "text/javascript" },
  };
  const { site } = await serve({
    "/": shell,
    "/study/": shell,
    "/news/": shell,
    "/menu.js": script,
  });
  const { report } = await crawlQuickly(site);
  expect(describeCrawl(report, "Add --render.")[1].text).toMatch(
    /scripts may draw it\. Add --render\.$/,
  );
  expect(menusOf((await crawlQuickly(site, { render: true })).plan)).toBe("Study, News");
});

describe("a folder", () => {
  function folderOf(files) {
    const root = mkdtempSync(path.join(tmpdir(), "clickplan-folder-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      writeFileSync(path.join(root, name), content);
    }
    return root;
  }

  test("is served as a static host would, at the address that it is given", async () => {
    const html = pageWith(
      `<nav>${list(a("Study", "https://www.example.org/docs/study"), a("Fees", "/docs/fees"), a("Café", "/docs/caf%C3%A9.html?v=2"))}</nav>`,
      a("Again", "/docs/fees.html"),
    );
    const root = folderOf({
      "index.html": html,
      "study/index.html": html,
      "fees.html": html,
      "café.html": html,
    });
    const found = await crawl(root, { site: "https://www.example.org/docs" });
    expect(pathsOf(found)).toEqual([
      "/docs/",
      "/docs/caf%C3%A9.html",
      "/docs/fees",
      "/docs/study/",
    ]);
    expect(found.plan).toMatchObject({ site: "https://www.example.org", home: "/docs/" });
  });

  test.each([
    ["about.html", "/"],
    ["https://www.example.org/docs/home.html?from=menu", "/docs/"],
  ])("whose canonical address is %s stands at %s", async (canonical, home) => {
    const head = `<link rel="canonical" href="${canonical}">`;
    const html = pageWith(`<nav>${a("Fees", "fees.html")}</nav>`, "", head);
    const found = await crawl(folderOf({ "index.html": html, "fees.html": page() }));
    expect(pathsOf(found)).toEqual([home, `${home}fees.html`]);
  });

  test("with no address, links to its files and missing pages by their paths", async () => {
    const menu = list("Study", a("Form", "/form.pdf"), "Gone");
    const html = pageWith(`<nav>${menu}</nav>`);
    const root = folderOf({ "index.html": html, "study/index.html": html, "form.pdf": "%PDF" });
    const { plan, report } = await crawl(root);
    expect(plan.pages.flatMap(({ link }) => link ?? [])).toEqual(["/form.pdf", "/gone/"]);
    expect(report.brokenMenuLinks).toMatchObject([{ address: "/gone/" }]);
  });

  test("gives nothing from outside itself, and has no site unless it says so", async () => {
    const root = folderOf({
      "secret.html": "<title>Secret</title>",
      "public/index.html": page(a("Up", "/..%2Fsecret.html") + a("Link", "/link.html")),
    });
    symlinkSync(path.join(root, "secret.html"), path.join(root, "public/link.html"));
    const { plan } = await crawl(path.join(root, "public"));
    expect([pathsOf({ plan }), plan.site]).toEqual([["/"], undefined]);
    await expect(crawl(root)).rejects.toThrow(/has no index.html/);
    await expect(crawl(path.join(root, "missing"))).rejects.toThrow(/is not a folder/);
  });
});

test("a long home page with a box to sign in is no sign-in page", async () => {
  const home = `<p>${"Words of the page. ".repeat(200)}</p><form><input type="password"></form>`;
  const { site } = await serve({ "/": home });
  expect(pathsOf(await crawlQuickly(site))).toEqual(["/"]);
});

test("a redirect to a folder's name is followed on to the folder, and its links too", async () => {
  const { site } = await college({
    "/": page(a("Spanish", "/spanish")),
    "/spanish": redirect("/es"),
    "/es": redirect("/es/"),
    "/es/": page(a("Cursos", "./cursos/")),
    "/es/cursos/": page("<h1>Cursos</h1>"),
  });
  expect(pathsOf(await crawlQuickly(site))).toEqual([
    "/",
    "/es/",
    "/es/cursos/",
    "/news/",
    "/study/",
  ]);
});
