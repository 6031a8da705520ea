import { describe, expect, it } from "vitest";
import { parsePlan } from "@/lib/plan/parse";
import {
  imported,
  lines,
  outlineOf,
  pathsOf,
  reasonsOf,
  refusal,
  SITE,
  sitemapOf,
} from "./support";

const APPLY = {
  path: "/apply/",
  title: "Apply now",
  owner: "Admissions",
  limit: 1,
  penalty: 50,
  required: true,
  reason: "Deadlines",
};
const into = parsePlan({
  site: SITE,
  settings: { homeWidth: 5 },
  pages: [
    { path: "/" },
    APPLY,
    { path: "/fees/" },
    { path: "/shop/", title: "Shop", planned: true },
  ],
});
const vanishedIn = ({ pages }) => pathsOf({ pages: pages.filter((page) => page.vanished) });

describe("a plan file", () => {
  it("comes out unchanged", async () => {
    const plan = parsePlan({
      site: `${SITE}/`,
      home: "/start",
      menuChoices: { menus: [{ section: "/", order: ["/a"] }] },
      pages: [
        { path: "/start" },
        {
          path: "/a",
          url: "http://cdn.example.net/a",
          title: " A ",
          required: false,
          parent: "/start",
        },
      ],
    });
    expect((await imported(JSON.stringify(plan))).plan).toStrictEqual(plan);
  });

  it("is refused with the place of its fault", async () => {
    expect((await refusal('{\n"pages": [],\n}')).message).toMatch(/not valid JSON.*line 3/);
    expect((await refusal('{"pages": [{"path": "/a"}, {"path": "/a/"}]}')).message).toMatch(
      /^file-1: .*same page/,
    );
  });

  it("that leaves a limit out does not remove it, and says so", async () => {
    const { pages, report } = await imported('{"pages": [{"path": "/apply/"}]}', { into });
    expect(pages[1]).toEqual(APPLY);
    expect(report.notes).toEqual([expect.stringMatching(/limit empty for 1 page.*\/apply\//)]);
  });

  it("of another site is not merged", async () => {
    const other = JSON.stringify({ site: "https://example.net", pages: [{ path: "/x" }] });
    expect((await refusal(other, { into })).message).toMatch(/another site/);
  });
});

describe("analytics", () => {
  const report = lines("Page path,Page title,Views", "/apply,Apply,90", "/404,Not found,7");

  it("give visits to known pages, and change nothing else", async () => {
    const merged = await imported(report, { into });
    expect(merged.plan).toEqual({ ...into, pages: into.pages.with(1, { ...APPLY, visits: 90 }) });
    expect(reasonsOf(merged.report.skipped)).toEqual(["3: Not a page of the plan."]);
    expect(into.pages[1]).toEqual(APPLY);
  });

  it("do not count twice when they come twice", async () => {
    expect((await imported([report, report], { into })).pages[1].visits).toBe(90);
  });

  it("wait for the lists of pages that were dropped with them", async () => {
    const { pages } = await imported([report, sitemapOf("/", "/apply/")], { inAnyOrder: true });
    expect(pages).toEqual([{ path: "/" }, { path: "/apply/", title: "Apply", visits: 90 }]);
  });
});

describe("a later crawl or sitemap", () => {
  const crawl = (...paths) =>
    lines("Address,Status Code,Title 1", ...paths.map((path) => `${SITE}${path},200,Crawled`));

  it("adds pages and flags vanished ones, with their entries", async () => {
    const merged = await imported(crawl("/", "/jobs/"), { into });
    expect(vanishedIn(merged)).toEqual(["/apply/", "/fees/"]);
    expect(merged.pages[1]).toEqual({ ...APPLY, vanished: true });
    expect(merged.report).toMatchObject({ added: 1, vanished: 2 });
  });

  it("takes the flag off a page that is back, and off one that has gone live", async () => {
    const { plan } = await imported(crawl("/"), { into });
    const { pages } = await imported(crawl("/", "/apply", "/shop"), { into: plan });
    expect(pages[1]).toEqual(APPLY);
    expect(pages[3]).toEqual({ path: "/shop", title: "Shop" });
  });

  it("flags what an earlier edition had", async () => {
    expect(
      vanishedIn(await imported([sitemapOf("/", "/a", "/b"), sitemapOf("/", "/a", "/c")])),
    ).toEqual(["/b"]);
  });

  it("flags only what all of its parts lack", async () => {
    const parts = [sitemapOf("/", "/apply/"), sitemapOf("/", "/jobs/")];
    expect(vanishedIn(await imported(parts))).toEqual([]);
    expect(vanishedIn(await imported(parts, { into }))).toEqual(["/fees/"]);
  });

  it("flags nothing if it looks like a part of the site, unless it is told to", async () => {
    const part = sitemapOf("/jobs/", "/map/");
    const merged = await imported(part, { into });
    expect(vanishedIn(merged)).toEqual([]);
    expect(merged.report.notes).toEqual([expect.stringMatching(/part of the site/)]);
    expect(vanishedIn(await imported(part, { into, flagVanished: true }))).toHaveLength(3);
    expect(vanishedIn(await imported(crawl("/"), { into, flagVanished: false }))).toEqual([]);
  });

  it("says nothing of other folders, and a sitemap nothing of unindexed pages", async () => {
    const pages = [
      { path: "/a" },
      { path: "/n/1" },
      { path: "/n/2" },
      { path: "/n/3", noindex: true },
    ];
    const plan = JSON.stringify({ site: SITE, pages });
    expect(vanishedIn(await imported([plan, sitemapOf("/n/1", "/n/4")]))).toEqual(["/n/2"]);
  });

  it("widens home to hold new pages, and says so", async () => {
    const merged = await imported([sitemapOf("/en/docs/a", "/en/docs/b"), sitemapOf("/en/blog/c")]);
    expect(merged.home).toBe("/en/");
    expect(merged.report.notes[0]).toMatch(/home page is now \/en\//);
  });

  it("leaves a home that was chosen by hand", async () => {
    const plan = JSON.stringify({
      site: SITE,
      home: "/start/",
      pages: [{ path: "/start/" }, { path: "/a" }],
    });
    expect((await imported([plan, sitemapOf("/b")])).home).toBe("/start/");
  });
});

describe("a later spreadsheet", () => {
  const sheet = lines(
    "URL,Owner,Limit,Penalty,Required",
    "/apply,admissions,3,,",
    "/fees,Finance,2,5,",
    "/jobs,,4,,",
  );

  it("fills in limits, clears nothing, and reports what it replaces", async () => {
    const { pages, report, settings } = await imported(sheet, { into });
    expect(pages.slice(1)).toEqual([
      { ...APPLY, limit: 3 },
      { path: "/fees/", owner: "Finance", limit: 2, penalty: 5 },
      into.pages[3],
      { path: "/jobs", limit: 4 },
    ]);
    expect(report.clashes).toEqual([{ path: "/apply/", field: "limit", before: 1, after: 3 }]);
    expect(settings.homeWidth).toBe(5);
  });

  it("can be held to filling gaps", async () => {
    const { pages } = await imported(sheet, { into, keepEntries: true });
    expect(pages.map((page) => page.limit)).toEqual([undefined, 1, 2, undefined, 4]);
  });

  it("finds a page by its title alone", async () => {
    const { pages } = await imported(lines("Title,Visits,Owner", "Apply now,7,"), { into });
    expect(pages).toEqual(into.pages.with(1, { ...APPLY, visits: 7 }));
  });

  it("meets its own planned pages again, and leaves real ones real", async () => {
    const outline = lines("Fees", "  Grants", "Shop");
    const once = await imported(outline, { into });
    expect(outlineOf(once)).toEqual(["Apply now", "Fees", " Grants", "Shop"]);
    expect(once.pages[2]).toEqual({ path: "/fees/", title: "Fees" });
    expect((await imported(outline, { into: once.plan })).plan).toEqual(once.plan);
  });
});
