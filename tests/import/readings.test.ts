import { describe, expect, test } from "vitest";
import { parsePlan } from "@/lib/plan/parse";
import { imported, lines, outlineOf, pathsOf, SITE, sitemapOf } from "./support";

const entry = (path, menuText, more = {}) => ({ path, menuText, parent: "/", ...more });
/** Hugo's settings, from entries as [name, url, parent]. */
const hugoOf = (...entries) =>
  lines(
    `baseURL = "${SITE}/"`,
    ...entries.flatMap(([name, url, parent], index) => [
      "[[menus.main]]",
      `name = "${name}"`,
      `url = "${url}"`,
      `weight = ${index + 1}`,
      ...(parent ? [`parent = "${parent}"`] : []),
    ]),
  );

describe.each([
  ["a crawl", (pages) => ({ pages })],
  ["a plan that states its Today", (pages) => ({ pages, today: { pages } })],
])("a CMS's menus, merged into %s,", (_, planOf) => {
  test("make no page of a link that the crawl found broken", async () => {
    const pages = [
      { path: "/" },
      entry("/news/", "News"),
      entry("/_menus/jobs", "Jobs", { link: `${SITE}/jobs/` }),
      entry("/_menus/study", "Study", { linkless: true }),
      entry("/study/fees/", "Fees", { parent: "/_menus/study" }),
    ];
    const file = hugoOf(
      ["News", "/news/"],
      ["Jobs", "/jobs/"],
      ["Study", "/study/"],
      ["Fees", "/study/fees/", "Study"],
      ["Shop", "/shop/"],
    );
    const { plan } = await imported(file, { into: parsePlan({ site: SITE, ...planOf(pages) }) });
    expect(pathsOf(plan).sort()).toEqual([...pathsOf({ pages }), "/shop/"].sort());
    expect(outlineOf(plan).map((line) => line.toLowerCase())).toEqual([
      "news",
      "jobs",
      "study",
      " fees",
      "shop",
    ]);
    expect(plan.pages.find(({ menuText }) => menuText === "Jobs").link).toBe(`${SITE}/jobs/`);
  });
});

describe("a plan that states its Today", () => {
  const today = [
    { path: "/" },
    entry("/study/", "Study"),
    entry("/fees/", "Fees", { parent: "/study/" }),
    entry("/maps/", "Maps", { parent: "/study/" }),
    entry("/news/", "News"),
  ];
  const planWith = (changes, more = {}) =>
    JSON.stringify({
      site: SITE,
      today: { pages: today },
      pages: today.map((page) => ({ ...page, ...changes[page.path] })),
      ...more,
    });
  const moved = { "/fees/": { parent: "/", lastmod: "2024-01-02" } };
  const menusWith = (fees, maps) =>
    hugoOf(
      ["Study", "/study/"],
      ["Fees", "/fees/", fees],
      ["Maps", "/maps/", maps],
      ["News", "/news/"],
    );
  const parentsIn = ({ pages }) =>
    ["/fees/", "/maps/"].map((path) => pages.find((page) => page.path === path).parent);

  test("keeps its own move, and follows the site's in both itself and Today", async () => {
    const { plan, report } = await imported([planWith(moved), menusWith("Study", "News")]);
    expect([parentsIn(plan), parentsIn(plan.today)]).toEqual([
      ["/", "/news/"],
      ["/study/", "/news/"],
    ]);
    expect([plan.pages.find(({ lastmod }) => lastmod).path, report.notes]).toEqual(["/fees/", []]);
  });

  test("is told where the site has moved the same page", async () => {
    const { plan, report } = await imported([planWith(moved), menusWith("News", "Study")]);
    expect(parentsIn(plan)[0]).toBe("/");
    expect(report.notes).toEqual([
      "“Fees” has changed. On the site: Under “News”. In the plan: In the main menu.",
    ]);
  });

  test("loses a page that has gone, unless it holds a limit, and takes a report after", async () => {
    const { plan } = await imported([
      planWith({ ...moved, "/news/": { limit: 1 } }),
      "Page path,Views\n/fees/,70",
      sitemapOf("/", "/study/", "/fees/", "/shop/"),
    ]);
    const byPath = Object.fromEntries(plan.pages.map((page) => [page.path, page]));
    expect(byPath["/maps/"]).toBeUndefined();
    expect(byPath).toMatchObject({
      "/fees/": { visits: 70, parent: "/" },
      "/news/": { vanished: true, limit: 1 },
      "/shop/": { place: "none" },
    });
    expect(pathsOf(plan.today).sort()).toEqual(["/", "/fees/", "/shop/", "/study/"]);
  });

  test("has its decisions follow a page to its new address", async () => {
    const decisions = [{ kind: "move", path: "/maps/", to: "/news/" }];
    const file = planWith({ "/maps/": { newPath: "/travel/" } }, { decisions });
    const { plan } = await imported([
      file,
      sitemapOf("/", "/study/", "/fees/", "/travel/", "/news/"),
    ]);
    expect(plan.decisions).toEqual([{ ...decisions[0], path: "/travel/" }]);
  });
});
