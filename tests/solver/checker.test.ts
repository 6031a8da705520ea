import { expect, test } from "vitest";
import { checkResult } from "@/tests/support/checker";

const page = (path, ...children) => ({ kind: "page", path, title: path, label: path, children });
const menu = (title, ...children) => ({ kind: "menu", title, label: title, children });
const promoted = (entry) => ({ ...entry, promoted: true });

const plan = {
  settings: { homeWidth: 3, menuWidth: 2, promotions: [1] },
  pages: ["/", "/a", "/a/x", "/a/x/deep", "/a/y", "/b"].map((path) => ({
    path,
    limit: 2,
    penalty: 0.1,
  })),
};
const [deep, y, b] = [page("/a/x/deep"), page("/a/y"), page("/b")];
const x = page("/a/x", deep);
const a = page("/a", x, y);
const sound = {
  format: 1,
  penalty: 0.1,
  promotions: 0,
  optimal: true,
  lowerBound: 0.1,
  limits: 6,
  missed: ["/a/x/deep"],
  conflicts: [],
  unlisted: [],
  tree: page("/", a, b),
};

test("a sound result has no faults", () => {
  expect(checkResult(plan, sound)).toEqual([]);
});

test.each([
  ["/b is not listed", [a]],
  ["/b is listed twice", [a, b, b]],
  ["/c is not in the plan's topic tree", [a, b, page("/c")]],
  ["/b/ is not spelled as in the plan", [a, page("/b/")]],
  ["/b has the wrong kind", [a, { ...b, kind: "section" }]],
  ["/a holds 3 of at most 2", [page("/a", page("/a/x"), y, promoted(deep)), b]],
  ["/a holds 1 promoted entries of at most 0", [page("/a", page("/a/x"), promoted(deep)), b]],
  ["/a/y may not be promoted to /b", [page("/a", x), page("/b", promoted(y))]],
  ["/a/y has the wrong promoted mark", [page("/a", x), y, b]],
  ["/a/y is in another section's generated menu", [page("/a", x), menu("M", promoted(y), b)]],
  ['The menu "M" holds fewer than two entries', [a, menu("M", b)]],
  ['/ holds the name "/b" twice', [menu("/b", a, b), b]],
])("it reports that %s", (fault, entries) => {
  expect(checkResult(plan, { ...sound, tree: page("/", ...entries) })).toContain(fault);
});

test.each([
  { penalty: 0.2, lowerBound: 0.2 },
  { promotions: 1 },
  { missed: [] },
  { conflicts: ["/a/x/deep"] },
  { lowerBound: 0 },
  { optimal: false },
])("it does not take %j on trust", (claim) => {
  expect(checkResult(plan, { ...sound, ...claim })).toHaveLength(1);
});
