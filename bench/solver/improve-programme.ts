import { toCents } from "@/lib/plan/demands";
import { groupBy } from "@/lib/plan/group-by";
import type { Plan } from "@/lib/plan/schema";
import { maxChangesOf } from "@/lib/rules/improve";
import { problemOf, type Node } from "@/lib/rules/problem";
import { programme, range, sum, type Term } from "./lp";

interface Shortcut {
  variable: string;
  node: Node;
  host: Node;
  /** The host's depth. */
  level: number;
}

/**
 * A plan in the improve layout as an integer programme, whose optimum is the least penalty plus the
 * cost of the clicks, in hundredths. It asks for one point of the curve, the last. Required limits
 * are not modelled.
 */
export function improveProgramme(plan: Plan): string {
  const { nodes, settings } = problemOf(plan);
  const caps = settings.promotions.filter((cap) => cap > 0);
  const centsPerClick = toCents(settings.clickCost ?? 0) / 1000;
  const at = ({ index }: Node, depth: number): string => `at_${index}_${depth}`;
  const tuck = ({ index }: Node): string => `tuck_${index}`;
  const depthsOf = ({ level }: Node): number[] =>
    level === 0 ? [0] : range(1, level + Math.ceil(caps.length / 2));
  const ones = (list: Shortcut[]): Term[] => list.map(({ variable }) => [1, variable]);

  const shortcuts: Shortcut[] = [];
  for (const node of nodes.filter(({ freedom }) => freedom.mayRise)) {
    for (let host = node.parent?.parent; host; host = host.parent) {
      for (const level of depthsOf(host).filter((depth) => depth < caps.length)) {
        shortcuts.push({ variable: `x${shortcuts.length}`, node, host, level });
      }
    }
  }
  const shortcutsOf = groupBy(shortcuts, ({ node }) => node);
  const shortcutsIn = groupBy(shortcuts, ({ host }) => host);
  const tuckable = new Set(
    [...shortcutsIn.keys()].flatMap(({ children }) =>
      children.filter(({ freedom }) => freedom.maySink),
    ),
  );

  const objective: Term[] = [[0, at(nodes[0], 0)]];
  const rows = [`${at(nodes[0], 0)} = 1`];
  const binaries = [...shortcuts.map(({ variable }) => variable), ...[...tuckable].map(tuck)];
  const atMost = (terms: Term[], bound: number): number => rows.push(`${sum(terms)} <= ${bound}`);
  atMost(
    [[0, at(nodes[0], 0)], ...binaries.map((variable): Term => [1, variable])],
    maxChangesOf(settings),
  );

  for (const node of nodes) {
    const { parent } = node;
    if (!parent) continue;
    const own = shortcutsOf.get(node) ?? [];
    const ways = own.map(({ variable, level }) => ({ variable, depth: level + 1 }));
    const sunk: Term[] = [];
    const stayed: Term[] = [];
    for (const above of depthsOf(parent)) {
      const steps =
        tuckable.has(node) && above < caps.length && depthsOf(node).includes(above + 2)
          ? [1, 2]
          : [1];
      const here = steps.map((step): Term => [1, `by_${node.index}_${above}_${step}`]);
      here.forEach(([, variable], place) => ways.push({ variable, depth: above + steps[place] }));
      atMost([...here, [-1, at(parent, above)]], 0);
      stayed.push(here[0]);
      sunk.push(...here.slice(1));
    }
    if (tuckable.has(node)) {
      atMost([...stayed, [1, tuck(node)]], 1);
      atMost([...sunk, [-1, tuck(node)]], 0);
    }
    rows.push(`${sum(ways.map(({ variable }) => [1, variable]))} = 1`);
    for (const depth of depthsOf(node)) {
      const terms = ways
        .filter((way) => way.depth === depth)
        .map(({ variable }): Term => [1, variable]);
      rows.push(`${sum([...terms, [-1, at(node, depth)]])} = 0`);
      objective.push([
        (depth > node.limit ? node.cents : 0) + centsPerClick * node.visits * depth,
        at(node, depth),
      ]);
    }

    for (const { variable, host, level } of own)
      atMost(
        [
          [1, variable],
          [-1, at(host, level)],
        ],
        0,
      );
    // A host stays on the trail only if no section between the two has a shortcut past it.
    for (const [host, here] of groupBy(own, (shortcut) => shortcut.host)) {
      for (
        let between: Node | undefined = parent;
        between && between !== host;
        between = between.parent
      ) {
        const past =
          shortcutsOf.get(between)?.filter((other) => other.host.level < host.level) ?? [];
        if (past.length > 0) atMost(ones([...here, ...past]), 1);
      }
    }
  }

  for (const [host, offers] of shortcutsIn) {
    for (const [level, here] of groupBy(offers, (shortcut) => shortcut.level)) {
      atMost([...ones(here), [-caps[level], at(host, level)]], 0);
    }
    const more = `more_${host.index}`;
    const tucks = host.children.filter((child) => tuckable.has(child)).map(tuck);
    binaries.push(more);
    for (const variable of tucks)
      atMost(
        [
          [1, variable],
          [-1, more],
        ],
        0,
      );
    atMost(
      [...ones(offers), [1, more], ...tucks.map((variable): Term => [-1, variable])],
      host.places - host.sinkable,
    );
  }
  return programme(objective, rows, binaries);
}
