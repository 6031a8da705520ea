import { describe, expect, test } from "vitest";
import { exportResult } from "@/lib/export/export-result";
import { TOWN, townWith } from "../support/town";
import { flatten, sketchOf } from "./support/menus";
import * as read from "./support/readers";
import { exported, SITE, solved } from "./support/sites";

const mainMenu = async (plan) => read.readJson(await exported("json", solved(plan))).children;
const withPages = (...pages) => ({ ...TOWN, pages: [...TOWN.pages, ...pages] });

describe("a menu export", () => {
  test("leaves a list out, and says so", async () => {
    expect(sketchOf(await mainMenu(TOWN))).toBe(
      "Services(Bins(Collection days) Pay online) News Council",
    );
    expect((await exportResult("hugo", solved(TOWN))).notes).toEqual([
      "Left out, as their section's page lists them: 1 page (/news/flood/).",
    ]);
  });

  test("holds an entry of a list that is promoted", async () => {
    const plan = townWith({ layout: "sections", homeWidth: 4 }, { "/news/flood/": { limit: 1 } });
    expect((await mainMenu(plan)).map(({ title }) => title)).toContain("Flood warning");
  });

  test("warns of a list whose section has no page to show it", async () => {
    const source = solved(
      withPages({ path: "/jobs/a", place: "list" }, { path: "/jobs/b", place: "list" }),
    );
    const { files, notes } = await exportResult("json", source);
    expect(files[0].content).not.toContain("Jobs");
    expect(notes.at(-1)).toMatch(/still needs a page that lists them: 2 pages/);
  });

  test("draws a shortcut as a plain link, and leaves the sub-menu where it was", async () => {
    const menu = await mainMenu(townWith({ homeWidth: 4, maxChanges: 1 }));
    expect(sketchOf(menu)).toBe("Services(Bins(Collection days) Pay online) News Council Bins");
    expect([menu[0].children[0].url, menu[3].url]).toEqual(Array(2).fill(`${SITE}/services/bins/`));
  });

  test("draws a sub-menu at the link that opens it, unless the link is inside it", async () => {
    const opener = (path) => withPages({ path, link: "/services/bins/", opens: true });
    expect(sketchOf(await mainMenu(opener("/council/link/")))).toBe(
      "Services(Bins Pay online) News Council(Bins(Collection days))",
    );
    expect(sketchOf(await mainMenu(opener("/services/bins/link/")))).toContain(
      "Bins(Collection days Bins)",
    );
  });

  test.each([
    ["/search/", `${SITE}/search/`],
    ["/services/bins#recycling", `${SITE}/services/bins#recycling`],
    ["https://example.net/a?b=1", "https://example.net/a?b=1"],
  ])("gives a link to %s its address", async (link, url) => {
    const menu = await mainMenu(withPages({ path: "/go/", label: "Go", link }));
    expect(menu.flatMap(flatten).find(({ title }) => title === "Go").url).toBe(url);
  });

  test("makes no link of a stored result's address that is not http or https", async () => {
    const source = solved(TOWN);
    source.result.tree.children[0].children[1].link = "javascript:alert(1)";
    expect(String(await exported("html", source))).not.toContain("javascript");
  });
});

test("sitemap.xml lists the pages of every place, in menu order, and no link", async () => {
  const urls = read.readSitemap(await exported("sitemap", solved(TOWN)));
  expect(urls.map(({ loc, priority }) => `${loc.slice(SITE.length)} ${priority}`)).toEqual([
    "/ 1.00",
    "/services/ 0.80",
    "/services/bins/ 0.64",
    "/services/bins/days/ 0.51",
    "/news/ 0.80",
    "/news/flood/ 0.64",
    "/council/ 0.80",
    "/contact/ 0.80",
    "/council/privacy/ 0.80",
    "/search/ 0.10",
  ]);
});

test("a spreadsheet's row says where its page is linked from", async () => {
  const rows = read.byHeading(read.readCsv(await exported("csv", solved(TOWN))));
  expect(rows.slice(7)).toMatchObject([
    { Label: "Council", "Label used": "Council", "Menu text": "Your council" },
    { Place: "footer", Trail: "Footer › Privacy", "Clicks today": "1", "Clicks planned": "1" },
    { Place: "utility" },
    { "Links to": "/news/", "Label used": "News", URL: "", "Clicks planned": "" },
    { Place: "none", Trail: "Not in the navigation", "Clicks planned": "" },
  ]);
});
