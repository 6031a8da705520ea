import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { generatePlan } from "@/bench/solver/generate-plan";
import { describeChanges } from "@/lib/analysis/changes/describe-changes";
import { describeResult, summarise } from "@/lib/analysis/figures/summary";
import { parsePlan } from "@/lib/plan/parse";
import { resultSchema } from "@/lib/plan/result";
import { solve } from "@/lib/solver/solve";
import { checkResult } from "@/tests/support/checker";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";
import { between, improvePlans } from "@/tests/support/small-plans";
import { bruteForceCurve } from "./brute-force";
import { runs } from "@/tests/support/runs";

test("for every number of changes, no legal layout ranks higher", () => {
  fc.assert(
    fc.property(improvePlans({ maxPages: 9, maxChanges: 4 }), (plan) => {
      const result = solve(plan);
      expect(checkResult(plan, result)).toEqual([]);
      expect(result.optimal).toBe(true);
      expect(result.curve).toEqual(bruteForceCurve(plan));
    }),
    runs(400),
  );
});

test("larger plans give a legal layout, whose sentences add up to its gain", () => {
  fc.assert(
    fc.property(improvePlans({ maxPages: 120, maxChanges: 15 }), (plan) => {
      const result = solve(plan);
      expect(checkResult(plan, result)).toEqual([]);
      expect(resultSchema.parse(result)).toEqual(result);

      const gains = describeChanges(parsePlan(plan), result).map(({ gain }) => gain);
      const sum = (field) => gains.reduce((total, gain) => total + gain[field], 0);
      expect(sum("clicks")).toBe(result.curve[0].clicks - result.clicks);
      expect(sum("penalty")).toBeCloseTo(result.curve[0].penalty - result.penalty, 2);
    }),
    runs(80),
  );
});

const largePlan = (settings) =>
  generatePlan({
    pages: 1500,
    maxLimit: 4,
    settings: { layout: "improve", clickCost: 2, ...settings },
  });

test("a longer curve starts as the shorter one does, and changes no layout", () => {
  const [short, long] = [{}, { curveTo: 20 }].map((options) =>
    solve(largePlan({ maxChanges: 3 }), options),
  );
  expect(long.curve).toHaveLength(21);
  expect(long.curve.slice(0, 4)).toEqual(short.curve);
  expect([long.penalty, long.clicks, long.changes.length]).toEqual([
    short.penalty,
    short.clicks,
    3,
  ]);
});

test("a stopped search gives a legal layout that is no worse than today, and a true bound", () => {
  const plan = largePlan({ maxChanges: 20, clickCost: 0 });
  let polls = 0;
  const best = solve(plan, { isCancelled: () => ++polls < 0 });
  fc.assert(
    fc.property(between(0, polls - 1), (patience) => {
      const result = solve(plan, { isCancelled: () => patience-- <= 0 });
      expect(result.stopped).toBe("cancelled");
      expect(checkResult(plan, result)).toEqual([]);
      expect(result.penalty).toBeLessThanOrEqual(best.curve[0].penalty);
      expect(result.lowerBound).toBeLessThanOrEqual(best.penalty);
    }),
    runs(6),
  );
  expect(solve(plan, { memoryLimit: 1 })).toMatchObject({ stopped: "memory", changes: [] });
});

test("a full menu tucks its two least visited entries to gain a shortcut, from analytics alone", () => {
  const visits = { study: 900, "study/open-days": 12_400, news: 10, jobs: 5 };
  const pages = Object.entries(visits).map(([name, visits]) => ({ path: `/${name}/`, visits }));
  const plan = parsePlan({ settings: { layout: "improve", homeWidth: 3 }, pages });
  const result = solve(plan);

  expect(describeChanges(plan, result).map(({ sentence }) => sentence)).toEqual([
    "Add “Open days” to the main menu: saves 12,400 clicks",
    "Move “Jobs” under “More” in the main menu: makes room, adds 5 clicks",
    "Move “News” under “More” in the main menu: makes room, adds 10 clicks",
  ]);
  expect(describeResult(summarise(result))).toMatch(/^3 changes save 12,385 clicks\. It is proven/);
  expect(result.tree.children).toMatchObject([
    { label: "Study", children: [{ kind: "link", link: "/study/open-days/", label: "Open days" }] },
    { label: "Open days", promoted: true },
    { kind: "menu", label: "More", children: [{ label: "News" }, { label: "Jobs" }] },
  ]);
});

test("one cent still counts against a click cost that runs past what a double holds", () => {
  // Either shortcut saves 10^17 thousandths of a cent; the one with the limit saves 1,000 more.
  const pages = [
    { path: "/a" },
    { path: "/a/busy", visits: 1e9 },
    { path: "/a/owed", visits: 1e9, limit: 1, penalty: 0.01 },
  ];
  const settings = { layout: "improve", maxChanges: 1, clickCost: 1_000_000 };
  expect(solve({ settings, pages }).changes).toEqual([
    { kind: "shortcut", path: "/a/owed", menu: "/" },
  ]);
});

describeWithReferenceData("improve plans with known curves", () => {
  const read = (file) => readFileSync(referencePath("cases", file), "utf8").trim();

  test.each(["improve-small.jsonl", "improve-grown.jsonl"])(
    "each plan of %s has its curve",
    (file) => {
      const cases = read(file).split("\n");
      expect(cases).toHaveLength(200);
      for (const { plan, changes, ...figures } of cases.map((line) => JSON.parse(line))) {
        const result = solve(plan);
        expect(checkResult(plan, result)).toEqual([]);
        expect(result).toMatchObject({ ...figures, optimal: true });
        expect(result.changes).toHaveLength(changes);
      }
    },
  );

  test.each(Object.entries(JSON.parse(read("improve-curves.json"))))(
    "%s has its curve",
    (file, curve) => {
      const plan = JSON.parse(read(file));
      const result = solve(plan, { timeLimit: 120 });
      expect(checkResult(plan, result)).toEqual([]);
      expect([result.optimal, result.curve]).toEqual([true, curve]);
    },
  );
});
