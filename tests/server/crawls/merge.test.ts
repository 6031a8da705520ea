import { expect, it } from "vitest";
import { parsePlan } from "@/lib/plan/parse";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { mergeCrawl } from "@/lib/server/crawls/merge";
import { suggestionsAfter } from "@/lib/server/crawls/suggested";

const SITE = "https://www.example.org";
const HOME = { path: "/" };
const at = (path, parent = "/", values = {}) => ({
  path,
  parent,
  menuText: path,
  title: path,
  ...values,
});
const heading = (name) => at(`/_menus/${name}`, "/", { linkless: true, title: undefined });

function crawlOf(pages, { site = SITE, ...report }: Record<string, unknown> = {}) {
  const blank = { pages: 1, waiting: 0, forbidden: 0, passedOver: 0, needsRendering: false };
  return {
    plan: parsePlan({ site, pages: [HOME, ...pages] }),
    report: { ...blank, origins: {}, orphans: [], brokenMenuLinks: [], ...report },
  };
}

/** A project that can be crawled and edited in turn. */
function project(pages = [], suggested = []) {
  let findings;
  const it = {
    pages,
    crawl(rows, report = {}) {
      const current = { site: SITE, home: "/", pages: it.pages, suggested };
      ({ pages: it.pages, findings } = JSON.parse(
        JSON.stringify(mergeCrawl(current, crawlOf(rows, report), findings)),
      ));
      buildTopicTree({ home: "/", pages: it.pages });
      return it;
    },
    get: (path) => it.pages.find((page) => page.path === path),
    edit: (path, values) => Object.assign(it.get(path), values),
  };
  return it;
}

it("changes nothing when the site has not changed", () => {
  const rows = [heading("more"), at("/a/", "/_menus/more"), at("/b/", "/", { place: "footer" })];
  const site = project().crawl(rows);
  expect(site.pages).toEqual([HOME, ...rows]);
  expect(site.crawl(rows).pages).toEqual([HOME, ...rows]);
});

it("keeps a planner's move, and forgets the former parent once the site has made it", () => {
  const sections = [at("/a/"), at("/b/"), at("/c/")];
  const site = project().crawl([...sections, at("/x/", "/a/")]);
  site.edit("/x/", { parent: "/b/", formerParent: "/a/" });
  site.crawl([...sections, at("/x/", "/c/")]);
  expect(site.get("/x/")).toEqual(at("/x/", "/b/", { formerParent: "/c/" }));
  site.crawl([...sections, at("/x/", "/b/")]);
  expect(site.get("/x/")).toEqual(at("/x/", "/b/"));
  expect(site.crawl([...sections, at("/x/", "/a/")]).get("/x/").parent).toBe("/a/");
});

it("makes no loop where the site and a planner have filed two pages under each other", () => {
  const site = project().crawl([at("/a/"), at("/b/")]);
  site.edit("/a/", { parent: "/b/", formerParent: "/" });
  site.crawl([at("/a/"), at("/b/", "/a/")]);
  expect([site.get("/a/").parent, site.get("/b/").parent]).toEqual(["/b/", "/"]);
});

it("leaves a deleted page deleted, and files what the site adds beneath it one step up", () => {
  const site = project().crawl([at("/a/"), at("/b/", "/a/")]);
  site.pages.pop();
  site.crawl([at("/a/"), at("/b/", "/a/"), at("/c/", "/b/")]);
  expect(site.pages).toEqual([HOME, at("/a/"), at("/c/", "/a/")]);
});

it("removes a heading that has gone, unless it holds a planner's work", () => {
  const names = ["bare", "owned", "used"];
  const under = (name) => at(`/${name}/`, `/_menus/${name}`);
  const site = project().crawl(names.flatMap((name) => [heading(name), under(name)]));
  site.edit("/_menus/owned", { owner: "Library" });
  site.pages.push({ path: "/new/", parent: "/_menus/used", planned: true });
  site.crawl([at("/owned/"), at("/used/")]);
  expect(site.get("/_menus/bare")).toBeUndefined();
  expect(site.get("/bare/")).toMatchObject({ parent: "/", place: "none", vanished: true });
  expect(site.get("/_menus/owned")).toMatchObject({ owner: "Library", place: "none" });
  expect(site.get("/owned/")).toMatchObject({ parent: "/", owner: "Library" });
  expect(site.get("/_menus/used").place).toBeUndefined();
  site.crawl([heading("owned"), under("owned")]);
  expect(site.get("/_menus/owned")).toEqual({ ...heading("owned"), owner: "Library" });
});

it("puts a page that comes back in its menu again", () => {
  const site = project().crawl([at("/a/"), at("/b/")]);
  expect(site.crawl([at("/b/")]).get("/a/")).toMatchObject({ vanished: true, place: "none" });
  expect(site.crawl([at("/a/"), at("/b/")]).get("/a/")).toEqual(at("/a/"));
});

it("trusts a crawl that was cut short for the main menu, but not for sidebars", () => {
  const origins = { "/b/": { source: "main menu" }, "/x/": { source: "sidebar" } };
  const site = project().crawl([at("/a/"), at("/x/", "/a/"), at("/b/")], { origins });
  site.crawl([at("/a/"), { path: "/x/", parent: "/", place: "list" }], { stopped: "pages" });
  expect(site.get("/x/")).toEqual(at("/x/", "/a/"));
  expect(site.get("/b/")).toEqual(at("/b/", "/", { menuText: undefined, place: "none" }));
});

it("leaves no trace of an unread menu target that turns out to be a redirect", () => {
  const site = project().crawl([at("/old/", "/", { title: undefined })], { stopped: "pages" });
  expect(site.crawl([at("/new/")]).pages).toEqual([HOME, at("/new/")]);
});

it("replaces an imported project's guesses, but not what a planner entered", () => {
  const guess = { path: "/a/b/", place: "footer" };
  const imported = [HOME, { path: "/a/", title: "Mine", place: "utility" }, guess, { path: "/z/" }];
  const site = project(imported, [guess]).crawl([at("/a/b/"), at("/a/", "/", { title: "Site's" })]);
  expect(site.pages).toEqual([
    HOME,
    at("/a/b/"),
    { path: "/z/", place: "none", vanished: true },
    at("/a/", "/", { title: "Mine", place: "utility" }),
  ]);
});

it("takes a preview on another host, and refuses another site", () => {
  const site = project().crawl([at("/a/"), at("/b/")]);
  site.crawl([at("/a/"), at("/b/")], { site: "https://preview.example.org" });
  expect(() => site.crawl([at("/c/")], { site: "https://www.example.net" })).toThrow(
    "https://www.example.net has few of the pages of https://www.example.org",
  );
});

it("leaves a suggested place only on the pages that a crawl did not get to", () => {
  const [read, unread] = ["/tag/a/", "/tag/b/"].map((path) => ({ path, place: "none" as const }));
  const suggestionOf = (...edits) => ({
    position: 0,
    sentence: "Tags.",
    place: "none",
    count: 2,
    edits: JSON.stringify(edits),
  });
  const after = (suggestion) => suggestionsAfter([suggestion], [read, unread], [read]);
  expect(after(suggestionOf(read))).toEqual([]);
  expect(after(suggestionOf(unread))).toEqual([suggestionOf(unread)]);
  expect(after(suggestionOf(read, unread))).toEqual([
    {
      ...suggestionOf(unread),
      sentence: "Tags. Pages that a crawl has found since follow the site.",
    },
  ]);
});

it("removes a heading that has gone, though a suggestion pinned it", () => {
  const site = project([], [{ path: "/_menus/about", pinned: true }]);
  site
    .crawl([heading("about"), at("/a/", "/_menus/about")])
    .edit("/_menus/about", { pinned: true });
  expect(site.crawl([at("/a/")]).pages).toEqual([HOME, at("/a/")]);
});
