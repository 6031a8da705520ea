import fc from "fast-check";
import { expect, test } from "vitest";
import { contract } from "@/lib/solver/paper/contract";
import { treeFromDepths } from "@/lib/solver/paper/tree-from-depths";
import { shapeOf } from "@/tests/support/textbook-trees";
import { runs } from "@/tests/support/runs";

const depthLists = fc.array(fc.nat(6), { maxLength: 12 });
const widths = fc.integer({ min: 2, max: 5 });
const fit = (depths, width) =>
  depths.reduce((sum, depth) => sum + width ** (6 - depth), 0) <= width ** 6;

test("depths are built exactly when they meet Kraft's inequality", () => {
  fc.assert(
    fc.property(depthLists, widths, (depths, width) => {
      if (!fit(depths, width)) {
        expect(() => treeFromDepths(depths, { width })).toThrow(`one tree of width ${width}`);
        return;
      }
      const shape = shapeOf(treeFromDepths(depths, { width }));
      expect(shape.depths).toEqual(depths);
      expect(shape.childCounts.filter((count) => count < 1 || count > width)).toEqual([]);
    }),
    runs(500),
  );
});

test("contraction leaves no node with one child, and no leaf deeper", () => {
  fc.assert(
    fc.property(depthLists, widths, (depths, width) => {
      fc.pre(fit(depths, width));
      const tree = treeFromDepths(depths, { width });
      const contracted = contract(tree);
      const shape = shapeOf(contracted);
      expect(shape.childCounts).toEqual(shapeOf(tree).childCounts.filter((count) => count > 1));
      expect(shape.depths).toEqual([...contracted.depths]);
      expect(shape.depths.filter((depth, leaf) => depth > depths[leaf])).toEqual([]);
    }),
    runs(500),
  );
});

test("a tree a million levels deep is built and contracted", () => {
  const tree = treeFromDepths([1, 1_000_000]);
  expect(tree.parents).toHaveLength(1_000_002);
  expect([...contract(tree).parents]).toEqual([2, 2, -1]);
});

test("bad input is refused with what came and what was expected", () => {
  expect(() => treeFromDepths([1, 2 ** 32])).toThrow(
    "Expected depths[1] to be a whole number from 0 to 10,000,000, but found 4294967296.",
  );
  expect(() => contract({ depths: [1, 1], parents: [1, 2, -1] })).toThrow(
    "Expected tree.parents[0] to be an inner node with a higher number, but found 1.",
  );
});
