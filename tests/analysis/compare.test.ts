import { expect, it } from "vitest";
import { compare } from "@/lib/analysis/compare/compare";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";

/** Two departments want the main menu's one promotion. */
function contender(name, { apply, give }, extraPages = []) {
  const plan = parsePlan({
    settings: { promotions: [1] },
    pages: [
      { path: "/study", owner: "Admissions" },
      { path: "/study/apply", limit: 1, penalty: apply },
      { path: "/alumni", owner: "Alumni" },
      { path: "/alumni/give", limit: 1, penalty: give },
      ...extraPages,
    ],
  });
  return { name, plan, result: solve(plan) };
}
const stated = contender("Stated", { apply: 10, give: 4 });
const weighted = contender("Alumni first", { apply: 1, give: 400 });

it("scores every layout under the reference's penalties, and keeps each one's own total", () => {
  const totals = (reference) =>
    compare([stated, weighted], reference).scenarios.map(({ own, standing }) => [
      own.penalty,
      standing.penalty,
    ]);
  expect(totals(0)).toEqual([
    [4, 4],
    [1, 10],
  ]);
  expect(totals(1)).toEqual([
    [4, 400],
    [1, 1],
  ]);
});

it("shows who gains and who loses", () => {
  const rows = compare([stated, weighted]).owners.map(({ owner, standings }) => [
    owner,
    ...standings.map(({ penalty }) => penalty),
  ]);
  expect(rows).toEqual([
    ["Admissions", 0, 10],
    ["Alumni", 4, 0],
  ]);
});

it("lists only the pages that moved, the costliest first", () => {
  expect(compare([stated, weighted]).moved).toEqual([
    { path: "/study/apply", title: "Apply", owner: "Admissions", limit: 1, clicks: [1, 2] },
    { path: "/alumni/give", title: "Give", owner: "Alumni", limit: 1, clicks: [2, 1] },
  ]);
});

it("counts a page that another layout lacks as missed there", () => {
  const larger = contender("Larger", { apply: 10, give: 4 }, [{ path: "/new", limit: 1 }]);
  const { scenarios, moved } = compare([larger, stated]);
  expect(scenarios[1].standing).toMatchObject({ absent: 1, penalty: 5 });
  expect(moved).toMatchObject([{ path: "/new", clicks: [1, null] }]);
});
