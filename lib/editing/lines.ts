import type { EditedTopic } from "./page-tree";

/** A node as the table shows it. */
export interface Line {
  node: EditedTopic;
  /** Whether what is beneath it is in view. Undefined where there is nothing to show. */
  open: boolean | undefined;
  /** Shown only because something beneath it passes the filter. */
  context: boolean;
  /** Its place among the lines of its section, from 1, and how many those are. */
  position: number;
  siblings: number;
}

/** The lines in view: every node, or only the matches and the sections that lead to them. */
export function listLines(
  root: EditedTopic,
  matches: EditedTopic[] | undefined,
  isOpen: (node: EditedTopic) => boolean,
): Line[] {
  const shown = matches && withSectionsAbove(matches);
  if (shown?.size === 0) return [];

  const lines: Line[] = [];
  const stack = [{ node: root, position: 1, siblings: 1 }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, position, siblings } = next;
    const children = shown ? node.children.filter((child) => shown.has(child)) : node.children;
    const open = children.length > 0 ? isOpen(node) : undefined;
    lines.push({ node, open, context: shown?.get(node) === false, position, siblings });
    for (let index = open ? children.length : 0; index > 0; index--) {
      stack.push({ node: children[index - 1], position: index, siblings: children.length });
    }
  }
  return lines;
}

/** The matches and the sections above them, each with whether it matches. */
function withSectionsAbove(matches: EditedTopic[]): Map<EditedTopic, boolean> {
  const all = new Map<EditedTopic, boolean>();
  for (const node of matches) {
    all.set(node, true);
    for (let above = node.parent; above && !all.has(above); above = above.parent)
      all.set(above, false);
  }
  return all;
}
