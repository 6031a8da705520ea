import { expect, test } from "vitest";
import { describeTrail, listOpen, outlineOf } from "@/lib/analysis/menus/outline";
import { reviewOf } from "@/lib/analysis/today/review";
import { parsePlan } from "@/lib/plan/parse";
import { menu, page, section, sketch } from "../support/layouts";

const plan = parsePlan({
  pages: [
    { path: "/study/", owner: "Registry" },
    { path: "/study/fees", limit: 2, penalty: 9 },
    { path: "/study/halls", limit: 1, required: true },
    { path: "/study/apply", limit: 1 },
    { path: "/empty/", linkless: true },
  ],
});
const tree = page(
  "/",
  section("/empty/"),
  page("/study/", menu("Fees – Halls", page("/study/fees"), page("/study/halls"))),
  { ...page("/study/apply"), promoted: true },
);
const holds = { sample: ["/study/fees", "/study/halls"], count: 2 };
const choices = {
  menus: [{ section: "/study/", holds, title: "Costs", order: ["/study/halls", "/study/fees"] }],
};

test("an outline shows the chosen names and order, and no empty heading", () => {
  const { home, entries } = outlineOf(plan, tree, choices);
  expect(sketch(home)).toBe("Home(Study(Costs(Halls Fees)) Apply)");
  expect(home.children.map(({ position }) => position)).toEqual([0, 1]);
  expect(describeTrail(entries.get("/study/fees"))).toBe("Home › Study › Costs");
});

test("entries are marked, and a menu knows what is beneath it", () => {
  const { entries } = outlineOf(plan, tree, undefined);
  expect([...entries.values()].map(({ marks }) => marks.join())).toEqual([
    "",
    "",
    "generated",
    "missed",
    "missed",
    "promoted",
  ]);
  expect(entries.get("/study/")).toMatchObject({ pagesBeneath: 2, missedBeneath: 2 });
});

test("ids do not change when a menu is renamed or reordered", () => {
  const ids = (menuChoices) => new Set(outlineOf(plan, tree, menuChoices).entries.keys());
  expect(ids(choices)).toEqual(ids(undefined));
});

test("only what is in open menus is listed", () => {
  const rows = listOpen(outlineOf(plan, tree, choices).home, ({ depth }) => depth < 2);
  expect(rows.map(({ title }) => title)).toEqual(["Home", "Study", "Costs", "Apply"]);
});

test("missed pages come required first, each with the owner that it inherits", () => {
  expect(reviewOf(plan, tree).missedPages(outlineOf(plan, tree, undefined))).toMatchObject([
    { title: "Halls", owner: "Registry", limit: 1, clicks: 3, required: true },
    { title: "Fees", owner: "Registry", limit: 2, clicks: 3, penalty: 9 },
  ]);
});

test("today and the planned layout are scored under the same limits", () => {
  expect(reviewOf(plan, tree).againstToday()).toMatchObject({
    today: { met: 1, cents: 200 },
    planned: { met: 1, cents: 1000 },
  });
});
