import { expect, it } from "vitest";
import { buildTopicTree } from "@/lib/plan/topic-tree";

const treeOf = (pages, home = "/") =>
  buildTopicTree({ home, pages: pages.map((page) => (page.path ? page : { path: page })) });
const draw = ({ path, children }) =>
  children.length ? `${path}(${children.map(draw).join(" ")})` : path;
const shapeOf = (pages, home?) => draw(treeOf(pages, home).root);

it("files a page under the page of the folder above, however that is spelled", () => {
  expect(shapeOf(["/a/index.html", "/a/x", "/b", "/b/y"])).toBe("/(/a/index.html(/a/x) /b(/b/y))");
});

it("takes a.html for the page of folder a only where the folder has no other", () => {
  expect(shapeOf(["/a/x", "/a.html"])).toBe("/(/a.html(/a/x))");
  expect(shapeOf(["/a.html", "/a/", "/a/x"])).toBe("/(/a.html /a/(/a/x))");
});

it("keeps a folder with no page as a section, unless it holds just one entry", () => {
  expect(shapeOf(["/a/b/x", "/a/b/y", "/c/d/z"])).toBe("/(/a/b/(/a/b/x /a/b/y) /c/d/z)");
});

it("keeps a section that the plan lists, even with one entry", () => {
  expect(shapeOf([{ path: "/a/", linkless: true }, "/a/x"])).toBe("/(/a/(/a/x))");
});

it("leaves a folder in its place when a heading for it is listed later", () => {
  const pages = ["/a/x", "/a/y", "/b"];
  expect(shapeOf([...pages, { path: "/a/", linkless: true }])).toBe(shapeOf(pages));
});

it("moves a page to its parent, with what is beneath it", () => {
  expect(shapeOf(["/b", { path: "/a/x", parent: "/b/" }, "/a/x/y"])).toBe("/(/b(/a/x(/a/x/y)))");
});

it("files pages outside the home folder under home", () => {
  expect(shapeOf(["/en/a", "/about", "/"], "/en/")).toBe("/en/(/en/a /about /)");
});

it("hands owners down until a page names its own", () => {
  const pages = [{ path: "/a", owner: "A" }, "/a/x", { path: "/a/y", owner: "B" }, "/a/y/z"];
  expect(treeOf(pages).topics.map(({ owner }) => owner)).toEqual([undefined, "A", "A", "B", "B"]);
});

it("names a page that is listed twice, a missing parent and a loop", () => {
  expect(() => treeOf(["/a", "/a/"])).toThrow("/a and /a/ are the same page");
  expect(() => treeOf([{ path: "/a", parent: "/b" }])).toThrow("The parent of /a is /b");
  expect(() => treeOf([{ path: "/a", parent: "/a/b" }, "/a/b"])).toThrow("beneath itself");
});

it("refuses a chain of 50,000 parents without overflowing the stack", () => {
  const chain = Array.from({ length: 50_000 }, (_, n) => ({ path: `/${n + 1}`, parent: `/${n}` }));
  expect(() => treeOf(["/0", ...chain])).toThrow("/32 is too deep: a site has at most 32 levels");
});
