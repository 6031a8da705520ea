import fc from "fast-check";
import { expect, test } from "vitest";
import { shownOf } from "@/lib/analysis/decisions/shown";
import { solve } from "@/lib/solver/solve";
import { bruteForceCurve } from "@/tests/solver/improve/brute-force";
import { checkResult } from "@/tests/support/checker";
import { between, improvePlans } from "@/tests/support/small-plans";
import { runs } from "@/tests/support/runs";

test("under accepted and rejected changes, no legal layout ranks higher", () => {
  let decided = 0;
  const rounds = fc.array(
    fc.tuple(fc.constantFrom("accept", "reject"), between(0, 99), fc.boolean()),
    { minLength: 1, maxLength: 4 },
  );
  fc.assert(
    fc.property(improvePlans({ maxPages: 8, maxChanges: 4 }), rounds, (start, rounds) => {
      const plan = { ...start, settings: { ...start.settings, maxChanges: 4 }, decisions: [] };
      for (const [kind, pick, isBusy] of rounds) {
        // Changes that are best for other visits are legal, but need not be best here.
        const pages = plan.pages.map((page, index) => ({
          ...page,
          visits: isBusy ? ((index + pick) % 5) * 500 : page.visits,
        }));
        const open = solve({ ...plan, pages }).changes.filter(
          (change) =>
            !plan.decisions.some((made) => JSON.stringify(made.change) === JSON.stringify(change)),
        );
        if (open.length > 0) plan.decisions.push({ kind, change: open[pick % open.length] });
      }
      const result = solve(plan);
      const curve = bruteForceCurve(plan);
      // A rejected tuck may have been the only way to make room for an accepted shortcut.
      fc.pre(curve[4] !== undefined);
      decided += Math.sign(plan.decisions.length);
      expect(checkResult(plan, result)).toEqual([]);
      expect(result.lapsed).toBeUndefined();
      expect(result.curve).toEqual(curve.map((point) => point ?? solve(start).curve[0]));
      for (const { kind, change } of plan.decisions) {
        expect(result.changes.some((made) => JSON.stringify(made) === JSON.stringify(change))).toBe(
          kind === "accept",
        );
      }
    }),
    runs(300),
  );
  expect(decided).toBeGreaterThan(80);
});

const pages = [
  { path: "/a" },
  ...[900, 500, 500].map((visits, index) => ({ path: `/a/${index}`, visits })),
];
const shortcut = (path) => ({ kind: "shortcut", path, menu: "/" });
const solveWith = (decisions, settings, more) =>
  solve({ settings: { layout: "improve", maxChanges: 1, ...settings }, pages, decisions, ...more });

test("a rejected change gives way to the next best", () => {
  expect(solveWith([]).changes).toEqual([shortcut("/a/0")]);
  expect(solveWith([{ kind: "reject", change: shortcut("/a/0") }]).clicks).toBe(2 * 1900 - 500);
});

test("accepted changes stay past the most allowed, and those with no room are named", () => {
  const decisions = ["/a/1", "/a/2", "/a/0", "/gone"].map((path) => ({
    kind: "accept",
    change: shortcut(path),
  }));
  const result = solveWith(decisions, { promotions: [2] });
  expect(result.changes).toEqual([shortcut("/a/1"), shortcut("/a/2")]);
  expect(result.lapsed).toEqual([
    { decision: 2, reason: "The settings and the other decisions leave no room for it." },
    { decision: 3, reason: "/gone is no longer in the navigation." },
  ]);
});

test.each(["/a/1", "/a/2"])("of two equal changes, %s stays if it is the one shown", (path) => {
  const decisions = [{ kind: "reject", change: shortcut("/a/0") }];
  const shown = shownOf({ changes: [shortcut(path)] });
  expect(solveWith(decisions, {}, { shown }).changes).toEqual([shortcut(path)]);
});
