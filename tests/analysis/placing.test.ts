import { expect, test } from "vitest";
import { Placings } from "@/lib/analysis/explain/placing";
import { placementsByPath } from "@/lib/plan/entries";
import { parsePlan } from "@/lib/plan/parse";
import { demandsOf } from "@/lib/rules/demands";
import { solve } from "@/lib/solver/solve";
import { SMALL_COLLEGE } from "@/tests/support/small-college";

function whyIn({ pages = [], settings = {}, decisions = undefined }, path) {
  const plan = parsePlan({
    pages: [...SMALL_COLLEGE.pages, ...pages],
    settings: { ...SMALL_COLLEGE.settings, ...settings },
    decisions,
  });
  const result = solve(plan);
  return new Placings(plan, result, demandsOf(plan)).why(
    path,
    placementsByPath(result.tree).get(path),
  );
}

const moved = (path, where) => ({ decisions: [{ kind: "move", path, ...where }] });
const added = (page) => ({ pages: [{ path: "/research/news", ...page }] });

test.each([
  ["/", {}, "It is the home page."],
  ["/study/", {}, "It stays at the top level of the site."],
  ["/research/labs", {}, "It stays in its section, “Research”."],
  ["/study/apply", {}, "It was lifted out of its section to meet its limit."],
  ["/study/grants", {}, "There is no room for everything in the menu of “Study”, so it is under"],
  ["/study/apply/form", { pages: [{ path: "/study/apply/form" }] }, "That section was lifted"],
  ["/study/apply", { settings: { layout: "improve" } }, "a shortcut here, which meets its limit"],
  ["/study/apply", { settings: { layout: "free" } }, "This layout ignores sections"],
  ["/research/news", added({ place: "footer" }), "It belongs in the footer"],
  ["/research/news", added({ place: "list" }), "It is listed on “Research”, not in a menu."],
  ["/research/news", added({ place: "none" }), "no menu or list links to"],
  ["/research/news", added({ pinned: true }), "It is pinned in the menu of “Research”."],
  ["/study/fees", moved("/study/fees", { to: "/research/" }), "The web team chose this place"],
  ["/study/fees", moved("/study/fees", { to: "/gone/" }), "It stays in its section, “Study”."],
  ["/research/", moved("/research/", { place: "none" }), "The web team took it out"],
  ["/research/labs", moved("/research/", { place: "none" }), "Its section is out of the"],
  ["/research/labs", moved("/research/", { place: "footer" }), "was placed by the web team."],
])("an owner is told why %s is where it is, with %j", (path, extras, words) => {
  expect(whyIn(extras, path)).toContain(words);
});
