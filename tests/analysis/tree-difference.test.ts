import { expect, it } from "vitest";
import { describeMove, differenceOf } from "@/lib/analysis/compare/tree-difference";
import { navigationFor } from "@/tests/support/layouts";

const page = (title, ...children) => ({ kind: "page", label: title, path: `/${title}`, children });
const menu = (title, ...children) => ({ kind: "menu", label: title, children });
const draw = (first, second) =>
  differenceOf(navigationFor(first), navigationFor(second)).map((line) =>
    `${line.depth} ${line.change} ${line.title} ${describeMove(line)}`.trim(),
  );

it("is empty for layouts that differ only in order and in generated menus' names", () => {
  const first = page("home", page("a"), menu("One", page("b"), page("c")));
  const second = page("home", menu("Two", page("c"), page("b")), page("a"));
  expect(draw(first, second)).toEqual([]);
});

it("shows a promotion at both ends, and not the pages that travel with it", () => {
  const apply = page("apply", page("deadlines"));
  const first = page("home", page("study", apply, page("fees")), page("news"));
  const second = page("home", page("study", page("fees")), apply, page("news"));
  expect(draw(first, second)).toEqual([
    "0 unchanged home",
    "1 unchanged study",
    "2 left apply to home",
    "1 arrived apply from study",
  ]);
});

it("shows a move within one section once", () => {
  const first = page("home", page("a"), menu("More", page("b"), page("c")));
  const second = page("home", menu("More", page("a"), page("c")), page("b"));
  expect(draw(first, second)).toEqual([
    "0 unchanged home",
    "1 unchanged More",
    "2 arrived a from home",
    "1 arrived b from More",
  ]);
});

it("names pages that only one layout has", () => {
  expect(draw(page("home", page("old")), page("home", page("fresh")))).toEqual([
    "0 unchanged home",
    "1 left old gone",
    "1 arrived fresh new",
  ]);
});

it("shows a shortcut as one new link, since its page stays where it was", () => {
  const apply = page("apply", page("deadlines"));
  const left = { kind: "link", link: "/apply", label: "apply", opens: true, children: [] };
  const second = page("home", page("study", left), { ...apply, promoted: true });
  expect(draw(page("home", page("study", apply)), second)).toEqual([
    "0 unchanged home",
    "1 arrived apply new link",
  ]);
});

it("shows a move from the footer to the main menu, though the clicks are the same", () => {
  const first = page("home", { ...page("jobs"), place: "footer" });
  expect(draw(first, page("home", page("jobs")))).toEqual([
    "0 unchanged home",
    "1 arrived jobs from Footer",
  ]);
});
