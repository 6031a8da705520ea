import fc from "fast-check";
import { expect, test } from "vitest";
import { listEntries, trailOf } from "@/lib/plan/entries";
import { solve } from "@/lib/solver/solve";
import { checkResult } from "@/tests/support/checker";
import { runs } from "@/tests/support/runs";

const titled = (titles) => titles.map((title, index) => ({ path: `/p${index}`, title }));

/** The main menu, when its one other place goes to a page that must stand there. */
function nameOf(pages, settings = {}) {
  const first = { path: "/first", title: "Apply", limit: 1 };
  const plan = { settings: { homeWidth: 2, ...settings }, pages: [first, ...pages] };
  return solve(plan).tree.children[1].title;
}

test.each([
  ["Fees & Housing", ["Fees", "Housing"]],
  ["Fees, Grants & Housing", ["Fees", "Grants", "Housing"]],
  ["Fees – Housing", ["Fees", "Food", "Grants", "Housing"]],
  ["8 weeks – 11 weeks", ["8 weeks", "9 weeks", "10 weeks", "11 weeks"]],
  ["2024 – 2021", ["2024", "2023", "2022", "2021"]],
  ["March 2024 – June 2024", ["March 2024", "April 2024", "May 2024", "June 2024"]],
  ["Ärzte – Bücher", ["Ärzte", "Bahn", "Bau", "Bücher"]],
  ["Parking, Fees & more", ["Parking", "Fees", "Visas", "Sport"]],
  ["Parking", ["Parking permits", "Parking fines", "Parking"]],
  ["Get help & Get started", ["Get help", "Get started"]],
  ["How to apply & How to pay", ["How to apply", "How to pay"]],
  ["Rules for the safe use of… & Fees", ["Rules for the safe use of ladders", "Fees"]],
])("a menu is named %j when it holds %j", (name, titles) => {
  expect(nameOf(titled(titles))).toBe(name);
});

test("titles in no order are named by the most visited", () => {
  const pages = titled(["Parking", "Fees", "Visas", "Sport"]);
  pages[3].visits = 900;
  pages[2].visits = 500;
  expect(nameOf(pages)).toBe("Visas, Sport & more");
});

test("a topic that fills two menus is said once in each, with what tells them apart", () => {
  const pages = titled(["art", "law", "maths", "music"].map((name) => `School library ${name}`));
  const { tree } = solve({ settings: { homeWidth: 2, menuWidth: 2 }, pages });
  expect(tree.children.map(({ title }) => title)).toEqual([
    "School library: art & law",
    "School library: maths & music",
  ]);
});

test("in the free layout, a menu of one folder's pages takes that folder's name", () => {
  const paths = ["/student-life/clubs", "/student-life/sport", "/student-life/food/halls"];
  const pages = paths.map((path) => ({ path }));
  expect(nameOf(pages, { layout: "free" })).toBe("Student life");
});

test("menus hold neighbours in the site's own order", () => {
  const titles = [..."QWERTYUIOPASDFGHJKLZXCVBNM"];
  const { tree } = solve({ settings: { homeWidth: 3, menuWidth: 4 }, pages: titled(titles) });
  const pages = listEntries(tree).filter(({ entry }) => entry.kind === "page");
  expect(pages.map(({ entry }) => entry.title)).toEqual(titles);
});

test("whatever the titles, names are short, whole characters, and never twice in a menu", () => {
  const title = fc.oneof(
    fc.constantFrom("Overview", "Overview & Fees", "Fees", "–", "😀".repeat(40)),
    fc.string({ unit: "grapheme", maxLength: 80, size: "max" }).filter((t) => !t.includes("\0")),
  );
  const titles = fc.array(title, { maxLength: 40, size: "max" });
  const layouts = fc.constantFrom("sections", "free");
  fc.assert(
    fc.property(titles, fc.integer({ min: 2, max: 5 }), layouts, (titles, menuWidth, layout) => {
      const plan = { settings: { layout, homeWidth: 3, menuWidth }, pages: titled(titles) };
      const result = solve(plan);
      expect(checkResult(plan, result)).toEqual([]);
      for (const { entry } of listEntries(result.tree)) {
        if (entry.kind !== "menu") continue;
        expect(entry.title.length).toBeLessThan(100);
        expect(entry.title.isWellFormed()).toBe(true);
      }
    }),
    runs(100),
  );
});

test("no menu has the name of one that a visitor passed on the way to it", () => {
  const pages = Array.from({ length: 200 }, (_, index) => ({
    path: `/study/p${index}`,
    visits: index % 7 === 0 ? 1 : 5000,
  }));
  const { tree } = solve({ settings: { layout: "free", menuWidth: 3 }, pages });
  for (const placement of listEntries(tree)) {
    const names = trailOf(placement).map(({ title }) => title);
    expect(new Set(names).size).toBe(names.length);
  }
});
