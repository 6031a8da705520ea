import { describe, expect, test } from "vitest";
import { compare } from "@/lib/analysis/compare/compare";
import { sweep } from "@/lib/analysis/compare/sweep";
import { findConflict } from "@/lib/analysis/conflicts/conflicts";
import { explain } from "@/lib/analysis/explain/explain";
import { describeExplanation } from "@/lib/analysis/explain/words";
import { listMissedPages } from "@/lib/analysis/figures/missed-pages";
import { settingWordsFor } from "@/lib/analysis/figures/settings-words";
import { againstToday } from "@/lib/analysis/today/against-today";
import { labelsAbove } from "@/lib/navigation/entry";
import { arrangementOf } from "@/lib/navigation/menu-choices";
import { navigationOf } from "@/lib/navigation/navigation";
import { workListOf } from "@/lib/navigation/steps/work-list";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";
import { townWith } from "../support/town";

const BINS = "/services/bins/";

function solved(settings, values) {
  const plan = parsePlan(townWith(settings, values));
  const result = solve(plan);
  return { name: "Scenario", plan, result, navigation: navigationOf(plan, result) };
}

test("the work list has improve's changes, new links and labels, and no step for what is in its place", () => {
  expect(workListOf(solved({ maxChanges: 3 }).navigation).map(({ sentence }) => sentence)).toEqual([
    "Add a shortcut to “Bins” (/services/bins/) in the main menu, after “News”.",
    "Add the heading “More” to the main menu, after “Bins”, and move “Services” under it.",
    "Move “Your council” from the main menu to the “More” menu, after “Services”, and rename it to “Council”.",
    "Add “Pay online” (https://pay.example.net/) to the “More › Services” menu, after “Bins”.",
  ]);
});

test("with no changes, the planned figures are today's, and a crawl's depth stands apart", () => {
  const crawled = { [BINS]: { crawlDepth: 1 }, "/news/flood/": { crawlDepth: 2 } };
  const { plan, result } = solved({}, crawled);
  const { today, planned, crawl } = againstToday(plan, result);
  expect(planned).toEqual(today);
  expect(today).toMatchObject({ absent: 0, unlisted: 1, averageClicks: 3320 / 1415 });
  expect(crawl).toEqual({ pages: 2, averageDepth: 1.5 });
});

test("a navigation holds links, each under an id of its own, and names the footer in a trail", () => {
  const { entries } = solved({ homeWidth: 4, maxChanges: 1 }).navigation;
  const links = [...entries.values()].filter(({ kind }) => kind === "link");
  expect(links.map(({ label }) => label)).toEqual(["Pay online", "Bins", "News"]);
  expect(labelsAbove(entries.get("/council/privacy/"))).toEqual(["Footer"]);
});

test("a menu's order is kept for a page that has a shortcut", () => {
  const { plan, result, navigation } = solved({ homeWidth: 4, maxChanges: 1 });
  const services = navigation.entries.get("/services/");
  const decisions = [arrangementOf(services, { order: services.children.toReversed() })];
  const { children } = navigationOf({ ...plan, decisions }, result).entries.get("/services/");
  expect(children.map(({ label }) => label)).toEqual(["Pay online", "Bins"]);
});

test("a comparison and a sweep show what improve's settings buy", () => {
  const [none, one] = [0, 1].map((maxChanges) => solved({ homeWidth: 4, maxChanges }));
  const { scenarios, moved } = compare([none, one]);
  expect(scenarios.map(({ standing }) => standing.absent)).toEqual([0, 0]);
  expect(moved.map(({ title, clicks }) => [title, ...clicks])).toEqual([
    ["Bins", 2, 1],
    ["Collection days", 3, 2],
  ]);

  const points = sweep(parsePlan(townWith({ maxChanges: 1 })), "homeWidth");
  expect(points.slice(1, 3)).toMatchObject([
    { value: 3, clicks: 2820 },
    { value: 4, clicks: 1920 },
  ]);
});

test("only the settings that play a part are put into words", () => {
  const labelsFor = (settings) =>
    settingWordsFor([solved(settings).plan.settings]).map(([label]) => label);
  expect(labelsFor({ stretch: 2 })).toContain("Changes allowed");
  expect(labelsFor({ stretch: 2 })).not.toContain("Stretch");
  expect(labelsFor({ stretch: 2, layout: "sections" })).toContain("Stretch");
});

describe("a missed limit", () => {
  const sentences = (settings, path, values) =>
    describeExplanation(explain(townWith(settings, { [path]: values }), path));

  test("of a page that is out of the navigation is listed and explained", () => {
    const { navigation } = solved({}, { "/search/": { limit: 2 } });
    expect(listMissedPages(navigation)).toMatchObject([{ path: "/search/", clicks: null }]);
    expect(sentences({}, "/search/", { limit: 2 })).toEqual([
      "“Search results” is out of the navigation, and its limit is 2.",
      "No layout within these settings can meet it, whatever its penalty: no menu leads to the page.",
      "To make room for it, put “Search results” back in the navigation.",
    ]);
  });

  test.each([
    ["pinned", "unpin “Bins”"],
    ["neverPromote", "let “Bins” be promoted"],
  ])("of a page that is %s has that for its remedy", (field, remedy) => {
    expect(sentences({ layout: "sections" }, BINS, { limit: 1, [field]: true }).at(-1)).toBe(
      `To make room for it, ${remedy}.`,
    );
  });

  test("that needs more changes says how many", () => {
    const plan = townWith({ maxChanges: 1 }, { [BINS]: { limit: 1, required: true } });
    expect(findConflict(plan).remedies).toEqual([
      { setting: "maxChanges", from: 1, to: 3 },
      { setting: "homeWidth", from: 3, to: 4 },
      { setting: "makeRoom", from: "more", to: "grow" },
    ]);
  });

  test("that is outweighed by clicks wins at the penalty that it is told", () => {
    const planAt = (penalty) =>
      townWith(
        { homeWidth: 4, maxChanges: 1, clickCost: 10 },
        { "/news/flood/": { limit: 1, penalty } },
      );
    const explanation = explain(planAt(1), "/news/flood/");
    expect(explanation).toMatchObject({
      verdict: "outweighed",
      extraClicks: 1395,
      winsAbove: 13.95,
    });
    expect(solve(planAt(13.96)).missed).toEqual([]);
    expect(solve(planAt(13.94)).missed).toEqual(["/news/flood/"]);
  });
});
