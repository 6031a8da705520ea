import { expect, it } from "vitest";
import { parsePlan } from "@/lib/plan/parse";
import { demandsOf } from "@/lib/rules/demands";

it("fills in the defaults", () => {
  expect(parsePlan({ pages: [{ path: "/a" }] })).toEqual({
    format: 1,
    home: "/",
    settings: { layout: "sections", homeWidth: 7, menuWidth: 8, promotions: [3, 2, 2] },
    pages: [{ path: "/a" }],
  });
});

it.each([
  [{ pages: [{ path: "/a", limit: 0 }] }, "Page 1 (/a), limit: A limit is a whole number from 1"],
  [{ pages: [{ path: "/a", penalty: 0.001 }] }, "in steps of 0.01. Found 0.001."],
  [{ pages: [{ path: "a" }] }, 'A path starts with "/"'],
  [{ pages: [{ path: "/a", owner: "x".repeat(121) }] }, "name has at most 120 characters"],
  [{ pages: [null] }, "Page 1: "],
  [{ pages: [], settings: { promotions: [1, 2] } }, "settings.promotions: Promotions never"],
  [{ pages: [], settings: { homewidth: 5 } }, "homewidth"],
  [{ pages: [], format: 2 }, "reads plan format 1. Found 2."],
  [{ pages: [], site: "javascript:alert(1)" }, "site: An address starts with http"],
  [null, "The plan: "],
])("names the cause and the place in %j", (plan, message) => {
  expect(() => parsePlan(plan)).toThrow(message);
});

it("gives the default limit to pages with none, but not to home or a heading", () => {
  const plan = parsePlan({
    settings: { defaultLimit: 3 },
    pages: [
      { path: "/" },
      { path: "/a" },
      { path: "/b", limit: 1, penalty: 0.29 },
      { path: "/c/", linkless: true },
    ],
  });
  expect([...demandsOf(plan)].map(([path, { limit, cents }]) => [path, limit, cents])).toEqual([
    ["/a", 3, 100],
    ["/b", 1, 29],
  ]);
});
