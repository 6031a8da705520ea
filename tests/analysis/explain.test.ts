import fc from "fast-check";
import { expect, test } from "vitest";
import { explain } from "@/lib/analysis/explain/explain";
import { solve } from "@/lib/solver/solve";
import { bruteForce } from "@/tests/support/brute-force";
import { smallPlans } from "@/tests/support/small-plans";
import { runs } from "@/tests/support/runs";

const paper = {
  settings: { layout: "free", homeWidth: 2, menuWidth: 2 },
  pages: [1, 2, 2, 2, 4].map((limit, index) => ({
    path: `/p${index + 1}`,
    limit,
    penalty: [4, 1, 2, 3, 5][index],
  })),
};

const changing = (plan, path, change) => ({
  ...plan,
  pages: plan.pages.map((page) => (page.path === path ? { ...page, ...change } : page)),
});
const centsOf = (penalty) => Math.round(penalty * 100);

test("in the paper's example, the third page would cost one more and displace the fourth", () => {
  expect(explain(paper, "/p3")).toMatchObject({
    verdict: "outweighed",
    extraPenalty: 1,
    winsAbove: 3,
    displaced: ["/p4"],
    gained: [],
    pages: { "/p4": { title: "P4", limit: 2, penalty: 3 } },
    proven: true,
  });
});

test("its figures are those of a brute force, add up, and survive JSON", () => {
  const verdicts = new Set();
  const plans = [false, true].map((steered) =>
    smallPlans({ maxPages: 7, requiredOneIn: 4, steered }),
  );
  fc.assert(
    fc.property(fc.oneof(...plans), fc.nat(), (plan, pick) => {
      const result = solve(plan);
      fc.pre(result.missed.length > 0);
      const path = result.missed[pick % result.missed.length];
      const explanation = explain(plan, path);
      const { verdict, extraPenalty, winsAbove, penalty, displaced, gained, pages } = explanation;
      verdicts.add(verdict);
      expect(JSON.parse(JSON.stringify(explanation))).toStrictEqual(explanation);
      expect(explanation.proven).toBe(true);

      const forced = bruteForce(changing(plan, path, { required: true }));
      if (result.conflicts.includes(path) || forced.conflicts > result.conflicts.length) {
        expect(["blocked", "impossible"]).toContain(verdict);
        expect(extraPenalty).toBeNull();
        return;
      }
      const total = (paths) => paths.reduce((sum, path) => sum + centsOf(pages[path].penalty), 0);
      expect(centsOf(extraPenalty)).toBe(centsOf(forced.penalty) - centsOf(result.penalty));
      expect(centsOf(extraPenalty)).toBe(total(displaced) - total(gained) - centsOf(penalty));

      if (winsAbove >= 1_000_000) return;
      const missesAt = (cents) =>
        solve(changing(plan, path, { penalty: cents / 100 })).missed.includes(path);
      expect(missesAt(centsOf(winsAbove) + 1)).toBe(false);
      if (extraPenalty > 0) expect(missesAt(centsOf(winsAbove) - 1)).toBe(true);
    }),
    runs(120),
  );
  expect(verdicts).toEqual(new Set(["outweighed", "blocked", "impossible"]));
});

test("it names no more losers than it must, however the ties fall", () => {
  const settings = { layout: "free", homeWidth: 3, menuWidth: 3 };
  const pages = Array.from({ length: 20 }, (_, index) => ({ path: `/p${index}`, limit: 2 }));
  // An equally good layout, in which the other end of the list wins the ties.
  const result = solve({ settings, pages: pages.toReversed() });
  const explanation = explain({ settings, pages }, result.missed[0], { result });
  expect(explanation).toMatchObject({ extraPenalty: 0, gained: [], displaced: { length: 1 } });
});

test("a page that no layout can help is told which setting is in the way", () => {
  const pages = [{ path: "/a" }, { path: "/a/b", limit: 1 }];
  expect(explain({ settings: { promotions: [] }, pages }, "/a/b")).toMatchObject({
    verdict: "impossible",
    extraPenalty: null,
    remedies: [{ setting: "promotions", from: [], to: [1] }],
  });
});

test("a page kept out by required limits is told which, and no others", () => {
  const pages = [
    { path: "/a", limit: 1, required: true },
    { path: "/b", limit: 1, penalty: 900 },
    { path: "/c", limit: 5, required: true },
  ];
  expect(explain({ settings: { homeWidth: 2 }, pages }, "/b")).toMatchObject({
    verdict: "blocked",
    blockedBy: ["/a"],
    remedies: [{ setting: "homeWidth", from: 2, to: 3 }],
    conflicts: [],
  });
});

test("a page that meets its limit, or has none, costs nothing", () => {
  const plan = { pages: [{ path: "/a/", limit: 1 }, { path: "/b" }] };
  const free = { extraPenalty: 0, displaced: [] };
  expect(explain(plan, "/a/")).toMatchObject({ verdict: "met", depth: 1, ...free });
  expect(explain(plan, "/b")).toMatchObject({ verdict: "no-limit", limit: null, ...free });
});

test("a page is found by any of its spellings, and a wrong one is refused with a hint", () => {
  const plan = { pages: [{ path: "/study/apply/" }, { path: "/study/fees/" }] };
  for (const path of ["study/apply", "https://www.example.org/study/apply/index.html#top"]) {
    expect(explain(plan, path).path).toBe("/study/apply/");
  }
  expect(() => explain(plan, "/Apply")).toThrow("no page /Apply. Did you mean /study/apply/?");
  expect(() => explain(plan, "/study")).toThrow("/study/ has no page of its own");
});

test("progress only rises, and ends at 1", () => {
  const fractions = [];
  explain(paper, "/p2", { onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions[0]).toBeLessThan(1);
  expect(fractions.at(-1)).toBe(1);
});

test.each([
  ["cancelled", { isCancelled: () => true }],
  ["time", { timeLimit: 1e-9 }],
])("it claims nothing once it is stopped: %s", (stopped, options) => {
  expect(explain(paper, "/p2", { result: solve(paper), ...options })).toMatchObject({
    verdict: "unknown",
    extraPenalty: null,
    proven: false,
    stopped,
  });
});

test("figures that rest on an unproven layout are not called proven", () => {
  const result = { ...solve(paper), optimal: false, stopped: "memory" };
  expect(explain(paper, "/p3", { result })).toMatchObject({
    extraPenalty: 1,
    proven: false,
    stopped: "memory",
  });
});

test("a time limit that is no number of seconds is refused", () => {
  expect(() => explain(paper, "/p2", { timeLimit: -1 })).toThrow(/time/i);
});
