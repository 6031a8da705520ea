import { expect, test } from "vitest";
import { clicksOf, sideBySide } from "@/lib/analysis/figures/figures";
import { parsePlan } from "@/lib/plan/parse";
import { menu, page } from "../support/layouts";

const plan = parsePlan({
  pages: [
    { path: "/", visits: 1000 },
    { path: "/study/", owner: "Registry", limit: 1, visits: 0 },
    { path: "/study/apply", limit: 1, penalty: 0.1, visits: 7 },
    { path: "/study/fees", owner: "Finance", limit: 2, penalty: 0.2, required: true, visits: 2 },
  ],
});
const layout = page("/", page("/study/", menu("More", page("/study/apply"), page("/study/fees"))));

const scoreOf = (under, clicks) => sideBySide(under, [clicks]).figures[0];

test("a layout is scored by its limits, its penalty and its visitors' clicks", () => {
  expect(scoreOf(plan, clicksOf(layout))).toMatchObject({
    pages: 4,
    limits: 3,
    met: 1,
    conflicts: 1,
    cents: 30,
    averageClicks: (1 * 1 + 7 * 3 + 2 * 3) / 10,
    histogram: [1, 1, 0, 2],
  });
});

test("pages count for the owner that they inherit, and unowned ones come last", () => {
  expect(scoreOf(plan, clicksOf(layout)).owners).toMatchObject([
    { owner: "Finance", pages: 1, met: 0, cents: 20, averageClicks: 3 },
    { owner: "Registry", pages: 2, met: 1, cents: 10 },
    { owner: undefined, pages: 1, limits: 0, averageClicks: undefined },
  ]);
});

test("another plan's layout is matched however it spells paths, and a page it lacks is missed", () => {
  const other = page("/", page("/study/index.html", page("/study/fees/")), page("/extra"));
  expect(scoreOf(plan, clicksOf(other))).toMatchObject({ absent: 1, met: 2, cents: 10 });
});

test("the default limit counts", () => {
  const loose = parsePlan({ settings: { defaultLimit: 1 }, pages: [{ path: "/study/apply" }] });
  expect(scoreOf(loose, clicksOf(layout))).toMatchObject({ limits: 1, met: 0, cents: 100 });
});
