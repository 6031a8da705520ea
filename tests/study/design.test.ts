import { expect, test } from "vitest";
import { navigationOf, parsePlan, solve, standingNavigation, stepsBetween } from "@/lib/core";
import { hurriedAmong } from "@/lib/study/attempt";
import { giveaways } from "@/lib/study/design";
import { proposeTasks } from "@/lib/study/proposals";
import { isDirect, isPossible, TOP, trailOf, variantOf } from "@/lib/study/tree";

const plan = parsePlan({
  settings: { layout: "improve", maxChanges: 0 },
  pages: [
    { path: "/" },
    ...["study", "study/apply", "study/fees", "about", "about/jobs", "about/parking", "news"].map(
      (path) => ({ path: `/${path}/` }),
    ),
    { path: "/about/map/", limit: 2, penalty: 9 },
    { path: "/about/history/", visits: 500 },
    { path: "/news/story/", place: "list" },
    { path: "/privacy/", place: "footer" },
    { path: "/old/", place: "none" },
  ],
});
const today = standingNavigation(plan);
const link = {
  kind: "link",
  path: "/_menus/also/",
  to: "/study/",
  target: "/about/parking/",
  label: "Parking",
};
const solved = (settings = {}, decision = link) => {
  const decided = parsePlan({
    ...plan,
    settings: { ...plan.settings, ...settings },
    decisions: [decision],
  });
  return { decided, result: solve(decided) };
};

test("a tree has the menus, the lists and the footer, and nothing that is out of the navigation", () => {
  const { entries } = variantOf(today, "Today");
  expect(entries.map((_, at) => trailOf(entries, at).join("/")).slice(-4)).toEqual([
    "News",
    "News/Story",
    "Footer",
    "Footer/Privacy",
  ]);
});

test.each([
  [[0, 1], true, true],
  [[0, 1, 0, 2], true, false],
  [[0, TOP, 3, 4], true, false],
  [[1], false, false],
  [[0, 1, 2], false, false],
  [[0, 0], false, false],
  [[999], false, false],
])("the path %j", (path, possible, direct) => {
  const { entries } = variantOf(today, "Today");
  expect([isPossible(entries, path), isDirect(entries, path)]).toEqual([possible, direct]);
});

test("tasks are proposed by penalty, by what the plan moves and by visits, and none for the main menu", () => {
  const { decided, result } = solved();
  const navigations = [today, navigationOf(decided, result)];
  const pages = proposeTasks(
    navigations.map((one) => variantOf(one, "")),
    navigations,
  ).flatMap((task) => task.pages);
  expect(pages.slice(0, 3)).toEqual(["/about/map/", "/about/parking/", "/about/history/"]);
  expect(pages).not.toContain("/about/");
});

test.each(["improve", "sections"])("a link that is decided in %s is one step", (layout) => {
  const { decided, result } = solved({ layout });
  const steps = stepsBetween(today, navigationOf(decided, result));
  expect(steps.map(({ sentence }) => sentence)).toEqual([expect.stringMatching(/Parking.*Study/)]);
});

test("a link to a page that has gone lapses", () => {
  expect(solved({}, { ...link, target: "/gone/" }).result.lapsed).toEqual([
    { decision: 0, reason: "/gone/ is no longer in the plan." },
  ]);
});

test.each([
  ["Where do you pay the fee for a course?", ["Fees and funding"], ["fee"]],
  ["Where would you leave a car, and for how long?", ["Parking and travel"], []],
  ["図書館の開館時間は？", ["図書館"], ["図書館"]],
])("what “%s” gives away", (text, labels, words) => expect(giveaways(text, labels)).toEqual(words));

test("a hurried participant is one who is usually far faster than the rest", () => {
  const attempts = [[20, 30, 25], [18, 2, 40], [22, 24, 21], [3, 4, 30], [1]].flatMap(
    (times, participant) => times.map((seconds) => ({ participant, seconds })),
  );
  expect([...hurriedAmong(attempts as never)]).toEqual([3]);
});
