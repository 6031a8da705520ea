import { expect, test } from "vitest";
import { parsePlan } from "@/lib/plan/parse";
import { imported, lines, SITE, sitemapOf } from "./support";

const pageAt = ({ plan }, path) => plan.pages.find((page) => page.path === path);
const decided = { label: "Apply", place: "utility", pinned: true };
const into = parsePlan({ site: SITE, pages: [{ path: "/" }, { path: "/apply/", ...decided }] });

test("a crawl's H1 is the page's main heading, and it never overrules a planner", async () => {
  const crawl = lines(
    "Address,Status Code,Title 1,H1-1,H1-2,Label,Place,Pinned",
    `${SITE}/apply/,200,Admissions,How to apply,Next steps,Other,footer,no`,
  );
  expect(pageAt(await imported(crawl, { into }), "/apply/")).toMatchObject({
    ...decided,
    heading: "How to apply",
  });
});

test("a spreadsheet that differs from a planner's label or place is a clash", async () => {
  const sheet = lines("URL,Title,Label,Place", "/apply/,Admissions,Join us,Footer");
  const kept = await imported(sheet, { into, keepEntries: true });
  expect(kept.reports[0].clashes.map(({ field, after }) => [field, after])).toEqual([
    ["label", "Join us"],
    ["place", "footer"],
  ]);
  expect(pageAt(kept, "/apply/")).toMatchObject(decided);
});

test("a sheet's only name for a page is its title, and a bad place or link is reported", async () => {
  const sheet = lines(
    "URL,Menu label,Place,Links to",
    "/a,Fees,none,",
    "/b,Jobs,sidebar,javascript:alert(1)",
  );
  const { plan, reports } = await imported(sheet);
  expect(plan.pages).toEqual([
    { path: "/a", title: "Fees", place: "none" },
    { path: "/b", title: "Jobs" },
  ]);
  expect(reports[0].dropped.listed.map(({ reason }) => reason)).toEqual([
    expect.stringContaining("A place is"),
    expect.stringContaining("A link is"),
  ]);
});

test("a later sitemap's new posts join their list, and its links do not vanish", async () => {
  const posts = [1, 2, 3].map((month) => ({
    path: `/news/2024/0${month}/post/`,
    place: "list",
    parent: "/news/",
  }));
  const pages = [{ path: "/" }, { path: "/news/" }, ...posts];
  const link = { path: "/shop/", link: "https://shop.example.net/" };
  const sitemap = sitemapOf(...pages.map(({ path }) => path), "/news/2025/01/new/", "/visit/");
  const merged = await imported(sitemap, {
    into: parsePlan({ site: SITE, pages: [...pages, link] }),
  });
  expect(merged.plan.pages.slice(-3)).toEqual([
    link,
    { path: "/news/2025/01/new/", place: "list", parent: "/news/" },
    { path: "/visit/" },
  ]);
});
