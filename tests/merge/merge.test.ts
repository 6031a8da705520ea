import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mergeReading } from "@/lib/merge/merge";
import { readingOfCrawl } from "@/lib/merge/reading";
import { asPlan } from "@/lib/merge/rows";
import { standingNavigation } from "@/lib/navigation/today";
import { parsePlan } from "@/lib/plan/parse";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { drawn } from "@/tests/support/layouts";
import { edited, edits, sites } from "../support/made-up-sites";
import { runs } from "@/tests/support/runs";

const RUNS = runs(150);
const SITE = "https://www.example.org";

/** A project whose Today is `base`, and whose plan is `ours`. Rows of one path are one row. */
function projectOf(base, ours = base, named = []) {
  const ids = new Map(
    [...new Set([...base, ...ours].map(({ path }) => path))].map((path, id) => [path, id]),
  );
  const side = (pages) => ({
    site: SITE,
    home: "/",
    pages: pages.map((page) => ({ ...page, id: ids.get(page.path) })),
  });
  return {
    today: { ...side(base), hasMenus: true },
    plan: side(ours),
    nextId: ids.size,
    named: new Set(named.map((path) => ids.get(path))),
  };
}

/** Every page that the site lacks answers 404, unless the outcome says otherwise. */
function merged(project, pages, outcome = {}, choices = {}) {
  const gone = project.today.pages
    .map(({ path }) => path)
    .filter((path) => !pages.some((page) => page.path === path));
  const reading = readingOfCrawl(parsePlan({ site: SITE, pages }), { gone, ...outcome });
  return mergeReading(project, reading, choices);
}
const standing = (pages) => standingNavigation(asPlan({ home: "/", pages }));
const menus = (pages) => drawn(standing(pages).home);
const hasPages = (pages) =>
  pages.some(({ path, link, linkless }) => path !== "/" && !link && !linkless);
/** A crawl gives no row for a heading with nothing under it. */
const asCrawled = (pages) => {
  const kept = pages.filter(
    (page) =>
      !page.linkless || pages.some(({ parent, place }) => parent === page.path && place !== "none"),
  );
  return kept.length === pages.length
    ? pages
    : asCrawled(
        kept.map((page) =>
          page.parent && !kept.some(({ path }) => path === page.parent)
            ? { ...page, parent: "/" }
            : page,
        ),
      );
};
const crawled = sites.map((site) =>
  asCrawled(
    site
      .filter(({ place }) => place !== "none")
      .map((page, _, all) =>
        all.some(({ path }) => path === page.parent) || !page.parent
          ? page
          : { ...page, parent: "/" },
      ),
  ),
);
/** A planner types labels, where a site has menu texts. */
const planned = (site, wanted) =>
  edited(site, wanted, "plan").map((page) => {
    const { menuText } = site.find(({ path }) => path === page.path) ?? {};
    return menuText === page.menuText ? page : { ...page, menuText, label: page.menuText };
  });

describe("seeded merges", () => {
  test("with an unchanged site change nothing", () => {
    fc.assert(
      fc.property(crawled, edits, (site, wanted) => {
        const project = projectOf(site, planned(site, wanted));
        const { pages, today, clashes } = merged(project, site);
        expect(pages).toEqual(project.plan.pages);
        expect(today).toEqual(project.today);
        expect(clashes).toEqual([]);
      }),
      RUNS,
    );
  });

  test("into a plan that left the site alone give the new site", () => {
    fc.assert(
      fc.property(crawled, edits, (site, wanted) => {
        const live = asCrawled(
          edited(
            site,
            wanted.filter(({ kind }) => kind !== "place"),
          ),
        );
        fc.pre(hasPages(live));
        const { pages, today } = merged(projectOf(site), live);
        expect([menus(pages), menus(today.pages)]).toEqual([menus(live), menus(live)]);
      }),
      RUNS,
    );
  });

  test("lose no limit or label, and no row that a decision or a comment names", () => {
    fc.assert(
      fc.property(crawled, edits, edits, fc.nat(), (site, ours, theirs, pick) => {
        const live = edited(site, theirs);
        fc.pre(hasPages(live));
        const plan = planned(site, ours).map((page, index) =>
          index % 3 === 1 && !page.link && !page.linkless ? { ...page, limit: index } : page,
        );
        const project = projectOf(site, plan, [plan[pick % plan.length].path]);
        const { pages } = merged(project, live);

        buildTopicTree({ home: "/", pages });
        for (const { id, limit, label } of project.plan.pages) {
          if (limit === undefined && label === undefined && !project.named.has(id)) continue;
          const page = pages.find((one) => one.id === id);
          expect([page?.id, page?.limit, page?.label]).toEqual([id, limit, label]);
        }
        expect(new Set(pages.map(({ id }) => id)).size).toBe(pages.length);
      }),
      RUNS,
    );
  });
});

const page = (title, parent = "/", more = {}) => ({
  path: `/${title.toLowerCase()}/`,
  title,
  menuText: title,
  parent,
  ...more,
});
const heading = (title) => ({
  path: `/_menus/${title.toLowerCase()}`,
  title,
  menuText: title,
  parent: "/",
  linkless: true,
});
const COLLEGE = [
  { path: "/", title: "Home" },
  page("Study"),
  page("Apply", "/study/"),
  page("Fees", "/study/"),
  heading("About"),
  page("Jobs", "/_menus/about"),
  page("Visit", "/_menus/about"),
  page("News"),
  page("Prizes", "/news/", { place: "list" }),
];
const withValues = (values, pages = COLLEGE) =>
  pages.map((one) => ({ ...one, ...values[one.title] }));
const without = (title, pages = COLLEGE) => pages.filter((one) => one.title !== title);
const find = ({ pages }, title) => pages.find((one) => one.title === title);

test("a planner's move and deletion stay, while the site's new page and order come", () => {
  const ours = without("Visit", withValues({ Fees: { parent: "/" } }));
  const live = [COLLEGE[0], ...COLLEGE.slice(7), ...COLLEGE.slice(1, 7), page("Grants", "/study/")];
  const { pages, clashes } = merged(projectOf(COLLEGE, ours), live);
  expect(menus(pages)).toBe(
    "Home(News(Listed on the page(Prizes)) Fees Study(Apply Grants) About(Jobs))",
  );
  expect(clashes).toEqual([]);
});

test("where both moved a page, both are shown, and the planner may take the site's", () => {
  const project = projectOf(COLLEGE, withValues({ Fees: { parent: "/" } }));
  const live = withValues({ Fees: { parent: "/news/" } });
  const kept = merged(project, live);
  expect(kept.clashes).toMatchObject([
    { label: "Fees", site: "Under “News”", plan: "In the main menu" },
  ]);
  expect(find(kept, "Fees").parent).toBe("/");
  expect(find(merged(project, live, {}, { takeSite: [kept.clashes[0].id] }), "Fees").parent).toBe(
    "/news/",
  );
});

test("a move that would close a loop with the plan's is not made", () => {
  const project = projectOf(COLLEGE, withValues({ News: { parent: "/study/" } }));
  const { pages, clashes } = merged(project, withValues({ Study: { parent: "/news/" } }));
  expect(pages).toEqual(project.plan.pages);
  expect(clashes).toMatchObject([{ label: "Study", canTakeSite: false }]);
});

test("a renamed heading keeps its id, its owner and its path", () => {
  const project = projectOf(COLLEGE, withValues({ About: { owner: "Estates" } }));
  const live = withValues({
    About: heading("College"),
    Jobs: { parent: "/_menus/college" },
    Visit: { parent: "/_menus/college" },
  });
  expect(find(merged(project, live), "College")).toMatchObject({
    id: 4,
    path: "/_menus/about",
    owner: "Estates",
  });
});

test("a page keeps the owner that it had from its section when the site moves it out", () => {
  const project = projectOf(COLLEGE, withValues({ Study: { owner: "Admissions" } }));
  expect(find(merged(project, withValues({ Fees: { parent: "/" } })), "Fees").owner).toBe(
    "Admissions",
  );
});

describe("a page with a limit", () => {
  const project = projectOf(COLLEGE, withValues({ Fees: { limit: 1 } }));
  const moved = withValues({ Fees: { path: "/costs/" } });

  test("follows a redirect", () => {
    const outcome = merged(project, moved, { moved: [{ from: "/fees/", to: "/costs/" }] });
    expect(outcome.pages.filter(({ title }) => title === "Fees")).toMatchObject([
      { id: 3, path: "/costs/", limit: 1 },
    ]);
  });

  test("hands its limit to a page that it now redirects to", () => {
    const outcome = merged(project, without("Fees"), {
      moved: [{ from: "/fees/", to: "/apply/" }],
    });
    expect([find(outcome, "Apply").limit, find(outcome, "Fees")]).toEqual([1, undefined]);
  });

  test("is offered as a likely pair where nothing redirects, and follows if the planner agrees", () => {
    const { likelyPairs: samePages, pages } = merged(project, moved);
    expect(samePages).toEqual([{ from: "/fees/", to: "/costs/", label: "Fees" }]);
    expect(pages.find(({ limit }) => limit)).toMatchObject({
      path: "/fees/",
      vanished: true,
      place: "none",
    });
    expect(find(merged(project, moved, {}, { samePages }), "Fees")).toMatchObject({
      path: "/costs/",
      limit: 1,
    });
  });

  test("that had gone comes back to its place", () => {
    const { today, pages, nextId } = merged(project, without("Fees"));
    const back = merged({ ...project, today, nextId, plan: { ...project.plan, pages } }, COLLEGE);
    expect(back.pages).toEqual(project.plan.pages);
  });
});

test("a planned page is not gone, and is not doubled once it is live", () => {
  const project = projectOf(COLLEGE, [
    ...COLLEGE,
    { path: "/study/grants-x/", title: "Grants", planned: true, limit: 2 },
  ]);
  expect(merged(project, COLLEGE).pages).toEqual(project.plan.pages);
  const { pages, clashes } = merged(project, [...COLLEGE, page("Grants", "/study/")]);
  expect(pages.filter(({ title }) => title === "Grants")).toEqual([
    { ...page("Grants", "/study/"), id: 9, limit: 2 },
  ]);
  expect(clashes).toEqual([]);
});

test("a page that fails is unknown, and keeps its sidebar, its list and its title", () => {
  const site = [...COLLEGE, page("Press", "/news/")];
  const live = withValues(
    { News: { title: undefined }, Press: { parent: "/", place: "none", menuText: undefined } },
    without("Prizes", site),
  );
  const project = projectOf(site);
  expect(merged(project, live, { gone: [], unknown: [{ path: "/news/" }] }).pages).toEqual(
    project.plan.pages,
  );
});

test("all that a sitemap says of a page reaches the plan", () => {
  const facts = {
    inSitemap: true,
    changefreq: "daily",
    sitemapExtras:
      "<image:image><image:loc>https://www.example.org/a.png</image:loc></image:image>",
  };
  expect(find(merged(projectOf(COLLEGE), withValues({ Fees: facts })), "Fees")).toMatchObject(
    facts,
  );
});

test("a section that has gone stays as a heading for what the plan put under it", () => {
  const project = projectOf(COLLEGE, withValues({ Fees: { parent: "/news/" } }));
  const outcome = merged(project, COLLEGE.slice(0, 7));
  expect(menus(outcome.pages)).toBe("Home(Study(Apply) About(Jobs Visit) News(Fees))");
  expect(find(outcome, "News").linkless).toBe(true);
});

test.each([
  [
    "of another site",
    "https://shop.example.net",
    [{ path: "/" }, page("Tea")],
    /few of the pages of https:\/\/www/,
  ],
  [
    "that is empty",
    SITE,
    [{ path: "/" }],
    /Only a home page was found, where the project knows 7 other pages/,
  ],
])("a reading %s is refused", (_, site, pages, message) => {
  expect(() =>
    mergeReading(projectOf(COLLEGE), readingOfCrawl(parsePlan({ site, pages }), {})),
  ).toThrow(message);
});

describe("a redesign", () => {
  const BASE = [
    { path: "/" },
    { path: "/a/", title: "Apply" },
    { path: "/a/x/", title: "Forms" },
    { path: "/b/", title: "Bursaries" },
    { path: "/c/", title: "Courses" },
  ];
  const planning = (fates) =>
    projectOf(
      BASE,
      BASE.map((page) => ({ ...page, ...fates[page.path] })),
    );
  const rowOf = ({ pages }, path) => pages.find((page) => page.path === path);
  const at = (paths) =>
    BASE.flatMap((page) =>
      paths[page.path] === null ? [] : { ...page, path: paths[page.path] ?? page.path },
    );

  test("that the site has not begun stays planned", () => {
    const project = planning({
      "/a/": { newPath: "/b/" },
      "/b/": { retired: true },
      "/c/": { mergeInto: "/a/" },
    });
    expect(merged(project, BASE).pages).toEqual(project.plan.pages);
  });

  test("follows a page to its new address with no redirect, and keeps the old one for it", () => {
    const project = planning({ "/a/": { newPath: "/n/", limit: 1 }, "/c/": { mergeInto: "/a/" } });
    const after = merged(project, at({ "/a/": "/n/" }));
    expect(rowOf(after, "/n/")).toMatchObject({
      id: 1,
      limit: 1,
      newPath: undefined,
      formerPaths: "/a/",
    });
    expect(rowOf(after, "/c/").mergeInto).toBe("/n/");
  });

  test.each([
    ["swapped", { newPath: "/b/" }, "/b/"],
    ["handed on", { newPath: "/n/" }, "/n/"],
    ["freed", { retired: true }, null],
  ])("tells pages apart whose addresses are %s", (_, fate, path) => {
    const project = planning({ "/b/": { newPath: "/c/", limit: 1 }, "/c/": { ...fate, limit: 2 } });
    const { pages } = merged(project, at({ "/b/": "/c/", "/c/": path }));
    expect(
      pages.flatMap((page) => (page.limit ? `${page.limit} ${page.path} ${page.newPath}` : [])),
    ).toEqual(["1 /c/ undefined", ...(path ? [`2 ${path} undefined`] : [])]);
  });

  test("lets a merged page go, and its heir keeps its limit, visits and address", () => {
    const project = planning({
      "/b/": { mergeInto: "/c/", limit: 1, visits: 5, owner: "Fees" },
      "/c/": { visits: 1 },
    });
    const after = merged(project, at({ "/b/": null }), {
      moved: [{ from: "/b/", to: "/c/" }],
      gone: [],
    });
    expect(rowOf(after, "/b/")).toBeUndefined();
    expect(rowOf(after, "/c/")).toMatchObject({ limit: 1, visits: 6, formerPaths: "/b/" });
    expect(after.clashes).toEqual([]);
  });

  test("becomes a merge where the site has put another page at the new address", () => {
    const after = merged(planning({ "/b/": { newPath: "/n/" } }), [...BASE, { path: "/n/" }]);
    expect(rowOf(after, "/b/")).toMatchObject({ newPath: undefined, mergeInto: "/n/" });
    expect(after.clashes).toMatchObject([{ site: "Another page is at /n/" }]);
  });

  test("on a preview whose addresses are all new, takes the sure pairs, asks of the doubtful, and keeps the rest", () => {
    const pages = [
      { path: "/" },
      { path: "/study/a/", title: "Apply | New name" },
      { path: "/study/papers/", title: "Forms | New name" },
      { path: "/study/n/", title: "What we teach" },
    ];
    const reading = readingOfCrawl(parsePlan({ site: "https://preview.example.org", pages }), {
      gone: BASE.slice(1).map(({ path }) => path),
    });
    const after = mergeReading(planning({ "/c/": { newPath: "/study/n/" } }), reading);
    expect(after.redirects.map(({ from, to }) => `${from} ${to}`)).toEqual([
      "/c/ /study/n/",
      "/a/ /study/a/",
    ]);
    expect(after.likelyPairs).toMatchObject([{ from: "/a/x/", to: "/study/papers/" }]);
    expect(rowOf(after, "/b/")).toMatchObject({ vanished: true });
    expect(after.today.site).toBe(SITE);
  });
});
