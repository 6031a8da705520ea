import fc from "fast-check";
import { expect, test } from "vitest";
import { isInView, layOutMap } from "@/lib/export/map/layout";
import { navigationOf } from "@/lib/navigation/navigation";
import { parsePlan } from "@/lib/plan/parse";
import { page } from "../support/layouts";

const plan = parsePlan({ pages: [] });
const chartOf = (tree) =>
  layOutMap(navigationOf(plan, { tree }).home, {
    childrenOf: ({ children }) => children,
    notesOf: () => [],
  });

const apart = (a, b) => a.x + a.width <= b.x || a.y + a.height <= b.y;

test("cards never overlap, and all lie within the chart", () => {
  const entries = fc.array(fc.record({ under: fc.nat(), label: fc.string({ maxLength: 60 }) }), {
    maxLength: 25,
    size: "max",
  });
  fc.assert(
    fc.property(entries, (list) => {
      const all = [page("/")];
      for (const { under, label } of list) {
        const entry = { ...page(`/${all.length}`), label };
        all[under % all.length].children.push(entry);
        all.push(entry);
      }
      const { cards, width, height } = chartOf(all[0]);
      const boxes = [...cards.values()];
      expect(boxes).toHaveLength(all.length);
      for (const a of boxes) {
        expect(a.x >= 0 && a.x + a.width <= width && a.y + a.height <= height).toBe(true);
        expect(boxes.every((b) => a === b || apart(a, b) || apart(b, a))).toBe(true);
      }
    }),
  );
});

test("a frame shows only a handful of a menu of thousands", () => {
  const news = Array.from({ length: 5000 }, (_, n) => page(`/news/${n}`));
  const { cards, height } = chartOf(page("/", page("/news", ...news)));
  const view = { x: 0, y: height / 2, width: 1000, height: 600 };
  const shown = [...cards.values()].filter((card) => isInView(card, view));
  expect(shown.length).toBeGreaterThan(10);
  expect(shown.length).toBeLessThan(25);
});
