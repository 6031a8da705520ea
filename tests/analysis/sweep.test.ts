import { expect, it } from "vitest";
import { sweep } from "@/lib/analysis/compare/sweep";
import { changeTo } from "@/lib/analysis/compare/sweep-axes";
import { parsePlan } from "@/lib/plan/parse";

const planOf = (settings, folder = "") =>
  parsePlan({
    settings,
    pages: [1, 2, 3, 4, 5].map((n) => ({ path: `${folder}/${n}`, limit: 1, penalty: n })),
  });
const curve = (points) => Object.fromEntries(points.map(({ value, penalty }) => [value, penalty]));

it("plots the penalty against the main menu's width, from the narrowest allowed", () => {
  const points = sweep(planOf({ homeWidth: 3 }), "homeWidth");
  expect(curve(points)).toEqual({ 2: 10, 3: 6, 4: 3, 5: 0, 6: 0, 7: 0, 8: 0, 9: 0 });
  expect(points.every(({ optimal }) => optimal)).toBe(true);
});

it("plots it against promotions, up to what the main menu holds", () => {
  const points = sweep(planOf({ homeWidth: 4, promotions: [1] }, "/section"), "promotions");
  expect(curve(points)).toEqual({ 0: 15, 1: 10, 2: 6, 3: 3, 4: 3 });
});

it("takes deeper promotions down with the main menu's", () => {
  const { settings } = planOf({ promotions: [3, 2, 2] });
  expect(changeTo("promotions", 1, settings)).toEqual({ promotions: [1, 1, 1] });
});

it("ends when it is cancelled", () => {
  expect(sweep(planOf({}), "menuWidth", { isCancelled: () => true })).toEqual([]);
});
