import { expect, test } from "vitest";
import { buildPageTree } from "@/lib/editing/page-tree";
import { withUnsolvedEdits } from "@/lib/editing/unsolved-edits";
import { listOpen } from "@/lib/navigation/entry";
import { navigationOf } from "@/lib/navigation/navigation";
import { parsePlan } from "@/lib/plan/parse";
import { titleOf } from "@/lib/plan/topic-tree";
import { solve } from "@/lib/solver/solve";

const plan = parsePlan({
  pages: ["/", "/a/", "/a/x", "/a/y", "/b/", "/c"].map((path) => ({ path })),
});
const solved = { plan, result: solve(plan) };
const edited = (pages) =>
  withUnsolvedEdits(
    solved,
    buildPageTree("/", new Map(pages.map((page) => [page.path, page]))),
    titleOf,
  );

test("a result whose pages have had no edits is left as it is", () => {
  expect(edited(plan.pages)).toBe(solved);
});

test("new, renamed, moved and deleted pages show before the next solve", () => {
  const draft = edited([
    { path: "/" },
    { path: "/a/", title: "Arts" },
    { path: "/a/x", parent: "/b/" },
    { path: "/b/" },
    { path: "/c", place: "footer" },
    { path: "/new/", title: "New", planned: true, linkless: true },
  ]);
  const { home } = navigationOf(draft.plan, draft.result, { keepsEmpty: true });
  expect(listOpen(home).map(({ level, label }) => `${level} ${label}`)).toEqual([
    "0 Home",
    "1 Arts",
    "1 B",
    "2 X",
    "1 New",
    "1 Footer",
    "2 C",
  ]);
  expect(solved.result).toEqual(solve(plan));
});
