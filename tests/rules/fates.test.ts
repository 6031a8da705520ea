import { describe, expect, test } from "vitest";
import { listOpen } from "@/lib/navigation/entry";
import { standingNavigation, todayOf } from "@/lib/navigation/today";
import { parsePlan } from "@/lib/plan/parse";
import { addressesFollowing } from "@/lib/rules/branch-addresses";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import { solve } from "@/lib/solver/solve";

const PATHS = ["/", "/a/", "/a/x/", "/a/y/", "/b/", "/b/z/", "/c/"];
const planWith = (values, ...more) =>
  parsePlan({ pages: [...PATHS.map((path) => ({ path, ...values[path] })), ...more] });
const outline = (plan) =>
  listOpen(standingNavigation(plan).home)
    .slice(1)
    .map(({ level, link, path, group }) => `${level}${group ?? link ?? path}`)
    .join(" ");

test.each([
  [{ "/a/": { retired: true } }, "1/a/x/ 1/a/y/ 1/b/ 2/b/z/ 1/c/"],
  [{ "/a/": { mergeInto: "/b" } }, "1/b/ 2/b/z/ 2/a/x/ 2/a/y/ 1/c/"],
  [{ "/a/": { mergeInto: "/a/y/" } }, "1/a/y/ 2/a/x/ 1/b/ 2/b/z/ 1/c/"],
  [{ "/a/": { mergeInto: "/b/" }, "/b/": { mergeInto: "/c/" } }, "1/c/ 2/a/x/ 2/a/y/ 2/b/z/"],
  [{ "/a/": { mergeInto: "/b/z/" }, "/b/": { mergeInto: "/a/x/" } }, "1/a/x/ 2/b/z/ 3/a/y/ 1/c/"],
  [{ "/a/": { retired: true, place: "footer" } }, "1/b/ 2/b/z/ 1/c/ 1footer 2/a/x/ 2/a/y/"],
  [{ "/b/": { column: true }, "/b/z/": { retired: true } }, "1/a/ 2/a/x/ 2/a/y/ 1/b/ 1/c/"],
])("the fates %j leave the menus %s, and Today as it was", (fates, menus) => {
  expect(outline(planWith(fates))).toBe(menus);
  expect(outline(todayOf(planWith(fates)))).toContain("/b/ 2/b/z/");
});

test("a link follows a merged page, and goes with a retired one", () => {
  const links = ["/b/z/", "/c/"].map((link, n) => ({ path: `/_menus/${n}`, link, parent: "/" }));
  const plan = planWith({ "/b/z/": { mergeInto: "/a/x/" }, "/c/": { retired: true } }, ...links);
  expect(outline(plan)).toBe("1/a/ 2/a/x/ 2/a/y/ 1/b/ 1/a/x/");
});

test.each(["sections", "improve", "free"])(
  "in the layout %s, an heir gains visits, and a limit if it has none",
  (layout) => {
    const settings = { layout, promotions: [0], homeWidth: 2 };
    const solved = (pages) =>
      solve({ settings, pages: [{ path: "/" }, { path: "/a/" }, ...pages] });
    const merged = solved([
      { path: "/a/x/", visits: 1 },
      { path: "/a/y/", limit: 3, visits: 10 },
      { path: "/b/", mergeInto: "/a/x/", limit: 1, penalty: 7, visits: 100 },
      { path: "/c/", mergeInto: "/a/y/", limit: 1, penalty: 9, visits: 20 },
      { path: "/d/", retired: true, limit: 1, required: true, visits: 5000 },
    ]);
    expect(merged).toEqual(
      solved([
        { path: "/a/x/", limit: 1, penalty: 7, visits: 101 },
        { path: "/a/y/", limit: 3, visits: 30 },
      ]),
    );
  },
);

test.each([
  [{ "/a/": { newPath: "/n" }, "/b/": { newPath: "/n/" } }, "/a/ and /b/ would both be at /n/"],
  [{ "/a/": { newPath: "/c/index.html" } }, "/a/ and /c/ would both be at"],
  [
    { "/a/": { mergeInto: "/b/" }, "/b/": { mergeInto: "/c/" }, "/c/": { mergeInto: "/b/" } },
    "circle: /b/ → /c/ → /b/.",
  ],
  [{ "/a/": { mergeInto: "/a" } }, "/a/ is merged into itself"],
  [
    { "/a/": { mergeInto: "/b/" }, "/b/": { retired: true } },
    "/a/ is merged into /b/, which is retired",
  ],
  [{ "/a/": { mergeInto: "/d/" } }, "/a/ is merged into /d/, which is not a page"],
  [{ "/": { retired: true } }, "/ is the home page"],
  [{ "/a/": { linkless: true, retired: true } }, "/a/ is a heading"],
  [
    { "/a/": { newPath: "/x\nreturn 200;" } },
    "(/a/), newPath: A new address cannot hold a line break",
  ],
  ...["javascript:alert(1)", "ftp://example.org/", "//example.com/", "/x/../y"].map((newPath) => [
    { "/a/": { newPath } },
    "(/a/), newPath: A new address is a path on this site",
  ]),
])("%j is refused", (fates, message) => expect(() => solve(planWith(fates))).toThrow(message));

describe("a branch's addresses", () => {
  function following(plan, path) {
    const tree = decidedTreeOf(plan);
    const top = tree.topics.find((topic) => topic.path === path);
    return Object.fromEntries(
      addressesFollowing(tree, [top]).map((one) => [one.path, one.newPath]),
    );
  }

  test("stay as they are where they follow the sections already", () => {
    expect(following(planWith({}), "/")).toEqual({});
  });

  test("follow a moved section, a new address and a heading's label", () => {
    const heading = { path: "/_menus/h", linkless: true, label: "Our Work", parent: "/" };
    const plan = planWith(
      { "/a/": { parent: "/_menus/h" }, "/b/": { newPath: "/d.html" } },
      heading,
    );
    expect(following(plan, "/_menus/h")).toEqual({
      "/a/": "/our-work/a/",
      "/a/x/": "/our-work/a/x/",
      "/a/y/": "/our-work/a/y/",
    });
    expect(following(plan, "/b/")).toEqual({ "/b/z/": "/d/z/" });
  });

  test("leave a page its address, and number the namesake that moves in", () => {
    const plan = planWith({}, { path: "/c/x/", parent: "/a/" });
    plan.pages.reverse();
    expect(following(plan, "/a/")).toEqual({ "/c/x/": "/a/x-2/" });
  });
});
