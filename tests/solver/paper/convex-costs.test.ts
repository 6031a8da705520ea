import fc from "fast-check";
import { expect, test } from "vitest";
import { solveConvexCosts } from "@/lib/solver/paper/convex-costs";
import {
  cheapestTreeCost,
  huffmanCost,
  lengthLimitedCost,
  shapeOf,
} from "@/tests/support/textbook-trees";
import { runs } from "@/tests/support/runs";

const widths = fc.integer({ min: 2, max: 6 });
const weights = fc.array(fc.oneof(fc.nat(3), fc.nat(1_000_000)), { minLength: 2, maxLength: 40 });
const linear =
  (weight, limit = Infinity) =>
  (depth) =>
    depth > limit ? Infinity : weight * depth;

test("it finds the cheapest of all trees for any convex costs, or says that there is none", () => {
  const cost = fc
    .tuple(fc.integer({ min: -5, max: 5 }), fc.nat(9), fc.nat(9), fc.nat(3), fc.nat(9))
    .map(
      ([base, slope, bend, knee, limit]) =>
        (depth) =>
          depth > limit + 1
            ? Infinity
            : base + slope * depth + bend * Math.max(0, depth - knee) ** 2,
    );
  fc.assert(
    fc.property(fc.array(cost, { maxLength: 8 }), widths, (costs, width) => {
      const least = cheapestTreeCost(costs, width);
      if (least === Infinity) {
        expect(() => solveConvexCosts(costs, { width })).toThrow("do not fit");
        return;
      }
      const tree = solveConvexCosts(costs, { width });
      const { depths, childCounts } = shapeOf(tree);
      expect(tree.cost).toBe(least);
      expect([...tree.depths]).toEqual(depths);
      expect(childCounts.filter((count) => count < 2 || count > width)).toEqual([]);
    }),
    runs(400),
  );
});

test("with linear costs it equals Huffman's algorithm", () => {
  fc.assert(
    fc.property(weights, widths, (weights, width) => {
      const costs = weights.map((weight) => linear(weight));
      expect(solveConvexCosts(costs, { width }).cost).toBe(huffmanCost(weights, width));
    }),
    runs(300),
  );
});

test("with one limit for all it equals the optimal length-limited tree", () => {
  fc.assert(
    fc.property(weights, widths, fc.integer({ min: 1, max: 7 }), (weights, width, limit) => {
      fc.pre(width ** limit >= weights.length);
      const costs = weights.map((weight) => linear(weight, limit));
      expect(solveConvexCosts(costs, { width }).cost).toBe(
        lengthLimitedCost(weights, width, limit),
      );
    }),
    runs(300),
  );
});

test("it builds a chain of 1,200 levels where the limits force one", () => {
  const costs = Array.from({ length: 1201 }, (_, leaf) => linear(1, Math.min(leaf + 1, 1200)));
  expect(solveConvexCosts(costs).depths.at(-1)).toBe(1200);
  expect(() => solveConvexCosts([...costs, linear(1)])).toThrow("1202 leaves do not fit");
});

test("rounding in a cost is not taken for a bend", () => {
  expect(solveConvexCosts([0.1, 0.2, 0.7].map((weight) => linear(weight))).cost).toBeCloseTo(1.3);
});

test.each([
  [(depth) => Math.min(depth, 2), "costs[0](3) to be at least 3, for a convex cost"],
  [(depth) => -depth, "for a convex cost that never falls, but found -"],
  [() => NaN, "to be a number, but found NaN"],
  [7, "costs[0] to be a function, but found 7"],
])("the cost %s is refused with what came and what was expected", (cost, message) => {
  expect(() => solveConvexCosts([cost, linear(1), linear(1)])).toThrow(message);
});
