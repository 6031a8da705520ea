import { expect, test } from "vitest";
import { seededRandom } from "@/bench/solver/random";
import { compareAttempts } from "@/lib/study/comparison";
import { criticalValue, differenceOf, intervalOf } from "@/lib/study/statistics";

// The expected values were worked out with SciPy: norm.ppf, t.ppf and Welch's ttest_ind.

const near = (values) => values.map((value) => expect.closeTo(value, 4));

test.each([
  [0, 10, [0, 0.32089]],
  [2, 30, [0.00802, 0.22369]],
  [23, 30, [0.58796, 0.88484]],
  [5, 5, [0.51095, 1]],
])("the interval of %i in %i", (count, total, interval) => {
  expect(intervalOf(count, total)).toEqual(near(interval));
});

test.each([
  [0.05, 1, 12.7062],
  [0.05, 2, 4.30265],
  [0.05, 7, 2.36462],
  [0.005, 30, 3.0298],
  [0.001, 999, 3.30029],
])("Student's t at %f with %i degrees of freedom", (alpha, degrees, value) => {
  expect(criticalValue(alpha, degrees)).toBeCloseTo(value, 4);
});

test("a difference between two groups", () => {
  const before = [0.2, 0.4, 0.5, 0.6, 0.3, 0.5, 0.7, 0.4];
  const after = [0.9, 0.8, 1, 0.7, 0.9, 0.6, 1, 0.8, 0.9, 1, 0.9, 0.8];
  expect(differenceOf(before, after)).toMatchObject({
    verdict: "better",
    interval: near([0.11238, 0.5819]),
  });
  expect(differenceOf(after, before).verdict).toBe("worse");
  expect(differenceOf([0, 0], [1, 1]).verdict).toBe("unclear");
});

/** People differ a great deal, so each one's attempts go together. */
function simulate(random, people, gain = 0) {
  return Array.from({ length: people }, (_, participant) => {
    const skill = 0.15 + 0.6 * Math.round(random()) + gain;
    return Array.from({ length: 8 }, (_, task) => ({
      participant,
      task,
      success: random() < skill,
    }));
  }).flat();
}

test.each([5, 15, 40])(
  "with no real difference and %i people each, at most one study in twenty says better anywhere",
  (people) => {
    const random = seededRandom(people);
    const runs = Array.from({ length: 1_000 }, () => {
      const { overall, tasks } = compareAttempts(
        simulate(random, people),
        simulate(random, people),
      );
      return [overall, ...Object.values(tasks)].some(({ verdict }) => verdict === "better");
    });
    expect(runs.filter(Boolean).length).toBeLessThanOrEqual(50);
  },
);

test("the further people that it asks for do usually show the difference", () => {
  const random = seededRandom(1);
  const shares = (mean) => Array.from({ length: 20 }, (_, at) => mean + (at % 2 ? 0.34 : -0.34));
  const { morePeople } = differenceOf(shares(0.45), shares(0.6));
  const each = 20 + morePeople / 2;
  const runs = Array.from({ length: 200 }, () =>
    compareAttempts(simulate(random, each), simulate(random, each, 0.15)),
  );
  const shown = runs.filter(({ overall }) => overall.verdict === "better").length / runs.length;
  expect(shown).toBeGreaterThan(0.7);
  expect(shown).toBeLessThan(0.95);
});
