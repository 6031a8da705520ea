import { expect, it } from "vitest";
import { foldPlaces } from "@/lib/analysis/menus/fold-places";
import { outlineOf } from "@/lib/analysis/menus/outline";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";

it("puts each place under a heading that adds a level and no click", () => {
  const plan = parsePlan({
    pages: [
      { path: "/privacy", place: "footer" },
      { path: "/news/" },
      { path: "/news/prizes", place: "list" },
      { path: "/news/press" },
      { path: "/thanks", place: "none", limit: 3 },
    ],
  });
  const result = solve(plan);
  const { entries } = foldPlaces(outlineOf(plan, result.tree, undefined), plan, result);

  expect([...entries.values()].map(({ level, title }) => `${level} ${title}`)).toEqual([
    "0 Home",
    "1 News",
    "2 Press",
    "2 Listed on the page",
    "3 Prizes",
    "1 Footer",
    "2 Privacy",
    "1 Not in the navigation",
    "2 Thanks",
  ]);
  expect(["/news/prizes", "/privacy"].map((path) => entries.get(path).depth)).toEqual([2, 1]);
  expect(entries.get("/thanks")).toMatchObject({ missed: true, parent: { missedBeneath: 1 } });
});
