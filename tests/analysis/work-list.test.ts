import fc from "fast-check";
import { expect, test } from "vitest";
import { listTasks } from "@/lib/analysis/today/work-list";
import { describeStep, stepOf, writeWorkList } from "@/lib/analysis/today/steps";
import { listEntries, visibleTree } from "@/lib/plan/entries";
import { menu, page, section, sketch } from "../support/layouts";

const [apply, fees, halls] = ["/study/apply", "/study/fees", "/study/halls"].map((p) => page(p));
const today = page("/", section("/study/", apply, fees, halls));
const steps = (planned) => listTasks(today, planned).map(stepOf).map(describeStep);

test("a site that stays as it is needs no work", () => {
  expect(steps(today)).toEqual([]);
});

test("a promotion is a move, and a generated menu is created with what goes in it", () => {
  const planned = page("/", apply, section("/study/", menu("Costs", fees, halls)));
  expect(steps(planned)).toEqual([
    "Move Apply from Study to the main menu",
    "Create the menu Costs in Study",
  ]);
  expect(writeWorkList(listTasks(today, planned).map(stepOf)).split("\n")).toEqual([
    "1. Move Apply from Study to the main menu (Goes first · /study/apply)",
    "2. Create the menu Costs in Study (Goes first)",
    "   - Fees",
    "   - Halls",
    "",
  ]);
});

test("new pages are added, and a heading is removed once it is empty", () => {
  const planned = page("/", section("/study/"), apply, fees, halls, page("/visit"));
  expect(steps(planned).slice(3)).toEqual([
    "Add the new page Visit to the main menu",
    "Remove the empty heading Study from the main menu",
  ]);
});

test("a new order is a step", () => {
  expect(steps(page("/", section("/study/", fees, apply, halls)))).toEqual(["Reorder Study"]);
});

/** Hangs each entry under one that came before it. */
const grow = (entries, picks) => {
  const placed = [page("/")];
  entries.forEach((entry, index) => {
    const copy = { ...entry, children: [] };
    placed[picks[index] % placed.length].children.push(copy);
    placed.push(copy);
  });
  return placed[0];
};

/** Does as the list says, and fails on a step that refers to something not yet in place. */
function follow(tree, changes) {
  const site = structuredClone(tree);
  const find = ({ title }) => listEntries(site).find(({ entry }) => entry.title === title);
  const take = (wanted) => {
    const { entry, parent } = find(wanted);
    parent.entry.children = parent.entry.children.filter((child) => child !== entry);
    return entry;
  };
  for (const change of changes) {
    if (change.from) expect(find(change.entry).parent.entry.title).toBe(change.from.entry.title);
    if (change.kind === "remove") expect(take(change.entry).children).toEqual([]);
    else if (change.kind === "reorder") {
      const entries = change.members.map(take);
      find(change.menu.entry).entry.children.push(...entries);
    } else {
      const entry = change.kind === "move" ? take(change.entry) : { ...change.entry, children: [] };
      const { children } = find(change.to.entry).entry;
      const before = children.findIndex(({ title }) => title === change.after?.title);
      expect(before >= 0).toBe(change.after !== undefined);
      children.splice(before + 1, 0, entry);
      for (const member of change.members ?? []) entry.children.push(take(member));
    }
  }
  return site;
}

test("following the list in order turns any site into any layout of it", () => {
  const existing = [..."abcdef"].map((name) => page(`/${name}`));
  existing.push(section("/s/"), section("/t/"));
  const all = [...existing, page("/new"), menu("M"), menu("N")];
  const layoutOf = (entries) =>
    fc
      .tuple(
        fc.shuffledSubarray(entries, { minLength: entries.length }),
        fc.array(fc.nat(), { minLength: entries.length }),
      )
      .map(([order, picks]) => visibleTree(grow(order, picks)));
  fc.assert(
    fc.property(layoutOf(existing), layoutOf(all), (before, after) => {
      expect(sketch(follow(before, listTasks(before, after)))).toBe(sketch(after));
    }),
    { numRuns: 300 },
  );
});
