import { expect, test } from "vitest";
import { solve } from "@/lib/solver/solve";

const menuOf = ({ children }) =>
  children.map(({ label, place }) => (place ? `${label} (${place})` : label));
const pagesAt = (...paths) => paths.map((path) => ({ path }));

test("a footer entry moves to home with all beneath it, even from a section that is left out", () => {
  const pages = [
    { path: "/old", place: "none", limit: 2, penalty: 7 },
    { path: "/old/notes" },
    { path: "/old/legal", place: "footer", limit: 1 },
    { path: "/old/legal/cookies" },
    { path: "/study" },
  ];
  const result = solve({ settings: { defaultLimit: 2 }, pages });
  expect(menuOf(result.tree)).toEqual(["Study", "Legal (footer)"]);
  expect(result).toMatchObject({
    unlisted: ["/old", "/old/notes"],
    missed: ["/old"],
    penalty: 7,
    limits: 4,
  });
});

test("a menu stretches to hold all its entries, or not at all", () => {
  const pages = pagesAt("/a", "/b", "/c", "/d", "/e");
  const sizes = [1, 2].map(
    (stretch) => solve({ settings: { homeWidth: 3, stretch }, pages }).tree.children.length,
  );
  expect(sizes).toEqual([3, 5]);
});

test("a link takes a place, and is named after its target or its host", () => {
  const pages = [
    { path: "/study/", title: "Study with us" },
    { path: "/again", link: "/study", opens: true },
    { path: "/shop", link: "https://www.shop.example.org/basket", place: "utility" },
    { path: "/study/fees" },
    { path: "/study/home", link: "/study/" },
  ];
  const [study, again, shop] = solve({ pages }).tree.children;
  expect(again).toMatchObject({ kind: "link", path: "/again", link: "/study", opens: true });
  expect([menuOf(study), shop.label]).toEqual([["Fees", "Study with us"], "shop.example.org"]);
});

test.each([
  [{ pages: [{ path: "/a", link: "/b" }, { path: "/a/c" }] }, /\/a is a link.*\/a\/c/],
  [
    { settings: { stretch: -1 }, pages: [] },
    /settings\.stretch: A stretch is a whole number from 0/,
  ],
  [{ pages: [{ path: "/a", place: "sidebar" }] }, /Page 1 \(\/a\), place:.*footer.*"sidebar"/],
  [{ pages: [{ path: "/a", link: "javascript:alert(1)" }] }, /Page 1 \(\/a\), link:.*javascript/],
  [{ settings: { maxChanges: 51 }, pages: [] }, /settings\.maxChanges:.*0 to 50/],
  [{ settings: { clickCost: 0.001 }, pages: [] }, /settings\.clickCost:.*steps of 0\.01/],
])("%j is refused with its cause and place", (plan, message) => {
  expect(() => solve(plan)).toThrow(message);
});
