import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { solve } from "@/lib/solver/solve";
import { bruteForce } from "@/tests/support/brute-force";
import { checkResult } from "@/tests/support/checker";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";

const read = (file) => readFileSync(referencePath("cases", file), "utf8").trim();

function expectOptimum(plan, penalty, promotions) {
  // The time limit is only a guard against hangs, as the tests' own is.
  const result = solve(plan, { timeLimit: 120 });
  expect(checkResult(plan, result)).toEqual([]);
  const { tree, missed, ...figures } = result;
  expect(figures).toMatchObject({ penalty, promotions, optimal: true });
}

describeWithReferenceData("plans with known optima", () => {
  const known = read("expected.tsv").split("\n").slice(1);
  const small = read("small.jsonl")
    .split("\n")
    .map((line) => JSON.parse(line));

  test.each(known.map((line) => line.split("\t")))(
    "%s costs %s, with %s promotions",
    (file, penalty, promotions) => {
      expectOptimum(JSON.parse(read(file)), Number(penalty), Number(promotions));
    },
  );

  test("each of the small plans reaches its optimum", () => {
    expect(small).toHaveLength(300);
    for (const { plan, penalty, promotions } of small) expectOptimum(plan, penalty, promotions);
  });

  test("each of the plans with places, pins, links and stretch reaches its optimum", () => {
    const steered = read("steered.jsonl").split("\n");
    expect(steered).toHaveLength(200);
    for (const { plan, penalty, promotions } of steered.map((line) => JSON.parse(line))) {
      expectOptimum(plan, penalty, promotions);
    }
  });

  test("the brute force agrees with them too, on those that it can finish", () => {
    const smallest = small.filter(({ plan }) => plan.pages.length <= 9);
    expect(smallest.length).toBeGreaterThan(50);
    for (const { plan, penalty, promotions } of smallest) {
      expect(bruteForce(plan)).toMatchObject({ penalty, promotions });
    }
  });
});
