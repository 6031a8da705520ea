import fc from "fast-check";
import { expect, test } from "vitest";
import { findConflict } from "@/lib/analysis/conflicts/conflicts";
import { solve } from "@/lib/solver/solve";
import { improvePlans, smallPlans } from "@/tests/support/small-plans";
import { runs } from "@/tests/support/runs";

/** Asks the solver about the whole plan, where findConflict asks about a skeleton of it. */
function canHold(plan, paths) {
  const pages = plan.pages.map((page) => ({ ...page, required: paths.includes(page.path) }));
  return solve({ ...plan, pages }).conflicts.length === 0;
}

/** What each remedy that concerns one page gives it. */
const EDITS = {
  sectionWidth: (menuWidth) => ({ menuWidth }),
  pinned: () => ({ pinned: false }),
  neverPromote: () => ({ neverPromote: false }),
  place: () => ({ place: "menu" }),
  footer: () => ({ place: "utility" }),
};

function applying(plan, { setting, path }, value) {
  if (!path) return { ...plan, settings: { ...plan.settings, [setting]: value } };
  const pages = plan.pages.map((page) =>
    page.path === path ? { ...page, ...EDITS[setting](value) } : page,
  );
  return { ...plan, pages };
}

const anyPlans = fc.oneof(
  smallPlans({ maxPages: 16, requiredOneIn: 2 }),
  smallPlans({ maxPages: 16, requiredOneIn: 2, steered: true }),
  improvePlans({ maxPages: 16, maxChanges: 4 }),
);

const crowdedHome = {
  settings: { homeWidth: 3 },
  pages: [
    ...Array.from({ length: 30 }, (_, index) => ({ path: `/p${index}`, limit: 4, required: true })),
    ...["/a", "/b", "/c"].map((path) => ({ path, limit: 1, required: true })),
  ],
};

test("the set conflicts, each of its limits is needed for that, and each remedy works", () => {
  const settings = new Set();
  fc.assert(
    fc.property(anyPlans, (plan) => {
      const { verdict, paths, remedies, proven } = findConflict(plan);
      expect(proven).toBe(true);
      expect(verdict).toBe(solve(plan).conflicts.length > 0 ? "conflict" : "none");
      expect(canHold(plan, paths)).toBe(verdict === "none");
      for (const index of paths.keys()) expect(canHold(plan, paths.toSpliced(index, 1))).toBe(true);

      for (const remedy of remedies) {
        settings.add(remedy.setting);
        expect(solve(applying(plan, remedy, remedy.to)).conflicts).toEqual([]);
        if (typeof remedy.to !== "number") continue;
        expect(solve(applying(plan, remedy, remedy.to - 1)).conflicts).not.toEqual([]);
      }
    }),
    runs(600),
  );
  expect(settings).toEqual(
    new Set([
      "homeWidth",
      "menuWidth",
      "promotions",
      "layout",
      "maxChanges",
      "makeRoom",
      ...Object.keys(EDITS),
    ]),
  );
});

test("it picks the few tight limits out of many loose ones", () => {
  expect(findConflict(crowdedHome)).toMatchObject({
    verdict: "conflict",
    paths: ["/a", "/b", "/c"],
    remedies: [{ setting: "homeWidth", from: 3, to: 4 }],
  });
});

test("a plan with no required limits has no conflict", () => {
  expect(findConflict({ pages: [] })).toMatchObject({ verdict: "none", paths: [], proven: true });
});

test("whenever it is cancelled, the set that it names still conflicts", () => {
  const verdicts = new Set();
  for (let patience = 0; patience < 15; patience++) {
    let asked = 0;
    const conflict = findConflict(crowdedHome, { isCancelled: () => asked++ >= patience });
    verdicts.add(conflict.verdict);
    expect(conflict).toMatchObject({ proven: false, stopped: "cancelled" });
    expect(canHold(crowdedHome, conflict.paths)).toBe(conflict.verdict === "unknown");
  }
  expect(verdicts).toEqual(new Set(["unknown", "conflict"]));
});
