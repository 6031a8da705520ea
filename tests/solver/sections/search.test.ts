import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parsePlan } from "@/lib/plan/parse";
import { bundleSizes } from "@/lib/solver/sections/knapsack/symmetry";
import { scorePlan, solve } from "@/lib/solver/solve";
import { bruteForce } from "@/tests/support/brute-force";
import { checkResult } from "@/tests/support/checker";
import { smallPlans } from "@/tests/support/small-plans";
import { plainSearch } from "./plain-search";
import { crowdedPlan, crowdedPlans, planOf } from "./plans";
import { runs } from "@/tests/support/runs";

function optimumOf(plan) {
  const result = solve(plan, { timeLimit: 120 });
  expect(checkResult(plan, result)).toEqual([]);
  expect(result.optimal).toBe(true);
  const { conflicts, penalty, promotions } = result;
  return { conflicts: conflicts.length, penalty, promotions };
}

describe("the short cuts lose nothing", () => {
  test("the plain search that they are held against agrees with the brute force", () => {
    fc.assert(
      fc.property(smallPlans({ maxPages: 6 }), (plan) => {
        expect(bruteForce(plan)).toMatchObject(plainSearch(plan));
      }),
    );
  });

  test("on crowded plans", () => {
    fc.assert(
      fc.property(crowdedPlans(130), (plan) => {
        expect(optimumOf(plan)).toEqual(plainSearch(plan));
      }),
      runs(20),
    );
  });

  test.each([[[]], [[1]], [[2, 1]]])(
    "on many identical sections, with promotions %j",
    (promotions) => {
      // Sixty subsections of three kinds, each with two pages.
      const plan = planOf({ homeWidth: 3, menuWidth: 3, promotions }, 180, (index) => {
        const [subsection, page] = [Math.floor(index / 3), index % 3];
        const path = page === 0 ? `/a/s${subsection}` : `/a/s${subsection}/p${page}`;
        return { path, limit: 3 + page, penalty: 1 + ((subsection + page) % 3) };
      });
      expect(optimumOf(plan)).toEqual(plainSearch(plan));
    },
  );

  test("bundles of identical children can be dealt into heaps of any sizes", () => {
    fc.assert(
      fc.property(fc.array(fc.nat(300), { minLength: 1, maxLength: 6 }), (heaps) => {
        const lacking = [...heaps];
        const count = heaps.reduce((sum, heap) => sum + heap);
        for (const size of bundleSizes(count, heaps.length).toReversed()) {
          lacking[lacking.indexOf(Math.max(...lacking))] -= size;
        }
        expect(lacking).toEqual(heaps.map(() => 0));
      }),
    );
  });

  test("on limits beyond the first horizon", () => {
    for (let seed = 1; seed <= 6; seed++) {
      // One page for each limit fills a chain of menus, so the far limits bind.
      const settings = { homeWidth: 2, menuWidth: 2, promotions: seed % 2 ? [1] : [] };
      const plan = crowdedPlan({ seed, size: 7, settings, limits: [9, 11], penalty: "varied" });
      for (let limit = 1; limit <= 8; limit++)
        plan.pages.push({ path: `/c${limit}`, limit, penalty: 40 });
      const optimum = optimumOf(plan);
      expect(optimum).toEqual(plainSearch(plan));
      expect(optimum.penalty).toBeGreaterThan(0);
    }
  });
});

describe("arithmetic is exact", () => {
  /** Fills all but one place at each depth, down to the depth before `last`. */
  const chain = (width, last) =>
    Array.from({ length: (last - 1) * (width - 1) }, (_, index) => ({
      path: `/c${index}`,
      limit: 1 + Math.floor(index / (width - 1)),
      penalty: 1000,
    }));

  test.each([
    [2, "free"],
    [2, "sections"],
    [30, "sections"],
  ])("100 clicks deep, at width %i in the %s layout, one page too many misses", (width, layout) => {
    const settings = { layout, homeWidth: width, menuWidth: width, promotions: [] };
    const last = Array.from({ length: width }, (_, index) => ({
      path: `/last${index}`,
      limit: 100,
      penalty: 5 + index,
    }));
    const pages = [...chain(width, 100), ...last];
    expect(optimumOf({ settings, pages }).penalty).toBe(0);

    // The cheapest of the last gives its place to a menu that holds it and the extra page.
    const extra = [{ path: "/more", penalty: 0.01, limit: 100 }];
    expect(optimumOf({ settings, pages: [...pages, ...extra] }).penalty).toBe(5.01);
  });

  test("subsections compete for the last places of a chain 100 clicks deep", () => {
    const subsections = [3, 9, 4, 7, 5, 8].flatMap((penalty, index) => [
      { path: `/s${index}` },
      { path: `/s${index}/page`, limit: 100, penalty },
    ]);
    const settings = { homeWidth: 2, menuWidth: 2, promotions: [] };
    // There are four places at 99 clicks. The sections that miss share one of them.
    const pages = [...chain(2, 98), ...subsections];
    expect(optimumOf({ settings, pages }).penalty).toBe(3 + 4 + 5);
  });

  test("one cent and one promotion still count among 250,000 required pages at the top penalty", () => {
    const plan = planOf({ homeWidth: 3, promotions: [1, 1] }, 249_999, (index) => ({
      path: `/s${index % 5}/t${index % 2}/p${index}`,
      limit: 1,
      required: true,
      penalty: index === 123_457 ? 1_000_000 : 999_999.99,
    }));
    // Home's one slot goes to the dearest page. No other promotion would save anything.
    const score = scorePlan(parsePlan(plan), { timeLimit: 120 });
    expect(score).toMatchObject({ optimal: true, promotions: 1 });
    expect(score.penalty).toBe((249_998 * 99_999_999) / 100);
    expect(score.conflicts.length).toBe(249_998);
    expect(score.missed.includes("/s2/t1/p123457")).toBe(false);
  });

  test("one required page outweighs a great many at the top penalty", () => {
    const plan = planOf({ layout: "free", homeWidth: 2, menuWidth: 400 }, 1001, (index) =>
      index === 0
        ? { path: "/required", limit: 1, required: true, penalty: 0 }
        : { path: `/p${index}`, limit: 2, penalty: 1_000_000 },
    );
    expect(optimumOf(plan)).toEqual({ conflicts: 0, penalty: 601_000_000, promotions: 0 });
  });
});

describe("awkward plans", () => {
  test("a plan with no pages costs nothing", () => {
    expect(solve({ pages: [] })).toMatchObject({ penalty: 0, optimal: true, limits: 0 });
  });

  test("a page 32 levels down is promoted to the main menu", () => {
    const plan = planOf({}, 32, (index) => ({
      path: "/a".repeat(index + 1),
      limit: index === 31 ? 1 : undefined,
    }));
    expect(optimumOf(plan)).toEqual({ conflicts: 0, penalty: 0, promotions: 1 });
  });

  test("a page with no limit is promoted if that lets the others fit exactly", () => {
    const pages = [
      { path: "/a/one", limit: 2 },
      { path: "/a/two", limit: 2 },
      { path: "/a/three" },
    ];
    const plan = { settings: { homeWidth: 2, menuWidth: 2, promotions: [1] }, pages };
    expect(optimumOf(plan)).toEqual({ conflicts: 0, penalty: 0, promotions: 1 });
  });

  test("a limit with no penalty is met where there is room", () => {
    const plan = planOf({ homeWidth: 2, menuWidth: 2 }, 6, (index) =>
      index === 0 ? { path: "/quiet", limit: 1, penalty: 0 } : { path: `/p${index}`, visits: 900 },
    );
    expect(solve(plan).missed).toEqual([]);
  });

  test("menus of the greatest width hold every page", () => {
    const settings = { homeWidth: 250_000, menuWidth: 250_000, defaultLimit: 2, promotions: [9] };
    const plan = planOf(settings, 3000, (index) => ({ path: `/s${index % 3}/p${index}` }));
    expect(optimumOf(plan)).toEqual({ conflicts: 0, penalty: 0, promotions: 0 });
  });
});

test("scorePlan gives the figures and missed pages of the whole result, every time", () => {
  fc.assert(
    fc.property(fc.oneof(smallPlans(), crowdedPlans(200)), (plan) => {
      const result = solve(plan);
      const { format, tree, ...score } = result;
      expect(scorePlan(parsePlan(plan))).toEqual(score);
      expect(solve(plan)).toEqual(result);
    }),
    runs(20),
  );
});
