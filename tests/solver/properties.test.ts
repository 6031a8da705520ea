import fc from "fast-check";
import { expect, test } from "vitest";
import { resultSchema } from "@/lib/plan/result";
import { solve } from "@/lib/solver/solve";
import { bruteForce, fewestClicks } from "@/tests/support/brute-force";
import { checkLayout, checkResult } from "@/tests/support/checker";
import { smallPlans } from "@/tests/support/small-plans";

const rankOf = ({ conflicts, penalty, promotions }) => ({
  conflicts: conflicts.length,
  penalty,
  promotions,
});

test("no legal layout has fewer conflicts, or then less penalty, or then fewer promotions", () => {
  fc.assert(
    fc.property(smallPlans(), (plan) => {
      const result = solve(plan);
      expect(checkResult(plan, result)).toEqual([]);
      expect(result.optimal).toBe(true);
      expect(rankOf(result)).toEqual(bruteForce(plan));
    }),
    { numRuns: 1500 },
  );
});

test("no layout with the same limits met and the same promotions takes fewer clicks", () => {
  fc.assert(
    fc.property(smallPlans({ maxPages: 10 }), (plan) => {
      const result = solve(plan);
      expect(checkLayout(plan, result.tree).score.clicks).toBe(fewestClicks(plan, result));
    }),
    { numRuns: 500 },
  );
});

test("larger plans give a legal layout, and the same one every time", () => {
  fc.assert(
    fc.property(smallPlans({ maxPages: 80 }), (plan) => {
      const before = JSON.stringify(plan);
      const result = solve(plan);
      expect(checkResult(plan, result)).toEqual([]);
      expect(resultSchema.parse(result)).toEqual(result);
      expect(solve(JSON.parse(before))).toEqual(result);
      expect(JSON.stringify(plan)).toBe(before);
    }),
    { numRuns: 150 },
  );
});

test("the order of the pages does not change the optimum", () => {
  fc.assert(
    fc.property(smallPlans({ maxPages: 80 }), (plan) => {
      const reversed = { ...plan, pages: plan.pages.toReversed() };
      expect(rankOf(solve(reversed))).toEqual(rankOf(solve(plan)));
    }),
    { numRuns: 150 },
  );
});

test("a solve that is cancelled at any point gives a legal layout and a true lower bound", () => {
  fc.assert(
    fc.property(smallPlans({ maxPages: 40 }), fc.nat(20), (plan, patience) => {
      const best = solve(plan);
      const result = solve(plan, { isCancelled: () => patience-- <= 0 });
      expect(checkResult(plan, result)).toEqual([]);
      expect(result.lowerBound).toBeLessThanOrEqual(best.penalty);
      if (result.optimal) expect(rankOf(result)).toEqual(rankOf(best));
    }),
    { numRuns: 300 },
  );
});
