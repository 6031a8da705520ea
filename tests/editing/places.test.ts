import { describe, expect, it } from "vitest";
import { giveAddress } from "@/lib/editing/add-page";
import { deletePages, withAllBeneath } from "@/lib/editing/delete-pages";
import { addLink } from "@/lib/editing/links";
import { looksLikeListing, makeList } from "@/lib/editing/listings";
import { setValuesOfAll } from "@/lib/editing/set-values";
import { edited, nodesAt, shapeOf, treeOf } from "./sites";

const SITE = "https://www.example.org";
const placesIn = (tree) => tree.nodes.map(({ page }) => page?.place);

describe("places", () => {
  const posts = Array.from({ length: 70 }, (_, index) => `/news/${index}`);

  it("makes a long section a list, but for what a planner has pinned or placed", () => {
    const tree = treeOf([
      "/news/",
      { path: "/news/top", pinned: true },
      { path: "/news/rss", place: "menu" },
      ...posts,
    ]);
    expect(looksLikeListing(tree.byPath.get("/news/"))).toBe(true);
    const after = edited(tree, makeList(tree.byPath.get("/news/")));
    expect(placesIn(after).slice(1, 5)).toEqual([undefined, undefined, "menu", "list"]);
    expect(looksLikeListing(after.byPath.get("/news/"))).toBe(false);
  });

  it("offers nothing for a section that has a width of its own", () => {
    const tree = treeOf([{ path: "/news/", menuWidth: 100 }, ...posts]);
    expect(looksLikeListing(tree.byPath.get("/news/"))).toBe(false);
  });

  it("moves a whole section to the footer in one piece, and leaves home alone", () => {
    const tree = treeOf(["/", "/legal/", "/legal/terms"]);
    const section = withAllBeneath(nodesAt(tree, "/legal/"));
    expect(placesIn(edited(tree, setValuesOfAll(section, { place: "footer" })))).toEqual([
      undefined,
      "footer",
      undefined,
    ]);
    expect(setValuesOfAll(nodesAt(tree, "/"), { place: "none", pinned: true })).toEqual([]);
  });
});

describe("links", () => {
  const tree = treeOf(["/study/", { path: "/study/fees/", title: "Fees" }, "/about/"]);
  const link = (target, title = "") =>
    addLink(tree, tree.byPath.get("/about/"), { title, target }, SITE);

  it.each([
    ["/study/fees", "/study/fees/"],
    [`${SITE}/study/fees/`, "/study/fees/"],
    ["/study/fees/#deadlines", "/study/fees/#deadlines"],
    [`${SITE}/prospectus.pdf`, `${SITE}/prospectus.pdf`],
    ["https://shop.example.net/study/", "https://shop.example.net/study/"],
  ])("reads the target %s", (target, expected) => {
    expect(link(target, "More").page.link).toBe(expected);
  });

  it.each([
    ["javascript:alert(1)", "A link is an address that starts with http"],
    ["//example.net/", "A link is an address that starts with http"],
    ["/nowhere", "The plan has no page at /nowhere."],
    ["https://example.net/", "Give it a title."],
  ])("refuses the target %s", (target, message) => {
    expect(() => link(target)).toThrow(message);
  });

  it("follows its target to a new address, and goes when its target is deleted", () => {
    const linked = edited(tree, link("/study/fees/").edits);
    const fees = linked.byPath.get("/study/fees/");
    const moved = edited(linked, giveAddress(linked, fees, "/fees/", SITE).edits);
    expect(moved.rows.get("/about/fees-link/").link).toBe("/fees/");
    expect(shapeOf(edited(linked, deletePages(linked, [fees], "keep")))).toBe("/(/study/ /about/)");
  });
});
