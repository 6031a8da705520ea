import type { Entry } from "./result";

/** An entry, and where it stands in a layout. */
export interface Placement {
  entry: Entry;
  /** Clicks from the home page. */
  depth: number;
  /** The entry whose menu lists it. */
  parent: Placement | undefined;
}

/** The clicks from an entry to one of its children. A column's entries are in view as soon as it is. */
export function clicksFrom(parent: Entry, child: Entry): number {
  return parent.column && !child.place ? 0 : (child.clicks ?? 1);
}

/** Every entry in menu order: home first, and each entry before what is beneath it. */
export function listEntries(tree: Entry): Placement[] {
  const placements: Placement[] = [];
  const stack: Placement[] = [{ entry: tree, depth: 0, parent: undefined }];
  for (let placement = stack.pop(); placement; placement = stack.pop()) {
    placements.push(placement);
    const { children } = placement.entry;
    for (let index = children.length - 1; index >= 0; index--) {
      const entry = children[index];
      const depth = placement.depth + clicksFrom(placement.entry, entry);
      stack.push({ entry, depth, parent: placement });
    }
  }
  return placements;
}

/** Where each page, section and link of the plan stands, by its path as the plan spells it. */
export function placementsByPath(tree: Entry): Map<string, Placement> {
  const byPath = new Map<string, Placement>();
  for (const placement of listEntries(tree)) {
    if (placement.entry.path !== undefined) byPath.set(placement.entry.path, placement);
  }
  return byPath;
}

/** The breadcrumb trail, from home down to the entry itself. */
export function trailOf(placement: Placement): Entry[] {
  const trail: Entry[] = [];
  for (let step: Placement | undefined = placement; step; step = step.parent) {
    trail.push(step.entry);
  }
  return trail.reverse();
}

/** A copy of the layout as visitors see it: without the headings that lead to no page. */
export function visibleTree(tree: Entry): Entry {
  const copies = new Map<Entry, Entry>();
  const copyOf = (entry: Entry): Entry => ({
    ...entry,
    children: entry.children.flatMap((child) => copies.get(child) ?? []),
  });
  for (const { entry } of listEntries(tree).slice(1).reverse()) {
    const copy = copyOf(entry);
    if (copy.kind === "page" || copy.kind === "link" || copy.children.length > 0)
      copies.set(entry, copy);
  }
  return copyOf(tree);
}
