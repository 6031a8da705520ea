import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { InputError } from "@/lib/plan/errors";
import { solve } from "@/lib/solver/solve";
import { checkResult } from "@/tests/support/checker";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";
import { smallPlans } from "@/tests/support/small-plans";
import { crowdedPlan, crowdedPlans } from "./plans";
import { runs } from "@/tests/support/runs";

const hardPlan = (required = 0) =>
  crowdedPlan({
    seed: 777_777,
    size: 1000,
    settings: { homeWidth: 7, menuWidth: 7, promotions: [6, 6, 6, 5] },
    limits: [2, 5],
    penalty: "varied",
    required,
  });

const cancelAfter = (polls) => ({ isCancelled: () => polls-- <= 0 });

/** A clock that moves on each time it is read, so that a stop always comes at the same point. */
function useClock(millisecondsPerReading) {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += millisecondsPerReading));
}

afterEach(() => vi.restoreAllMocks());

function expectHonest(plan, result, optimum) {
  expect(checkResult(plan, result)).toEqual([]);
  expect(result.optimal).toBe(result.stopped === undefined);
  expect(result.lowerBound).toBeLessThanOrEqual(optimum.penalty);
  expect(result.lowerBound).toBeLessThanOrEqual(result.penalty);
  if (result.optimal) expect(result.penalty).toBe(optimum.penalty);
}

describe("a solve that is stopped", () => {
  test("at once still gives a legal layout and a valid bound", () => {
    fc.assert(
      fc.property(fc.oneof(smallPlans(), crowdedPlans(150)), (plan) => {
        const result = solve(plan, cancelAfter(0));
        expect(result.stopped).toBe("cancelled");
        expectHonest(plan, result, solve(plan));
      }),
      runs(80),
    );
  });

  test("at once still makes promotions", () => {
    const pages = ["a", "b", "c"].map((name) => ({ path: `/one/two/${name}`, limit: 1 }));
    const plan = { pages: [{ path: "/one" }, { path: "/one/two" }, ...pages] };
    expect(solve(plan, cancelAfter(0))).toMatchObject({ penalty: 0, promotions: 3 });
  });

  test.each([0, 0.03])(
    "at any time keeps its bound valid, with %d of the limits required",
    (share) => {
      const plan = hardPlan(share);
      const optimum = solve(plan, { timeLimit: 120 });
      useClock(1);
      const results = [];
      for (let timeLimit = 0.001; !results.at(-1)?.optimal; timeLimit *= 1.6) {
        results.push(solve(plan, { timeLimit }));
        expectHonest(plan, results.at(-1), optimum);
      }

      // A search that paused for easier ones, and then went on, ends where it would have anyway.
      expect(results.at(-1)).toEqual(optimum);
      const [first, last] = [results[0], results.at(-2)];
      expect(last.stopped).toBe("time");
      expect(last.lowerBound).toBeGreaterThanOrEqual(first.lowerBound);
      if (share > 0) return;
      expect(first.lowerBound).toBeGreaterThan(0.7 * optimum.penalty);
      expect(last.penalty).toBeLessThan(first.penalty);
    },
  );

  test("by its memory limit falls back on the searches that fit", () => {
    const plan = hardPlan();
    const optimum = solve(plan, { timeLimit: 120 });
    const [starved, short] = [1, 200_000].map((memoryLimit) => solve(plan, { memoryLimit }));
    for (const result of [starved, short]) {
      expect(result.stopped).toBe("memory");
      expectHonest(plan, result, optimum);
    }
    expect(short.penalty).toBeLessThan(starved.penalty);
  });

  test("by any memory limit keeps its bound valid", () => {
    fc.assert(
      fc.property(
        crowdedPlans(150),
        fc.noBias(fc.integer({ min: 20_000, max: 90_000 })),
        (plan, memoryLimit) => {
          expectHonest(plan, solve(plan, { memoryLimit }), solve(plan));
        },
      ),
      runs(80),
    );
  });

  test("by listings whose promotions could never fit in memory says so", () => {
    const plan = hardPlan();
    plan.settings.promotions = [400, 400, 400, 400];
    for (const page of plan.pages) page.menuWidth = 400;
    useClock(1);
    const result = solve(plan, { timeLimit: 0.2 });
    expect(result.stopped).toBe("memory");
    expect(checkResult(plan, result)).toEqual([]);
  });
});

describeWithReferenceData("a stopped solve of a plan with a known optimum", () => {
  test.each([
    ["reference-1414.json", 8724],
    ["synthetic-5000-deep.json", 18861],
  ])("%s keeps its bound near %i, and not above", (file, penalty) => {
    const plan = JSON.parse(readFileSync(referencePath("cases", file), "utf8"));
    useClock(1);
    for (const milliseconds of [1, 4, 8, 12, 20, 40, 80]) {
      const result = solve(plan, { timeLimit: milliseconds / 1000 });
      expectHonest(plan, result, { penalty });
      expect(result.lowerBound).toBeGreaterThan(0.7 * penalty);
    }
  });
});

describe("the time limit", () => {
  const secondsTaken = (settings, options) => {
    const plan = hardPlan();
    useClock(1000);
    const result = solve({ ...plan, settings: { ...plan.settings, ...settings } }, options);
    expect(result.stopped).toBe("time");
    return performance.now() / 1000;
  };

  test("is the option, or else the plan's, or else 30 seconds", () => {
    // The clock is read once at the start and once here.
    expect(secondsTaken({ timeLimit: 20 }, { timeLimit: 10 })).toBe(12);
    expect(secondsTaken({ timeLimit: 20 }, {})).toBe(22);
    expect(secondsTaken({}, {})).toBe(32);
  });

  test.each([0, -1, NaN, "5"])("cannot be %o, and nor can the memory limit", (value) => {
    expect(() => solve({ pages: [] }, { timeLimit: value })).toThrow(
      /timeLimit is a number of seconds/,
    );
    expect(() => solve({ pages: [] }, { memoryLimit: value })).toThrow(InputError);
  });
});

test("progress rises in steps, and ends at 1", () => {
  const fractions = [];
  solve(hardPlan(), { onProgress: (fraction) => fractions.push(fraction), timeLimit: 120 });
  expect(fractions.length).toBeGreaterThan(10);
  expect(fractions.length).toBeLessThanOrEqual(101);
  expect(fractions).toEqual([...new Set(fractions)].sort((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
});

describe("promotions that are too many to search", () => {
  const pages = [{ path: "/a/b/c", limit: 1 }];

  test("are refused with the bound, and the field", () => {
    const attempt = () => solve({ settings: { promotions: Array(17).fill(1) }, pages });
    expect(attempt).toThrow("the most is 100,000");
    expect(attempt).toThrow(expect.objectContaining({ name: "InputError", field: "promotions" }));
  });

  test("count as no more than a menu holds, and not at all in the free layout", () => {
    expect(solve({ settings: { promotions: [999, 999, 999] }, pages }).optimal).toBe(true);
    const promotions = Array(50).fill(9);
    expect(solve({ settings: { layout: "free", promotions }, pages }).optimal).toBe(true);
  });
});
