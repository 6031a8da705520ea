import type { Demand } from "@/lib/plan/demands";
import type { Freedom } from "./freedom";
import { priceLimits, type Node, type Problem } from "./problem";

/**
 * A small problem whose only limits are these, all required. They can all hold in it exactly when
 * they can on the whole site. It has their pages, the sections above them, and a few other children
 * of those sections. The others all fit in one place of a menu, so any number with one freedom is alike
 * once they are too many to promote away, or to tuck. Nodes are copied whole, so each keeps its own rules.
 */
export function restrictTo(
  { settings, nodes, unlisted, verdicts }: Problem,
  limits: Demand[],
): Problem {
  const limitOf = new Map(limits.map(({ page, limit }) => [page.path, limit]));
  const decided = new Set(verdicts.map(({ path }) => path));
  const isNeeded = new Uint8Array(nodes.length);
  for (const { index, path, parent } of nodes.toReversed()) {
    if (parent && (isNeeded[index] ||= Number(limitOf.has(path) || decided.has(path))))
      isNeeded[parent.index] = 1;
  }
  const othersNeeded = 2 + settings.promotions.reduce((sum, cap) => sum + cap, 0);

  const copies: Node[] = [];
  function copy(node: Node, parent: Node | undefined): Node {
    const limit = (parent && limitOf.get(node.path)) ?? Infinity;
    const demand = { limit, cents: 0, required: limit < Infinity, visits: 0 };
    const made: Node = { ...node, ...demand, index: copies.length, parent, children: [] };
    copies.push(made);
    const others = new Map<Freedom, number>();
    for (const child of isNeeded[node.index] ? node.children : []) {
      const alike = others.get(child.freedom) ?? 0;
      if (!isNeeded[child.index]) others.set(child.freedom, alike + 1);
      if (isNeeded[child.index] || alike < othersNeeded) made.children.push(copy(child, made));
    }
    made.sinkable = made.children.filter(({ freedom }) => freedom.maySink).length;
    // In today's menus each child holds a place of its own, which those left out must go on holding.
    if (settings.layout === "improve") made.places -= node.sinkable - made.sinkable;
    return made;
  }
  copy(nodes[0], undefined);

  const demands = limits.map((demand) => ({ ...demand, cents: 0, required: true }));
  return {
    settings,
    nodes: copies,
    ranked: priceLimits(copies),
    demands,
    unlisted,
    verdicts,
    lapsed: [],
  };
}
