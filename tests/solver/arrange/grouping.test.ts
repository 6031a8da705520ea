import fc from "fast-check";
import { expect, test } from "vitest";
import { isPredictable } from "@/bench/menus/predictable";
import { listEntries } from "@/lib/plan/entries";
import { solve } from "@/lib/solver/solve";
import { checkResult } from "@/tests/support/checker";
import { smallPlans } from "@/tests/support/small-plans";
import { runs } from "@/tests/support/runs";

const sketch = ({ label, children }) =>
  children.length > 0 ? `${label}(${children.map(sketch).join(", ")})` : label;
function menusOf(rows, homeWidth, menuWidth = 4) {
  const pages = rows.map((row, index) => ({
    path: `/${index}`,
    ...(row.label ? row : { label: row }),
  }));
  return solve({ settings: { homeWidth, menuWidth, grouping: "names" }, pages }).tree.children;
}
const sketched = (...input) => menusOf(...input).map(sketch);

test("entries that share a topic go under its name", () => {
  expect(
    sketched(["Parking permits", "Maps", "Parking fines", "Bus passes", "Bus routes"], 3),
  ).toEqual(["Maps", "Parking(Parking permits, Parking fines)", "Bus(Bus passes, Bus routes)"]);
});

test("one menu of the least visited is More", () => {
  expect(sketched(["Maps", "Jobs", { label: "Fees", visits: 90 }, "Sport"], 3)).toEqual([
    "Maps",
    "Fees",
    "More(Jobs, Sport)",
  ]);
});

test("many go into ranges of the alphabet, cut between letters, beside those that stand out", () => {
  const subjects = [
    "Law",
    "Art",
    "Music",
    "Biology",
    "Physics",
    "Chemistry",
    "Maths",
    { label: "Nursing", visits: 50 },
  ];
  expect(sketched(subjects, 3)).toEqual([
    "Nursing",
    "A–L(Art, Biology, Chemistry, Law)",
    "M–P(Maths, Music, Physics)",
  ]);
});

test("years, months and versions stand in their own order", () => {
  expect(sketched(["2021", "2018", "2023", "2019", "2022", "2020"], 2, 3)).toEqual([
    "2018–2020(2018, 2019, 2020)",
    "2021–2023(2021, 2022, 2023)",
  ]);
  expect(sketched(["April", "February", "January", "March"], 4)).toEqual([
    "January",
    "February",
    "March",
    "April",
  ]);
  expect(sketched(["1.10", "1.2", "1.9"], 4)).toEqual(["1.2", "1.9", "1.10"]);
  expect(sketched(["2024", "2023", "2022"], 4)).toEqual(["2024", "2023", "2022"]);
});

test("Chinese labels have no alphabet, so each menu lists what it holds", () => {
  const names = menusOf(["数学", "物理", "化学", "历史", "地理", "音乐"], 2, 3).map(
    ({ label }) => label,
  );
  expect(names).toEqual(["数学, 物理 & 化学", "历史, 地理 & 音乐"]);
});

test("where the limits allow no such name, they are kept and the menu is one to check", () => {
  // The two pages with no limit must share the last place, and they stand at both ends of the alphabet.
  const bound = ["Bursaries and grants", "Libraries and archives", "Research degrees"].map(
    (label) => ({ label, limit: 2 }),
  );
  const menus = menusOf(["Accommodation on campus", ...bound, "Zoology field station"], 2, 2);
  expect(menus.flatMap((menu) => menu.children).filter(({ kind }) => kind === "page")).toHaveLength(
    3,
  );
  expect(menus.some(({ toCheck }) => toCheck)).toBe(true);
});

test("the same limits are kept and the same promotions made, and a menu is predictable or says so", () => {
  const promotedIn = ({ tree }) =>
    listEntries(tree)
      .flatMap(({ entry }) => (entry.promoted ? entry.path : []))
      .sort();
  fc.assert(
    fc.property(smallPlans({ maxPages: 70, steered: true }), (byClicks) => {
      const plan = { ...byClicks, settings: { ...byClicks.settings, grouping: "names" } };
      const [before, result] = [solve(byClicks), solve(plan)];
      expect(checkResult(plan, result)).toEqual([]);
      expect([result.missed, promotedIn(result)]).toEqual([before.missed, promotedIn(before)]);
      for (const { entry, parent } of listEntries(result.tree)) {
        if (entry.kind === "menu" && !entry.toCheck)
          expect(isPredictable(entry, parent.entry), sketch(parent.entry)).toBe(true);
      }
    }),
    runs(80),
  );
});
