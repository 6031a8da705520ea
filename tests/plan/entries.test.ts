import { expect, it } from "vitest";
import { listEntries, placementsByPath, trailOf, visibleTree } from "@/lib/plan/entries";

const entry = (kind, title, ...children) => ({ kind, title, path: `/${title}`, children });
const tree = entry(
  "page",
  "home",
  entry("menu", "emptied", entry("section", "a"), entry("section", "b")),
  entry("section", "c", entry("page", "d")),
);
const titles = (entries) => entries.map(({ title }) => title);

it("finds a page's depth and trail", () => {
  const placement = placementsByPath(tree).get("/d");
  expect(placement.depth).toBe(2);
  expect(titles(trailOf(placement))).toEqual(["home", "c", "d"]);
});

it("hides the headings that lead to no page, and moves nothing else", () => {
  const visible = listEntries(visibleTree(tree)).map((placement) => placement.entry);
  expect(titles(visible)).toEqual(["home", "c", "d"]);
});
