import { describe, expect, test } from "vitest";
import { compare } from "@/lib/analysis/compare/compare";
import { sweep } from "@/lib/analysis/compare/sweep";
import { findConflict } from "@/lib/analysis/conflicts/conflicts";
import { explain } from "@/lib/analysis/explain/explain";
import { describeExplanation } from "@/lib/analysis/explain/words";
import { settingWordsFor } from "@/lib/analysis/figures/settings-words";
import { applyMenuChoices, chooseMenu } from "@/lib/analysis/menus/menu-choices";
import { describeTrail, outlineOf } from "@/lib/analysis/menus/outline";
import { reviewOf } from "@/lib/analysis/today/review";
import { describeStep } from "@/lib/analysis/today/steps";
import { placementsByPath } from "@/lib/plan/entries";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";
import { townWith } from "../support/town";

const BINS = "/services/bins/";

function solved(settings, values) {
  const plan = parsePlan(townWith(settings, values));
  const result = solve(plan);
  const outline = outlineOf(plan, result.tree, undefined);
  return { name: "Scenario", plan, result, outline, review: reviewOf(plan, result.tree) };
}

test("the work list has improve's changes, new links, labels and places", () => {
  const { review, result } = solved({ maxChanges: 3 });
  expect(review.workList(result.tree).map(describeStep)).toEqual([
    "Rename Your council to Council",
    "Add a shortcut to Bins in the main menu",
    "Create the menu More in the main menu",
    "Add the new link Pay online to Services",
    "Link to 1 entry from the utility strip, above the main menu",
    "Link to 2 entries from the footer",
    "List 1 entry on the page News, and not in its menu",
    "Keep 1 entry out of the navigation, with all beneath it",
  ]);
});

test("with no changes, the planned figures are today's, and a crawl's depth stands apart", () => {
  const crawled = { [BINS]: { crawlDepth: 1 }, "/news/flood/": { crawlDepth: 2 } };
  const { today, planned, crawl } = solved({}, crawled).review.againstToday();
  expect(planned).toEqual(today);
  expect(today).toMatchObject({ absent: 0, unlisted: 1, averageClicks: 3320 / 1415 });
  expect(crawl).toEqual({ pages: 2, averageDepth: 1.5 });
});

test("an outline holds links, each under an id of its own, and names the footer in a trail", () => {
  const { entries } = solved({ homeWidth: 4, maxChanges: 1 }).outline;
  const links = [...entries.values()].filter(({ marks }) => marks.includes("link"));
  expect(links.map(({ title }) => title)).toEqual(["Bins", "Pay online", "News"]);
  expect(entries.get(BINS)).toMatchObject({ depth: 1, marks: ["promoted"] });
  expect(describeTrail(entries.get("/council/privacy/"))).toBe("Footer");
});

test("a menu's order is kept for the link that a shortcut leaves in it", () => {
  const { tree } = solved({ homeWidth: 4, maxChanges: 1 }).result;
  const services = placementsByPath(tree).get("/services/");
  const menus = [chooseMenu(services, { order: services.entry.children.toReversed() })];
  const { children } = placementsByPath(applyMenuChoices(tree, { menus })).get("/services/").entry;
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
    const { review, outline } = solved({}, { "/search/": { limit: 2 } });
    expect(review.missedPages(outline)).toMatchObject([{ path: "/search/", clicks: null }]);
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
