import { expect, test } from "vitest";
import { clicksOf } from "@/lib/analysis/figures/figures";
import { describeWideMenu, wideMenusOf } from "@/lib/analysis/today/wide-menus";
import { standingLayout, standingNavigation, todayOf, withToday } from "@/lib/navigation/today";
import { parsePlan } from "@/lib/plan/parse";
import { drawn } from "@/tests/support/layouts";

function today(pages, settings = {}) {
  const plan = todayOf(
    parsePlan({
      settings,
      pages: pages.map((page) => (typeof page === "string" ? { path: page } : page)),
    }),
  );
  return {
    tree: standingNavigation(plan).home,
    clicks: clicksOf(standingLayout(plan).tree),
    wideMenus: wideMenusOf(plan),
  };
}

test("today's menus are the topic tree, whatever layout is planned", () => {
  const { tree, clicks } = today(["/", "/study/apply", "/study/fees", "/news"], { layout: "free" });
  expect(drawn(tree)).toBe("Home(Study(Apply Fees) News)");
  expect(Object.fromEntries(clicks)).toEqual({
    "/": 0,
    "/study/apply": 2,
    "/study/fees": 2,
    "/news": 1,
  });
});

test("a moved page stands where it was, or where its address puts it if that place has gone", () => {
  const moved = (path, formerParent) => ({ path, parent: "/c", formerParent });
  const { tree } = today(["/a", "/b", "/c", moved("/x", "/b"), moved("/a/y", "/deleted")]);
  expect(drawn(tree)).toBe("Home(A(Y) B(X) C)");
});

test("today's clicks are steps through the navigation, whatever a crawler counted", () => {
  const { clicks } = today([
    "/a",
    { path: "/a/b", crawlDepth: 1 },
    { path: "/a/terms", place: "footer" },
    { path: "/a/post", place: "list" },
    { path: "/a/tag", place: "none" },
  ]);
  expect(Object.fromEntries(clicks)).toEqual({ "/a": 1, "/a/b": 2, "/a/terms": 1, "/a/post": 2 });
});

test("a list, a footer and a stretch keep a menu from being too wide", () => {
  const places = [undefined, undefined, undefined, "list", "footer"];
  const pages = places.map((place, index) => ({ path: `/${index}`, place }));
  expect(today(pages, { homeWidth: 2 }).wideMenus).toMatchObject([{ entries: 3, width: 2 }]);
  expect(today(pages, { homeWidth: 2, stretch: 1 }).wideMenus).toEqual([]);
});

test("planned pages and empty headings are not on today's site", () => {
  const { tree } = today([
    "/study",
    { path: "/start", planned: true },
    { path: "/study/apply", parent: "/start" },
    { path: "/empty/", linkless: true },
  ]);
  expect(drawn(tree)).toBe("Home(Study(Apply))");
});

test("a parent that only planned pages make is ignored", () => {
  const { tree } = today([
    { path: "/new/a", planned: true },
    { path: "/old", parent: "/new/" },
  ]);
  expect(drawn(tree)).toBe("Home(Old)");
});

test("a site with no pages today is a bare home", () => {
  expect(drawn(today([{ path: "/", planned: true }]).tree)).toBe("Home");
});

test("menus wider than allowed are named, worst first, and a listing has its own width", () => {
  const under = (folder, count) => Array.from({ length: count }, (_, n) => `/${folder}/${n}`);
  const listing = { path: "/news", menuWidth: 9 };
  const pages = ["/a", ...under("study", 6), listing, ...under("news", 9)];
  expect(today(pages, { homeWidth: 2, menuWidth: 3 }).wideMenus.map(describeWideMenu)).toEqual([
    "Study has 6 entries, where 3 are allowed.",
    "The main menu has 3 entries, where 2 are allowed.",
  ]);
});

test("a plan carries Today only where its own pages do not tell it", () => {
  const before = [{ path: "/a" }, { path: "/b" }, { path: "/c" }];
  const planOf = (pages) => withToday(parsePlan({ pages }), before);
  expect(
    planOf([{ path: "/a", limit: 1, label: "First" }, ...before.slice(1)]).today,
  ).toBeUndefined();

  const edited = parsePlan(
    JSON.parse(
      JSON.stringify(
        planOf([
          { path: "/a", limit: 1 },
          { path: "/b", parent: "/a" },
        ]),
      ),
    ),
  );
  expect(edited.pages[1].formerParent).toBe("/");
  expect(todayOf(edited).pages).toEqual([{ path: "/a", limit: 1 }, ...before.slice(1)]);
});
