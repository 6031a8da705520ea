import { expect, test } from "vitest";
import { findConflict } from "@/lib/analysis/conflicts/conflicts";
import { explain } from "@/lib/analysis/explain/explain";
import { describeConflict, describeExplanation } from "@/lib/analysis/explain/words";

const planWith = (apply, fees = {}) => ({
  settings: { homeWidth: 2 },
  pages: [
    { path: "/apply", owner: "Admissions", limit: 1, penalty: 50, ...apply },
    { path: "/fees", owner: "Finance", limit: 1, penalty: 12.5, ...fees },
    { path: "/news" },
  ],
});
const outweighed = explain(planWith({}), "/fees");
const blocked = explain(planWith({ required: true }), "/fees");

test("a planner is told the price, the losers and the penalty that wins", () => {
  expect(describeExplanation(outweighed)).toEqual([
    "“Fees” is 2 clicks from the home page, and its limit is 1.",
    "Meeting it would raise the total penalty by 37.5.",
    "“Apply” (Admissions, penalty 50) would then miss its limit.",
    "It wins with a penalty above 50; it has 12.5 now.",
  ]);
});

test("a planner is told which required limits and which settings are in the way", () => {
  expect(describeExplanation(blocked).slice(1)).toEqual([
    "Whatever its penalty, it cannot be met together with the required limit of “Apply” (Admissions, 1 click).",
    "To make room for it, widen the main menu from 2 to 3 entries.",
  ]);
});

test.each([outweighed, blocked])("an owner is told of no other page or setting", (explanation) => {
  const text = describeExplanation(explanation, "owner").join(" ");
  expect(text).toContain("1 other page");
  expect(text).not.toMatch(/Apply|Admissions|main menu/);
});

test("figures that are not proven are called estimates", () => {
  const text = describeExplanation({ ...outweighed, proven: false, stopped: "time" }).join(" ");
  expect(text).toContain("by about 37.5");
  expect(text).toContain("reached its time limit, so these figures are estimates.");
});

test("it does not suggest a penalty that cannot be entered", () => {
  const explanation = explain(planWith({ penalty: 1_000_000 }), "/fees");
  expect(describeExplanation(explanation).at(-1)).toContain("only if its limit is required");
});

test("a conflict names its pages and a way out", () => {
  expect(describeConflict(findConflict(planWith({ required: true }, { required: true })))).toEqual([
    "These 2 required limits cannot all be met: “Apply” (Admissions, 1 click) and “Fees” (Finance, 1 click).",
    "Leave out any one of them, and the others fit together.",
    "To make room for every required limit, widen the main menu from 2 to 3 entries.",
  ]);
});

test("a long list is cut short, and pages with one title are told apart by their paths", () => {
  const page = { title: "Overview", limit: 1, required: true };
  const pages = Array.from({ length: 13 }, (_, index) => ({ path: `/p${index}`, ...page }));
  const [first] = describeConflict(findConflict({ settings: { homeWidth: 12 }, pages }));
  expect(first).toMatch(/: “Overview” \(\/p\d+, 1 click\), .* and 3 more pages\.$/);
});
