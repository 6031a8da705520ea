import { BY_TOPIC, type Nesting } from "@/lib/editing/nesting";
import { ancestorsOf, type EditedTopic, type PageTree } from "@/lib/editing/page-tree";
import { entriesAbove, type NavigationEntry } from "@/lib/navigation/entry";
import { choicesOf } from "@/lib/navigation/menu-choices";
import type { Navigation } from "@/lib/navigation/navigation";

/** The paths of the pages that a scenario's decisions have moved. */
export function movedPaths({ plan }: Navigation): string[] {
  return (plan.decisions ?? []).flatMap((one) =>
    one.kind === "move" ? one.path : one.kind === "group" ? one.members : [],
  );
}

/** The nearest section of the project's pages, at an entry or above it. */
export function sectionOf(entry: NavigationEntry, { byPath, nodes }: PageTree): EditedTopic {
  return (
    [...entriesAbove(entry), entry].flatMap(({ id }) => byPath.get(id) ?? []).at(-1) ?? nodes[0]
  );
}

/**
 * The topics, with a scenario's moves and orders. What the solver chose is left out, or rows would
 * jump about while their limits are typed.
 */
export function nestingIn(tree: PageTree, navigation: Navigation): Nesting {
  const { byPath } = tree;
  const moved = movedPaths(navigation);
  if (moved.length === 0 && choicesOf(navigation.plan).length === 0) return BY_TOPIC;

  const parents = new Map<EditedTopic, EditedTopic>();
  const children = new Map<EditedTopic, EditedTopic[]>();
  const nesting: Nesting = {
    parentOf: (node) => parents.get(node) ?? node.parent,
    childrenOf: (node) => children.get(node) ?? node.children,
  };

  const ordered = new Set<EditedTopic>();
  for (const path of moved) {
    const [node, entry] = [byPath.get(path), navigation.entries.get(path)];
    if (!node || !entry?.parent || entry.place === "none") continue;
    const from = nesting.parentOf(node);
    const to = sectionOf(entry.parent, tree);
    // The pages may have changed since the scenario was solved.
    if (!from || [to, ...ancestorsOf(to, nesting.parentOf)].includes(node)) continue;
    children.set(
      from,
      nesting.childrenOf(from).filter((child) => child !== node),
    );
    children.set(to, [...nesting.childrenOf(to), node]);
    parents.set(node, to);
    ordered.add(to);
  }
  for (const { id, choice } of navigation.entries.values()) {
    const node = choice?.order && byPath.get(id);
    if (node) ordered.add(node);
  }

  const rankOf = ({ path }: EditedTopic): number =>
    navigation.entries.get(path)?.index ?? Number.MAX_SAFE_INTEGER;
  for (const node of ordered) {
    children.set(
      node,
      nesting.childrenOf(node).toSorted((a, b) => rankOf(a) - rankOf(b)),
    );
  }
  return nesting;
}
