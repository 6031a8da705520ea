import { toCents } from "@/lib/plan/demands";
import { depthsAfter, maxChangesOf, tucksNeeded, type Changes } from "@/lib/rules/improve";
import { promotionCapAt } from "@/lib/rules/menus";
import type { Node, Problem } from "@/lib/rules/problem";

interface Step {
  node: Node;
  host: Node;
  tucks: Node[];
  gainPerChange: number;
}

/**
 * What a careful planner would do by hand: again and again, make the shortcut that gains most for
 * each change, counting the cheapest tucks that make room for it. It never takes a change back.
 */
export function greedyChanges(problem: Problem): Changes {
  const changes: Changes = { hosts: new Map(), tucked: new Set() };
  for (let step = bestStep(problem, changes); step; step = bestStep(problem, changes)) {
    changes.hosts.set(step.node, step.host);
    for (const node of step.tucks) changes.tucked.add(node);
  }
  return changes;
}

/** The penalty and the cost of the clicks, in hundredths. */
export function centsOf(
  { limit, cents, visits }: Node,
  depth: number,
  { settings }: Problem,
): number {
  return (depth > limit ? cents : 0) + (toCents(settings.clickCost ?? 0) * visits * depth) / 1000;
}

function bestStep(problem: Problem, changes: Changes): Step | undefined {
  const { nodes, settings } = problem;
  const { hosts, tucked } = changes;
  const left = maxChangesOf(settings) - hosts.size - tucked.size;
  const depths = depthsAfter(changes, problem);
  const above = (node: Node): Node | undefined => hosts.get(node) ?? node.parent;

  // By node and depth, what it and all beneath it would cost there.
  const costs = nodes.map(({ index }) => new Float64Array(depths[index] + 2));
  for (const node of nodes.toReversed()) {
    const own = costs[node.index];
    const host = above(node);
    for (let depth = 0; depth < own.length; depth++) own[depth] += centsOf(node, depth, problem);
    if (!host) continue;
    const below = depths[node.index] - depths[host.index];
    costs[host.index].forEach((_, depth, sums) => (sums[depth] += own[depth + below]));
  }
  const change = ({ index }: Node, depth: number): number =>
    costs[index][depth] - costs[index][depths[index]];

  // Moving a section that a shortcut has passed, or sinking one that holds a shortcut, could undo it.
  const [isPassed, holdsOne] = [new Set<Node>(), new Set<Node>()];
  for (const [node, host] of hosts) {
    for (let step = node.parent; step && step !== host; step = step.parent) isPassed.add(step);
    for (let step: Node | undefined = host; step; step = above(step)) holdsOne.add(step);
  }
  const lossOf = (node: Node): number =>
    hosts.has(node) ? 0 : change(node, depths[node.index] + 1);

  const rooms = new Map<Node, Node[] | undefined>();
  function tucksFor(host: Node): Node[] | undefined {
    const shortcuts = [...hosts.values()].filter((other) => other === host).length;
    const needed = tucksNeeded(host, shortcuts + 1) - tucksNeeded(host, shortcuts);
    const tucks = host.children
      .filter((child) => child.freedom.maySink && !tucked.has(child) && !holdsOne.has(child))
      .sort((a, b) => lossOf(a) - lossOf(b))
      .slice(0, needed);
    const fits =
      shortcuts < promotionCapAt(depths[host.index], settings) &&
      tucks.length === needed &&
      needed < left;
    return fits ? tucks : undefined;
  }

  let best: Step | undefined;
  for (const node of nodes) {
    if (!node.parent || !node.freedom.mayRise || hosts.has(node) || isPassed.has(node)) continue;
    for (let host = above(node.parent); host; host = above(host)) {
      if (!rooms.has(host)) rooms.set(host, tucksFor(host));
      const tucks = rooms.get(host);
      if (!tucks) continue;
      const gain = tucks.reduce(
        (rest, other) => rest - lossOf(other),
        -change(node, depths[host.index] + 1),
      );
      const gainPerChange = gain / (1 + tucks.length);
      if (gainPerChange > (best?.gainPerChange ?? 0)) best = { node, host, tucks, gainPerChange };
    }
  }
  return best;
}
