import type { Shown } from "@/lib/plan/decisions";
import { isCostly, type Node, type Problem } from "@/lib/rules/problem";
import { bestOf, type Solution } from "@/lib/rules/solution";
import { FeasibleSolution } from "./fallback/feasible-solution";
import { topUp } from "./fallback/greedy";

/** Each try looks at the whole site, so there are only so many. */
const MOST_VISITS = 2_000_000;

/**
 * A solution that ranks as `best` does, and is as the shown layout was wherever that costs nothing.
 * It tries the whole of the shown layout, and where that fails each part of it, from home down.
 */
export function keepShown(problem: Problem, best: Solution, shown: Shown): Solution {
  const { nodes, ranked } = problem;
  const byPath = new Map(nodes.map((node) => [node.path, node]));
  const missed = new Set(shown.missed);
  const former: Solution = {
    hosts: new Map(),
    kept: new Set(ranked.filter(({ path }) => !missed.has(path))),
  };
  for (const { kind, path, menu } of shown.changes) {
    const [node, host] = [byPath.get(path), byPath.get(menu)];
    if (kind === "shortcut" && node?.freedom.mayRise && host && host !== node.parent)
      former.hosts.set(node, host);
  }

  // By node, those at or beneath it that the two solutions treat differently.
  const differences = new Map<Node, Node[]>();
  for (const node of nodes) {
    if (
      best.hosts.get(node) === former.hosts.get(node) &&
      best.kept.has(node) === former.kept.has(node)
    )
      continue;
    for (let above: Node | undefined = node; above; above = above.parent) {
      if (differences.get(above)?.push(node) === undefined) differences.set(above, [node]);
    }
  }

  let solution = best;
  let visits = 0;
  const queue = [nodes[0]];
  for (const section of queue) {
    const differing = differences.get(section);
    if (!differing) continue;
    if (costsTheSame(differing, solution, former) && (visits += nodes.length) <= MOST_VISITS) {
      const tried = blend(solution, former, differing);
      if (isLegal(problem, tried)) {
        solution = tried;
        continue;
      }
    }
    for (const child of section.children) queue.push(child);
  }
  return topUp(
    problem,
    solution,
    ranked.filter((page) => !isCostly(page) && !solution.kept.has(page)),
  );
}

function costsTheSame(differing: Node[], one: Solution, other: Solution): boolean {
  const ranked = differing.filter(({ limit }) => limit < Infinity);
  const [first, second] = [one, other].map(({ hosts, kept }) => ({
    hosts: new Map(
      differing.flatMap((node): [Node, Node][] => (hosts.has(node) ? [[node, node]] : [])),
    ),
    kept,
  }));
  // Of equals `bestOf` gives the earlier.
  return (
    bestOf([first, second], { ranked }) === first && bestOf([second, first], { ranked }) === second
  );
}

function blend(base: Solution, other: Solution, nodes: Node[]): Solution {
  const blended = { hosts: new Map(base.hosts), kept: new Set(base.kept) };
  for (const node of nodes) {
    const host = other.hosts.get(node);
    if (host) blended.hosts.set(node, host);
    else blended.hosts.delete(node);
    if (other.kept.has(node)) blended.kept.add(node);
    else blended.kept.delete(node);
  }
  return blended;
}

function isLegal(problem: Problem, solution: Solution): boolean {
  const { hosts } = solution;
  // From home down, so that each trail is made of promotions that have passed already.
  for (const [node, host] of [...hosts].sort(([a], [b]) => a.index - b.index)) {
    let above = node.parent;
    while (above && above !== host) above = hosts.get(above) ?? above.parent;
    if (!above) return false;
  }
  return new FeasibleSolution(problem, solution).fits();
}
