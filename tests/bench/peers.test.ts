// The benchmark's comparisons are fair only if its peers solve the same problem.
import fc from "fast-check";
import { expect, test } from "vitest";
import { integerProgramme } from "@/bench/solver/integer-programme";
import { solveWithHighs } from "@/bench/solver/highs";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";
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
      const answer = solveWithHighs(integerProgramme(parsePlan(plan)), 60);
      expect(answer).toMatchObject({ optimal: true, penalty: solve(plan).penalty });
    }),
    { numRuns: 40 },
  );
});
