import fc from "fast-check";
import { expect, test } from "vitest";
import { placementsByPath } from "@/lib/plan/entries";
import { solve } from "@/lib/solver/solve";
import { checkLayout, checkResult } from "@/tests/support/checker";
import { huffmanCost, lengthLimitedCost } from "@/tests/support/textbook-trees";
import { runs } from "@/tests/support/runs";

const widths = fc.integer({ min: 2, max: 9 });
const visitLists = fc.array(fc.oneof(fc.nat(3), fc.nat(1_000_000)), { maxLength: 60, size: "max" });
const weightsOf = (visits) => visits.map((count) => Math.max(1, count));

function clicksInFreeLayout(visitList, settings) {
  const pages = visitList.map((visits, index) => ({ path: `/p${index}`, visits }));
  const plan = { settings: { layout: "free", ...settings }, pages };
  const result = solve(plan);
  expect(checkResult(plan, result)).toEqual([]);
  return checkLayout(plan, result.tree).score.clicks;
}

test("the free layout with no limits is Huffman's tree on visits", () => {
  fc.assert(
    fc.property(visitLists, widths, widths, (visits, homeWidth, menuWidth) => {
      expect(clicksInFreeLayout(visits, { homeWidth, menuWidth })).toBe(
        huffmanCost(weightsOf(visits), menuWidth, homeWidth),
      );
    }),
    runs(150),
  );
});

test("with one limit that all can meet, it is the optimal length-limited tree", () => {
  fc.assert(
    fc.property(visitLists, widths, widths, fc.nat(1), (visits, homeWidth, menuWidth, slack) => {
      let defaultLimit = 1 + slack;
      for (let room = homeWidth; room < visits.length; room *= menuWidth) defaultLimit++;
      expect(clicksInFreeLayout(visits, { homeWidth, menuWidth, defaultLimit })).toBe(
        lengthLimitedCost(weightsOf(visits), menuWidth, defaultLimit, homeWidth),
      );
    }),
    runs(150),
  );
});

test("a light section stays high where sinking would push its busiest page down twice", () => {
  const pages = [
    { path: "/a", visits: 150 },
    { path: "/b", visits: 150 },
    { path: "/s/busy", visits: 100 },
    { path: "/s/tight", limit: 3 },
    { path: "/s/other" },
  ];
  const { tree } = solve({ settings: { homeWidth: 2, menuWidth: 2, promotions: [] }, pages });
  expect(placementsByPath(tree).get("/s/busy").depth).toBe(2);
});

test("limits that force a chain 100 menus deep are kept, with pages beyond it", () => {
  const pages = Array.from({ length: 140 }, (_, index) => ({
    path: `/p${index}`,
    limit: index < 100 ? index + 1 : undefined,
  }));
  const plan = { settings: { homeWidth: 2, menuWidth: 2 }, pages };
  const result = solve(plan);
  expect(checkResult(plan, result)).toEqual([]);
  expect(result.missed).toEqual([]);
});
