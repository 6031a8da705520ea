import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { moveTo, settleMove } from "@/lib/analysis/decisions/moves";
import { shownOf } from "@/lib/analysis/decisions/shown";
import { navigationOf } from "@/lib/navigation/navigation";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";
import { runs } from "@/tests/support/runs";

const example = JSON.parse(readFileSync("examples/university.json", "utf8"));

function open(layout) {
  const plan = parsePlan({ ...example, settings: { ...example.settings, layout } });
  const result = solve(plan);
  return { plan, result, navigation: navigationOf(plan, result) };
}

const clicksByPath = ({ entries }) =>
  new Map(
    [...entries.values()]
      .filter(({ kind, clicks }) => kind === "page" && clicks < Infinity)
      .map(({ path, clicks }) => [path, clicks]),
  );

test.each(["sections", "improve", "free"])(
  "in %s, the settled price is the change after the drop",
  (layout) => {
    const { plan, result, navigation } = open(layout);
    const entries = fc.noBias(fc.constantFrom(...navigation.entries.values()));
    const places = fc.record({ place: fc.constantFrom("utility", "footer", "none") });
    const beside = fc.record({ item: entries, side: fc.constantFrom("into", "before", "after") });
    const before = clicksByPath(navigation);

    const check = (held, spot) => {
      const move = moveTo(held, spot, plan);
      fc.pre(move.decisions?.length > 0);
      const { price, proven } = settleMove(plan, result, move.decisions);
      // As the server solves once the decisions are stored.
      const dropped = { ...plan, decisions: move.decisions, shown: shownOf(result) };
      const after = solve(dropped, { curveTo: 20 });
      const now = clicksByPath(navigationOf(dropped, after));
      const clicks = plan.pages.reduce(
        (sum, { path, visits = 0 }) =>
          before.has(path) && now.has(path)
            ? sum + visits * (now.get(path) - before.get(path))
            : sum,
        0,
      );
      expect(proven).toBe(true);
      expect(price).toMatchObject({ clicks, leftOut: before.size - now.size });
      expect(price.penalty).toBeCloseTo(after.penalty - result.penalty);
      expect(
        [...result.missed.filter((path) => !price.won.includes(path)), ...price.lost].sort(),
      ).toEqual(after.missed.toSorted());
    };
    const held = fc.uniqueArray(entries, { minLength: 1, maxLength: 2 });
    fc.assert(
      fc.property(held, layout === "free" ? places : fc.oneof(places, beside), check),
      runs(12),
    );
  },
);

test("a drop that cannot hold is refused, with the reason", () => {
  const { plan, navigation } = open("sections");
  const section = navigation.home.children.find(({ children }) => children.length > 0);
  const into = (item) => moveTo([section], { item, side: "into" }, plan).refusal;
  expect(into(section.children[0])).toBe(`${section.label} cannot go inside itself.`);
  expect(into(section)).toBe("It is there already.");
});
