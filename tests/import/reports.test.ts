import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { imported, lines, reasonsOf, refusal, SITE, workbookOf } from "./support";

const visitsOf = ({ pages }) => Object.fromEntries(pages.map(({ path, visits }) => [path, visits]));

describe("a Screaming Frog crawl", () => {
  it("keeps HTML with status 200, without the site's name in its titles", async () => {
    const { pages, report } = await imported(
      lines(
        '"Internal - All"',
        "Address,Content,Status Code,Indexability,Title 1,Title 1 Length,Crawl Depth,Last Modified",
        `${SITE}/,text/html; charset=UTF-8,200,Indexable,Example | Welcome,17,0,"Tue, 27 Dec 2022 19:01:55 GMT"`,
        `${SITE}/fees/?utm_source=x,text/html,200,Non-Indexable,Fees - 2025 | Example,21,1,`,
        `${SITE}/fees/,text/html,200,Indexable,Fees - 2025 | Example,21,1,`,
        `${SITE}/login/,text/html,200,Non-Indexable,Sign in | Example,17,2,`,
        `${SITE}/old/,text/html,301,Non-Indexable,,0,1,`,
        `${SITE}/logo.png,image/png,200,Indexable,,0,1,`,
      ),
    );
    expect(pages).toEqual([
      { path: "/", title: "Welcome", crawlDepth: 0, lastmod: "2022-12-27T19:01:55Z" },
      { path: "/fees/", title: "Fees - 2025", crawlDepth: 1 },
      { path: "/login/", title: "Sign in", crawlDepth: 2, noindex: true },
    ]);
    expect(reasonsOf(report.skipped)).toEqual([
      "5: The same page as row 4.",
      "7: Its status is 301, not 200.",
      "8: Not a page, but image/png.",
    ]);
  });
});

describe("a Search Console report", () => {
  it.each([
    ["English", "Top pages,Clicks,Impressions,CTR,Position", "1200,9000,13.3%,4.5"],
    [
      "German",
      "Die häufigsten Seiten,Klicks,Impressionen,CTR,Position",
      '1.200,9.000,"13,3 %","4,5"',
    ],
    ["Japanese", "上位のページ,クリック数,表示回数,クリック率,掲載順位", "1200,9000,13.3%,4.5"],
  ])("in %s gives its clicks as visits", async (_, headings, figures) => {
    const plan = await imported(lines(headings, `${SITE}/a,${figures}`));
    expect(plan.report.format).toBe("Search Console report");
    expect(visitsOf(plan)).toEqual({ "/a": 1200 });
  });

  it("is found among the sheets of its workbook", async () => {
    const figures = ["Clicks", "Impressions", "CTR", "Position"];
    const workbook = await workbookOf({
      Queries: [
        ["Top queries", ...figures],
        ["fees", 9, 90, 0.1, 1],
        ["apply", 8, 80, 0.1, 2],
      ],
      Pages: [
        ["Top pages", ...figures],
        [`${SITE}/a`, 17, 170, 0.1, 1.5],
      ],
    });
    const plan = await imported(workbook);
    expect(visitsOf(plan)).toEqual({ "/a": 17 });
    expect(plan.report.sheets).toEqual({ names: ["Queries", "Pages"], chosen: "Pages" });
    expect((await refusal(workbook, { sheet: "queries" })).message).toMatch(/no URLs/);
    expect((await refusal(workbook, { sheet: "Dates" })).message).toMatch(/It has Queries, Pages/);
  });
});

describe("a Google Analytics report", () => {
  const comments = ["# ------", "# Property: www.example.org", "# ------", ""];

  it("sums a page's rows, leaves out totals, and offers its property as the site", async () => {
    const plan = await imported(
      lines(
        ...comments,
        "Page path and screen class,Views,Active users",
        '/,"426,483",9',
        "/a/,5,1",
        "/a,7,1",
        "(not set),3,1",
        ',"426,498",12',
      ),
    );
    expect(visitsOf(plan)).toEqual({ "/": 426_483, "/a/": 12 });
    expect(plan).toMatchObject({
      needsSite: true,
      siteHint: SITE,
      report: { skipped: { count: 2 } },
    });
  });

  it("does not add a second period to the first", async () => {
    const table = (views) => ["Page path and screen class,Views", `/a,${views}`];
    expect(
      visitsOf(await imported(lines(...comments, ...table(5), "", "# 2023", ...table(9)))),
    ).toEqual({ "/a": 5 });
  });

  it("from Universal Analytics ends before its table of days", async () => {
    const report = lines(
      ...comments,
      "Page,Pageviews,Avg. Time on Page",
      "/example.org/a,12,0:01",
      ",12,0:01",
      "",
      "Day Index,Pageviews",
      "1/1/20,12",
    );
    const plan = await imported(report);
    expect(visitsOf(plan)).toEqual({ "/a": 12 });
    expect(plan.site).toBe("https://example.org");
  });

  it("takes hosts from a column of their own", async () => {
    const plan = await imported(
      lines(
        "Hostname,Page path,Views",
        "example.org,/a,1",
        "example.org,/b,2",
        "localhost.test,/a,50",
      ),
    );
    expect(visitsOf(plan)).toEqual({ "/a": 1, "/b": 2 });
  });

  it("by title says what to export instead", async () => {
    expect(
      (await refusal(lines(...comments, "Page title and screen class,Views", "Fees,5"))).message,
    ).toMatch(/titles, but no URLs.*page path/);
  });
});

it("a Plausible report gives its page views", async () => {
  const plan = await imported(
    lines("name,visitors,pageviews,bounce_rate", "/,10,14,50", "/a,2,3,10"),
  );
  expect(plan.report.format).toBe("Plausible report");
  expect(visitsOf(plan)).toEqual({ "/": 14, "/a": 3 });
});

describe("a Matomo report", () => {
  it("is read from UTF-16, without the rows that are no page", async () => {
    const rows = [
      "/index,10,14",
      "/café/index,2,3",
      "Page URL not defined,1,1",
      "/blog/ - Others,4,4",
    ];
    const plan = await imported(
      iconv.encode(lines("label,nb_visits,nb_hits", ...rows), "utf-16le", { addBOM: true }),
    );
    expect(visitsOf(plan)).toEqual({ "/": 10, "/café/": 2 });
    expect(plan.report).toMatchObject({ format: "Matomo report", skipped: { count: 2 } });
  });

  it("prefers its whole addresses to its labels", async () => {
    const { pages } = await imported(
      lines("label,nb_visits,metadata_url", `/team,4,${SITE}/about/team`, "blog,9,"),
    );
    expect(pages).toEqual([{ path: "/about/team", visits: 4 }]);
  });
});

describe("a report in a language that is not listed", () => {
  it.each([
    ["one column of counts", ["Sivu,Näyttökerrat", "/a,120", "/b,45", "/c,45"]],
    ["numbered rows", ["Nro,Sivu,Näyttökerrat", "1,/a,120", "2,/b,45", "3,/c,45"]],
    ["its total last", ["Sivu,Näyttökerrat", "/a,120", "/b,45", "/c,45", "Yhteensä,210"]],
    [
      "its total first",
      ["Sivu,Näyttökerrat,Poistumiset", "Yhteensä,210,40%", "/a,120,9%", "/b,45,8%", "/c,45,7%"],
    ],
    ["a total without a name", ["Sivu,Näyttökerrat", ",210", "/a,120", "/b,45", "/c,45"]],
  ])("gives visits with %s", async (_, rows) => {
    const plan = await imported(lines(...rows));
    expect(plan.report.format).toBe("Analytics report");
    expect(visitsOf(plan)).toEqual({ "/a": 120, "/b": 45, "/c": 45 });
  });

  it("asks for the visits where it has only rates", async () => {
    expect(await refusal(lines("Sivu,Poistumiset,Aika", "/a,9%,0:41", "/b,8%,1:02"))).toMatchObject(
      {
        field: "columns",
        message: expect.stringMatching(/none of its columns is known to hold visits/),
      },
    );
  });

  it("is not a list of small numbers, which may be limits", async () => {
    const { report } = await imported(lines("Sivu,Raja", "/a,3", "/b,2", "/c,1"));
    expect(report.format).toBe("Spreadsheet");
  });
});

it.each(["URL,Status code,Content type", "Osoite,Tila,Tyyppi"])(
  "a crawl that names its types in words keeps only HTML: %s",
  async (headings) => {
    const rows = ["/,200,HTML", "/fees,200,HTML", "/bundle,200,JavaScript", "/old,301,HTML"];
    const { pages, report } = await imported(lines(headings, ...rows.map((row) => SITE + row)));
    expect(pages.map(({ path }) => path)).toEqual(["/", "/fees"]);
    expect(reasonsOf(report.skipped)).toContain("4: Not a page, but JavaScript.");
  },
);

describe("a crawl's columns", () => {
  const crawled = async (headings, ...rows) =>
    (await imported(lines(headings, ...rows.map((row) => SITE + row)))).pages;

  it.each([
    "URL de la página,Título de la página,Profundidad de rastreo,Código de estado HTTP",
    "ページURL,ページタイトル,クロール階層,HTTPステータスコード",
    "Адрес,Заголовок страницы,Уровень вложенности,Код ответа",
  ])("are found without a content type: %s", async (headings) => {
    expect(await crawled(headings, "/a,Fees,1,200 OK", "/,Start,0,200", "/x,Gone,2,404")).toEqual([
      { path: "/a", title: "Fees", crawlDepth: 1 },
      { path: "/", title: "Start", crawlDepth: 0 },
    ]);
  });

  it("include no status among other counts", async () => {
    expect(await crawled("URL,Statistik", "/a,200", "/b,350", "/c,120")).toHaveLength(3);
  });

  it("may say which pages are noindex, in place of which are indexable", async () => {
    const headings = "URL,HTTP status code,Depth,Is noindex";
    const pages = await crawled(headings, "/,200,0,false", "/a,200,1,true");
    expect(pages.map(({ noindex }) => noindex)).toEqual([undefined, true]);
  });

  it("give neither a folder's depth for the page's, nor titles for trails", async () => {
    const headings = "Osoite,Tyyppi,Tila,Otsikko 1,Folder Depth,Napsautukset";
    const rows = ["/,text/html,200,Start » Example,0,0", "/a/b,text/html,200,Fees » Example,2,1"];
    expect((await crawled(headings, ...rows))[1]).toEqual({
      path: "/a/b",
      title: "Fees",
      crawlDepth: 1,
    });
  });
});

it.each([
  ["clicks beside impressions", ["Страницы,Клики,Показы", "/,90,900", "/a/,12,400"]],
  [
    "the later of two periods",
    [
      "Top pages,Now Clicks,Then Clicks,Clicks Difference,Now Impressions",
      "/,90,95,-5,900",
      "/a/,12,20,-8,400",
    ],
  ],
  [
    "clicks beside a rate as a fraction",
    ["Sivut,A,B,C,D", "/,90,900,0.1,2.5", "/a/,12,400,0.03,4"],
  ],
  ["views beside dates", ["# ---", "Дата,Путь,Просмотры", "20240101,/,90", "20240102,/a/,12"]],
  [
    "views beside titles",
    ["タイトル,パス,表示回数,ユーザー", "表紙,/,90,40", "料金,/a/,12,11", "旧,/x,3,3"],
  ],
  [
    "views beside hosts",
    ["hostname,page,visits", "www.example.org,/,90", "www.example.org,/a/,12"],
  ],
  [
    "Matomo's index pages",
    ["Etiqueta,Únicas,Rebote,Tiempo", "/index,90,4%,00:31", "/a/index,12,9%,00:12"],
  ],
  ["campaigns", ["Page path,Views", "/,90", "/a/?mtm_kwd=x,10", "/a/?pk_campaign=x&__hstc=1,2"]],
])("a report gives %s", async (_, rows) => {
  const plan = await imported([lines(`${SITE}/`, `${SITE}/a/`), lines(...rows)]);
  expect(visitsOf(plan)).toEqual({ "/": 90, "/a/": 12 });
});

it.each([
  ["Title,URL,Views", "About,/about/,100", "History,,"],
  ["Breadcrumb,URL,Views", "About,/about/,100", "About > History,,"],
])("an inventory with views keeps its planned page: %s", async (...rows) => {
  expect((await imported(lines(...rows))).pages).toMatchObject([
    { title: "About", visits: 100 },
    { title: "History", planned: true },
  ]);
});

it.each([
  ["URL,Title,Words,Inlinks", "/a,Fees,900,20", "/b,Jobs,400,12"],
  ["URL,Titel,Wörter,Bilder,Fertig", "/a,Fees,300,2,50%", "/b,Jobs,400,1,100%"],
  ["URL,Title,Short link,Words,Images", "/a,Fees,/fees,300,2", "/b,Jobs,/jobs,400,1"],
])("an inventory with figures is no report: %s", async (...rows) => {
  expect((await imported([lines(`${SITE}/`), lines(...rows)])).pages.slice(1)).toEqual([
    { path: "/a", title: "Fees" },
    { path: "/b", title: "Jobs" },
  ]);
});

it("a crawl's image is no page, even if its server states no type", async () => {
  const rows = ["/,text/html,200", "/logo.webp?v=2,,200", "/a,,200"].map((row) => SITE + row);
  const { pages } = await imported(lines("Address,Content Type,Status Code", ...rows));
  expect(pages.map(({ path }) => path)).toEqual(["/", "/a"]);
});
