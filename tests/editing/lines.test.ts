import { expect, it } from "vitest";
import { findMatches } from "@/lib/editing/filter";
import { listLines } from "@/lib/editing/lines";
import { navigationOf } from "@/lib/navigation/navigation";
import { parsePlan } from "@/lib/plan/parse";
import { solveParsed } from "@/lib/solver/solve";
import { treeOf } from "./sites";
import { nestingIn } from "@/components/pages/scenario-nesting";

const tree = treeOf([
  { path: "/study", owner: "Admissions" },
  { path: "/study/how-to-apply", limit: 1 },
  { path: "/study/fees", owner: "Finance", title: "What it costs" },
  { path: "/caf%C3%A9", vanished: true },
]);
const matching = (filter) =>
  findMatches(tree.nodes, { search: "", ...filter })?.map(({ path }) => path);

it.each([
  [{ search: "  " }, undefined],
  [{ search: "apply HOW" }, ["/study/how-to-apply"]],
  [{ search: "costs" }, ["/study/fees"]],
  [{ search: "cafe" }, ["/caf%C3%A9"]],
  [{ search: "https://www.example.org/study/fees" }, ["/study/fees"]],
  [{ owner: "Admissions" }, ["/study", "/study/how-to-apply"]],
  [{ owner: null }, ["/", "/caf%C3%A9"]],
  [{ owner: "Admissions", kind: "limit" }, ["/study/how-to-apply"]],
  [{ kind: "vanished" }, ["/caf%C3%A9"]],
])("filters by %j", (filter, paths) => {
  expect(matching(filter)).toEqual(paths);
});

it("leaves out what is beneath a closed section", () => {
  const lines = listLines(tree.nodes[0], undefined, (node) => !node.parent);
  expect(
    lines.map(({ node, open, position, siblings }) => [node.path, open, position, siblings]),
  ).toEqual([
    ["/", true, 1, 1],
    ["/study", false, 1, 2],
    ["/caf%C3%A9", undefined, 2, 2],
  ]);
});

it("shows a match with the sections that lead to it", () => {
  const lines = listLines(tree.nodes[0], [tree.byPath.get("/study/fees")], () => true);
  expect(lines.map(({ node, context }) => [node.path, context])).toEqual([
    ["/", true],
    ["/study", true],
    ["/study/fees", false],
  ]);
  expect(listLines(tree.nodes[0], [], () => true)).toEqual([]);
});

it("shows a row where a scenario has moved it, and finds it there", () => {
  const pages = ["/about", "/about/team", "/study", "/study/fees"].map((path) => ({ path }));
  const plan = parsePlan({
    pages,
    decisions: [{ kind: "move", path: "/study/fees", to: "/about", before: "/about/team" }],
  });
  const rows = treeOf(pages);
  const nesting = nestingIn(rows, navigationOf(plan, solveParsed(plan)));
  const shown = (matches) =>
    listLines(rows.nodes[0], matches, () => true, nesting).map(
      ({ node, level }) => `${level} ${node.path}`,
    );
  expect(shown(undefined)).toEqual([
    "0 /",
    "1 /about",
    "2 /study/fees",
    "2 /about/team",
    "1 /study",
  ]);
  expect(shown([rows.byPath.get("/study/fees")])).toEqual(["0 /", "1 /about", "2 /study/fees"]);
});
