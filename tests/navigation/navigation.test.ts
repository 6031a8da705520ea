import { expect, test } from "vitest";
import { listMissedPages } from "@/lib/analysis/figures/missed-pages";
import { labelsAbove, listOpen } from "@/lib/navigation/entry";
import { navigationOf } from "@/lib/navigation/navigation";
import { parsePlan } from "@/lib/plan/parse";
import { solve } from "@/lib/solver/solve";
import { drawn, menu, navigationFor, page, section } from "../support/layouts";

const pages = [
  { path: "/study/", owner: "Registry" },
  { path: "/study/fees", limit: 2, penalty: 9 },
  { path: "/study/halls", limit: 1, required: true },
  { path: "/study/apply", limit: 1 },
  { path: "/empty/", linkless: true },
];
const tree = page(
  "/",
  section("/empty/"),
  page("/study/", menu("Fees – Halls", page("/study/fees"), page("/study/halls"))),
  { ...page("/study/apply"), promoted: true },
);
const holds = { sample: ["/study/fees", "/study/halls"], count: 2 };
const choice = {
  section: "/study/",
  holds,
  title: "Costs",
  order: ["/study/halls", "/study/fees"],
};
const solved = (input) => navigationOf(parsePlan(input), solve(input));

test.each([
  ["menuChoices", { menuChoices: { menus: [choice] } }],
  ["a decision", { decisions: [{ kind: "arrange", ...choice }] }],
])("it shows the name and the order that %s gives, and no empty heading", (_, chosen) => {
  const { home, entries } = navigationFor(tree, { pages, ...chosen });
  expect(drawn(home)).toBe("Home(Study(Costs(Halls Fees)) Apply)");
  expect(home.children.map(({ position }) => position)).toEqual([0, 1]);
  expect(labelsAbove(entries.get("/study/fees"))).toEqual(["Home", "Study", "Costs"]);
  expect(new Set(entries.keys())).toEqual(new Set(navigationFor(tree, { pages }).entries.keys()));
});

test("entries are marked, and a menu knows what is beneath it", () => {
  const { entries } = navigationFor(tree, { pages });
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

test("only what is in open menus is listed", () => {
  const rows = listOpen(navigationFor(tree, { pages }).home, ({ level }) => level < 2);
  expect(rows.map(({ label }) => label)).toEqual(["Home", "Study", "Fees – Halls", "Apply"]);
});

test("missed pages come required first, each with the owner that it inherits", () => {
  expect(listMissedPages(navigationFor(tree, { pages }))).toMatchObject([
    { title: "Halls", owner: "Registry", limit: 1, clicks: 3, required: true },
    { title: "Fees", owner: "Registry", limit: 2, clicks: 3, penalty: 9 },
  ]);
});

test("each place is under a group, which adds a level and no click", () => {
  const { home, entries } = solved({
    pages: [
      { path: "/privacy", place: "footer" },
      { path: "/news/" },
      { path: "/news/prizes", place: "list" },
      { path: "/news/press" },
      { path: "/thanks", place: "none", limit: 3 },
    ],
  });
  expect(drawn(home)).toBe(
    "Home(News(Press Listed on the page(Prizes)) Footer(Privacy) Not in the navigation(Thanks))",
  );
  expect(entries.get("/news/prizes")).toMatchObject({ clicks: 2, level: 3 });
  expect(entries.get("/thanks")).toMatchObject({ missed: true, parent: { missedBeneath: 1 } });
});

test("a shortcut is a plain link, and its page keeps its place and its sub-menu", () => {
  const { home, entries } = solved({
    settings: { layout: "improve" },
    pages: [
      { path: "/study/" },
      { path: "/study/apply/", limit: 1 },
      { path: "/study/apply/dates" },
    ],
  });
  expect(drawn(home)).toBe("Home(Study(Apply(Dates)) Apply)");
  expect(home.children[1]).toMatchObject({
    kind: "link",
    link: "/study/apply/",
    marks: ["promoted"],
  });
  expect(entries.get("/study/apply/")).toMatchObject({ kind: "page", clicks: 1, level: 2 });
  expect(labelsAbove(entries.get("/study/apply/dates"))).toEqual(["Home", "Apply"]);
});

test("a link that opens draws its target's sub-menu, unless it is inside that menu", () => {
  const site = (parent) =>
    drawn(
      solved({
        pages: [
          { path: "/a/" },
          { path: "/a/x" },
          { path: "/b/" },
          { path: "/l", parent, link: "/a/", opens: true, title: "Link" },
        ],
      }).home,
    );
  expect(site("/b/")).toBe("Home(A B(Link(X)))");
  expect(site("/a/")).toBe("Home(A(X Link) B)");
});
