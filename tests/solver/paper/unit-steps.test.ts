import fc from "fast-check";
import { expect, test } from "vitest";
import { solveUnitSteps } from "@/lib/solver/paper/unit-steps";
import { cheapestTreeCost, shapeOf } from "@/tests/support/textbook-trees";
import { runs } from "@/tests/support/runs";

const leavesOf = (pairs) => pairs.map(([limit, upper]) => ({ limit, upper }));
const costOf =
  ({ limit, lower = 0, upper }) =>
  (depth) =>
    depth <= limit ? lower : upper;

test("the paper's example costs 3, and its second and third leaves miss", () => {
  const leaves = [1, 2, 2, 2, 4].map((limit, leaf) => ({ limit, upper: [4, 1, 2, 3, 5][leaf] }));
  const { cost, depths } = solveUnitSteps(leaves);
  expect(cost).toBe(3);
  expect(leaves.flatMap(({ limit }, leaf) => (depths[leaf] > limit ? leaf : []))).toEqual([1, 2]);
});

test("it finds the cheapest of all trees, for any width and any lower and upper value", () => {
  const leaf = fc
    .tuple(fc.nat(4), fc.integer({ min: -8, max: 8 }), fc.nat(12))
    .map(([limit, lower, rise]) => ({ limit, lower: lower / 4, upper: (lower + rise) / 4 }));
  const width = fc.integer({ min: 2, max: 4 });
  fc.assert(
    fc.property(fc.array(leaf, { maxLength: 8 }), width, (leaves, width) => {
      const tree = solveUnitSteps(leaves, { width });
      const { depths, childCounts } = shapeOf(tree);
      expect(tree.cost).toBe(cheapestTreeCost(leaves.map(costOf), width));
      expect(tree.cost).toBe(leaves.reduce((sum, leaf, at) => sum + costOf(leaf)(depths[at]), 0));
      expect([...tree.depths]).toEqual(depths);
      expect(childCounts.filter((count) => count < 2 || count > width)).toEqual([]);
    }),
    runs(1000),
  );
});

test("a perfect fit costs nothing, since no place is kept back", () => {
  expect(solveUnitSteps(leavesOf(Array(64).fill([2, 1])), { width: 8 }).cost).toBe(0);
  expect(solveUnitSteps(leavesOf(Array(65).fill([2, 1])), { width: 8 }).cost).toBe(2);
});

test("it is exact 100,000 levels down, where a floating-point sum would see no difference", () => {
  const chain = Array.from({ length: 100_000 }, (_, leaf) => [leaf + 1, 7]);
  const full = [...chain, [100_000, 7]];
  expect(solveUnitSteps(leavesOf(full)).cost).toBe(0);
  expect(solveUnitSteps(leavesOf([...full, [100_000, 3]])).cost).toBe(7);
});

test("no leaves make an empty tree, one is the root, and a vast limit costs no memory", () => {
  expect(solveUnitSteps([])).toMatchObject({ cost: 0, parents: { length: 0 } });
  expect([...solveUnitSteps([{ limit: 0, upper: 5 }]).depths]).toEqual([0]);
  expect([...solveUnitSteps(leavesOf(Array(2).fill([2 ** 50, 1]))).depths]).toEqual([1, 1]);
});

test.each([
  [[{ limit: 1.5, upper: 1 }], 2, "leaves[0].limit to be a whole number, 0 or more, but found 1.5"],
  [[{ limit: 1, lower: 3, upper: 2 }], 2, "upper to be a finite number, 3 or more, but found 2"],
  [[{ limit: 1, lower: NaN, upper: 2 }], 2, "lower to be a finite number, but found NaN"],
  [[{ limit: 1, upper: "2" }], 2, 'but found "2"'],
  [[null], 2, "leaves[0] to be an object with a limit, but found null"],
  [undefined, 2, "leaves to be an array, but found undefined"],
  [[], 1, "width to be a whole number, 2 or more, but found 1"],
])("%j at width %i is refused with what came and what was expected", (leaves, width, message) => {
  expect(() => solveUnitSteps(leaves, { width })).toThrow(message);
});
