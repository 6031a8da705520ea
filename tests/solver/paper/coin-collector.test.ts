import fc from "fast-check";
import { expect, test } from "vitest";
import { solveCoinCollector } from "@/lib/solver/paper/coin-collector";
import { runs } from "@/tests/support/runs";

test("it finds the cheapest of all sets that make the total, or none if there is none", () => {
  const coin = fc.record({ level: fc.nat(3), cost: fc.integer({ min: -5, max: 20 }) });
  const coins = fc.array(coin, { maxLength: 10 });
  const digits = fc.array(fc.nat(2), { maxLength: 4 });
  fc.assert(
    fc.property(coins, digits, fc.integer({ min: 2, max: 3 }), (coins, digits, width) => {
      const total = digits.map((digit, level) => (level === 0 ? digit : digit % width));
      const wanted = total.reduce((sum, digit, level) => sum + digit * width ** (3 - level), 0);
      const sizeOf = (set) => set.reduce((sum, { level }) => sum + width ** (3 - level), 0);
      const costOf = (set) => set.reduce((sum, { cost }) => sum + cost, 0);
      const sets = coins.reduce((all, coin) => all.flatMap((set) => [set, [...set, coin]]), [[]]);
      const least = Math.min(...sets.filter((set) => sizeOf(set) === wanted).map(costOf));

      const found = solveCoinCollector(coins, total, { width });
      expect(found?.cost ?? Infinity).toBe(least);
      const chosen = found?.chosen.map((index) => coins[index]);
      if (chosen) expect([sizeOf(chosen), costOf(chosen)]).toEqual([wanted, least]);
    }),
    runs(1500),
  );
});

test("it tells apart totals that differ 5,000 levels down", () => {
  const coins = Array.from({ length: 5000 }, (_, index) => ({ level: index + 1, cost: 1 }));
  expect(solveCoinCollector(coins, [1])).toBeUndefined();
  expect(solveCoinCollector([...coins, { level: 5000, cost: 1 }], [1])?.cost).toBe(5001);
});

test.each([
  [[], [0, 2], "total[1] to be a digit from 0 to 1, but found 2"],
  [[], 1.25, "total to be an array, but found 1.25"],
  [[{ level: -1, cost: 1 }], [1], "level to be a whole number from 0 to 10,000,000, but found -1"],
  [[{ level: 1 }], [1], "coins[0].cost to be a finite number, but found undefined"],
])("%j for %j is refused with what came and what was expected", (coins, total, message) => {
  expect(() => solveCoinCollector(coins, total)).toThrow(message);
});
