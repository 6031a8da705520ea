import { expect, test } from "vitest";
import { curveOf, describeResult, summarise } from "@/lib/analysis/figures/summary";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";
import { page } from "../support/layouts";

const proven = { penalty: 12.5, promotions: 2, optimal: true, lowerBound: 12.5 };
const say = (counts) =>
  describeResult({ ...proven, limits: 150, missed: 7, conflicts: 0, ...counts });

test("a proven result claims the least penalty, and not the most limits met", () => {
  expect(say({})).toBe(
    "143 of 150 limits met. The total penalty, 12.5, is proven the least that these settings and any required limits allow.",
  );
  expect(say({ limits: 1, missed: 0 })).toMatch(/^1 of 1 limit met\./);
});

test("an unproven result says why it stopped, and gives the lower bound", () => {
  expect(say({ optimal: false, stopped: "time", lowerBound: 9 })).toBe(
    "143 of 150 limits met. The search reached its time limit, so a better layout may exist. " +
      "This one's penalty is 12.5, and the best layout's is at least 9.",
  );
  expect(say({ optimal: false, stopped: "memory" })).toMatch(/memory limit.* is no lower\.$/);
  expect(say({ optimal: false, stopped: "cancelled", missed: 0 })).toBe(
    "150 of 150 limits met. The search was stopped, so a layout with fewer promotions or clicks may exist.",
  );
});

test("a plan with no limits is not said to meet them", () => {
  expect(say({ limits: 0, missed: 0 })).toMatch(
    /^No page has a limit yet\. Give the pages that matter a limit/,
  );
});

test("conflicts come first, and are called impossible only when that is proven", () => {
  expect(say({ conflicts: 2 })).toMatch(/^2 required limits cannot be met within these settings/);
  expect(say({ conflicts: 1, optimal: false })).toMatch(/^1 required limit is not met in the best/);
});

test("a summary counts a result's lists and leaves out its tree", () => {
  const result = { ...proven, limits: 3, missed: ["/a", "/b"], conflicts: ["/a"], tree: page("/") };
  expect(summarise(result)).toEqual({ ...proven, limits: 3, missed: 2, conflicts: 1 });
});

test("with decisions, it claims the least only under them", () => {
  const plan = parsePlan({
    settings: { promotions: [1] },
    pages: [{ path: "/a/" }, { path: "/a/b", limit: 1 }],
    decisions: [{ kind: "move", path: "/a/b", to: "/a/" }],
  });
  expect(describeResult(summarise(solve(plan), plan))).toMatch(
    /least that these settings and decisions/,
  );
});

test("a headline never sets two numbers side by side, where they would read as a decimal", () => {
  const curve = [5, 0].map((penalty, changes) => ({ changes, penalty, clicks: 0 }));
  expect(say({ limits: 4, missed: 0, penalty: 0, changes: 1, clicks: 0, curve })).toMatch(
    /^1 change cuts the penalty from 5 to 0, with 4 of 4 limits met\. /,
  );
});

test("the curve gains nothing from the changes that are left out as too small", () => {
  const visits = { "/a/b/busy": 5_000, "/a/b/quiet": 20, "/a/b/idle": 10 };
  const plan = parsePlan({
    settings: { layout: "improve", makeRoom: "grow", worthwhile: true, promotions: [3] },
    pages: ["/a/", "/a/b/", ...Object.keys(visits)].map((path) => ({ path, visits: visits[path] })),
  });
  const result = solve(plan);
  expect(result).toMatchObject({ changes: [{ path: "/a/b/busy" }], leftOut: { small: 2 } });
  expect(curveOf(summarise(result, plan)).points.at(-1)).toMatchObject({
    changes: 1,
    clicks: result.clicks,
  });
});
