import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { parsePlan } from "@/lib/plan/parse";
import { relabel } from "@/lib/solver/relabel";
import { resultSchema } from "@/lib/plan/result";
import { Budget } from "@/lib/solver/search/budget";
import { solve } from "@/lib/solver/solve";
import { bruteForce, fewestClicks } from "@/tests/support/brute-force";
import { checkLayout, checkResult } from "@/tests/support/checker";
import { between, smallPlans } from "@/tests/support/small-plans";
import { runs } from "@/tests/support/runs";

const anyPlans = (maxPages) =>
  fc.oneof(smallPlans({ maxPages }), smallPlans({ maxPages, steered: true }));

const rankOf = ({ conflicts, penalty, promotions }) => ({
  conflicts: conflicts.length,
  penalty,
  promotions,
});

test("no legal layout has fewer conflicts, or then less penalty, or then fewer promotions", () => {
  fc.assert(
    fc.property(anyPlans(8), (plan) => {
      const result = solve(plan);
      expect(checkResult(plan, result)).toEqual([]);
      expect(result.optimal).toBe(true);
      expect(rankOf(result)).toEqual(bruteForce(plan));
    }),
    runs(1500),
  );
});

test("no layout with the same limits met and the same promotions takes fewer clicks", () => {
  fc.assert(
    fc.property(anyPlans(10), (plan) => {
      const result = solve(plan);
      expect(checkLayout(plan, result.tree).score.clicks).toBe(fewestClicks(plan, result));
    }),
    runs(250),
  );
});

test("larger plans give a legal layout, and the same one every time", () => {
  fc.assert(
    fc.property(anyPlans(80), (plan) => {
      const before = JSON.stringify(plan);
      const result = solve(plan);
      expect(checkResult(plan, result)).toEqual([]);
      expect(resultSchema.parse(result)).toEqual(result);
      expect(solve(JSON.parse(before))).toEqual(result);
      expect(JSON.stringify(plan)).toBe(before);
    }),
    runs(80),
  );
});

test("the order of the pages does not change the optimum", () => {
  fc.assert(
    fc.property(anyPlans(80), (plan) => {
      const reversed = { ...plan, pages: plan.pages.toReversed() };
      expect(rankOf(solve(reversed))).toEqual(rankOf(solve(plan)));
    }),
    runs(80),
  );
});

test("a solve that is cancelled at any point gives a legal layout and a true lower bound", () => {
  // A small solve is over before its second poll, so here every step of work polls.
  const spend = Budget.prototype.spend;
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(Budget.prototype, "spend").mockImplementation(function () {
    spend.call(this, Infinity);
  });

  const points = new Set();
  fc.assert(
    fc.property(anyPlans(40), between(0, 999), (plan, thousandths) => {
      let polls = 0;
      const best = solve(plan, { isCancelled: () => ++polls < 0 });
      let patience = Math.floor((polls * thousandths) / 1000);
      points.add(patience);
      const result = solve(plan, { isCancelled: () => patience-- <= 0 });
      expect(result.stopped).toBe("cancelled");
      expect(checkResult(plan, result)).toEqual([]);
      expect(result.lowerBound).toBeLessThanOrEqual(best.penalty);
    }),
    runs(150),
  );
  expect(points.size).toBeGreaterThan(50);
});

test("a result takes new titles without a new solve", () => {
  fc.assert(
    fc.property(anyPlans(40), (plan) => {
      const pages = plan.pages.map((page, index) => ({ ...page, title: `Topic ${index}` }));
      expect(relabel(solve(plan), parsePlan({ ...plan, pages }))).toEqual(
        solve({ ...plan, pages }),
      );
    }),
  );
});
