// The benchmark's comparisons are fair only if its peers solve the same problem.
import fc from "fast-check";
import { expect, test } from "vitest";
import { greedyLayout } from "@/bench/solver/greedy";
import { solveWithHighs } from "@/bench/solver/highs";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";
import { checkLayout } from "@/tests/support/checker";
import { smallPlans } from "@/tests/support/small-plans";

const plansUpTo = (maxPages) =>
  smallPlans({ maxPages })
    .filter(({ settings, pages }) => settings.layout === "sections" && pages.length > 2)
    // HiGHS works to a tolerance, so it is given small whole penalties.
    .map(({ settings, pages }) => ({
      settings,
      pages: pages.map(({ required, ...page }, index) => ({ ...page, penalty: 1 + (index % 7) })),
    }));

test("HiGHS, given the integer programme, finds the solver's optimum", () => {
  fc.assert(
    fc.property(plansUpTo(14), (plan) => {
      const answer = solveWithHighs(parsePlan(plan), 60);
      expect(answer).toMatchObject({ optimal: true, penalty: solve(plan).penalty });
    }),
    { numRuns: 40 },
  );
});

test("the greedy planner's layout is legal, and no better than the solver's", () => {
  fc.assert(
    fc.property(plansUpTo(60), (plan) => {
      const { faults, score } = checkLayout(plan, greedyLayout(parsePlan(plan)));
      expect(faults).toEqual([]);
      expect(score.cents / 100).toBeGreaterThanOrEqual(solve(plan).penalty);
    }),
    { numRuns: 100 },
  );
});

test("the greedy planner promotes a page that cannot otherwise meet its limit", () => {
  const plan = { pages: [{ path: "/a" }, { path: "/a/b" }, { path: "/a/b/c", limit: 2 }] };
  const { score } = checkLayout(plan, greedyLayout(parsePlan(plan)));
  expect(score).toMatchObject({ cents: 0, promotions: 1 });
});
