// The benchmark's comparisons are fair only if its peers solve the same problem.
import fc from "fast-check";
import { expect, test } from "vitest";
import { integerProgramme } from "@/bench/solver/integer-programme";
import { solveWithHighs } from "@/bench/solver/highs";
import { greedyChanges } from "@/bench/solver/greedy-changes";
import { improveProgramme } from "@/bench/solver/improve-programme";
import { Labels } from "@/lib/labels/labels";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { problemOf } from "@/lib/rules/problem";
import { applyChanges } from "@/lib/solver/arrange/apply-changes";
import { nameEntries } from "@/lib/solver/arrange/name-entries";
import { checkLayout } from "@/tests/support/checker";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";
import { smallPlans } from "@/tests/support/small-plans";
import { runs } from "@/tests/support/runs";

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
      const answer = solveWithHighs(integerProgramme(parsePlan(plan)), 60);
      expect(answer).toMatchObject({ optimal: true, penalty: solve(plan).penalty });
    }),
    runs(20),
  );
});

const improvable = (maxPages) =>
  plansUpTo(maxPages).map(({ settings, pages }) =>
    parsePlan({
      settings: { ...settings, layout: "improve", maxChanges: 5, clickCost: 10 },
      pages,
    }),
  );
const costOf = ({ penalty, clicks }) => penalty + clicks / 100;

test("HiGHS, given the programme for a few changes, finds the solver's optimum", () => {
  fc.assert(
    fc.property(improvable(16), (plan) => {
      const answer = solveWithHighs(improveProgramme(plan), 60);
      expect(answer.optimal).toBe(true);
      expect(answer.penalty).toBeCloseTo(costOf(solve(plan)), 2);
    }),
    runs(20),
  );
});

test("the greedy planner's changes are legal, and no better than the solver's", () => {
  fc.assert(
    fc.property(improvable(50), (plan) => {
      const problem = problemOf(plan);
      const tree = applyChanges(problem, greedyChanges(problem));
      nameEntries(tree, new Labels(buildTopicTree(plan), undefined), plan.settings);
      const { faults, score, visitClicks, changes } = checkLayout(plan, tree);
      expect(faults).toEqual([]);
      expect(changes.length).toBeLessThanOrEqual(5);
      expect(costOf({ penalty: score.cents / 100, clicks: visitClicks })).toBeGreaterThan(
        costOf(solve(plan)) - 1e-6,
      );
    }),
  );
});
