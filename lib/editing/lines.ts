import { BY_TOPIC, type Nesting } from "./nesting";
import type { EditedTopic } from "./page-tree";

/** A node as the table shows it. */
export interface Line {
  node: EditedTopic;
  parent: EditedTopic | undefined;
  /** 0 for home. */
  level: number;
  /** How many rows stand directly beneath it, in view or not. */
  beneath: number;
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
  nesting = BY_TOPIC,
): Line[] {
  const shown = matches && withSectionsAbove(matches, nesting);
  if (shown?.size === 0) return [];

  const lines: Line[] = [];
  const stack = [{ node: root, level: 0, position: 1, siblings: 1 }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, level, position, siblings } = next;
    const all = nesting.childrenOf(node);
    const children = shown ? all.filter((child) => shown.has(child)) : all;
    const open = children.length > 0 ? isOpen(node) : undefined;
    const context = shown?.get(node) === false;
    lines.push({
      node,
      parent: nesting.parentOf(node),
      level,
      beneath: all.length,
      open,
      context,
      position,
      siblings,
    });
    for (let index = open ? children.length : 0; index > 0; index--) {
      stack.push({
        node: children[index - 1],
        level: level + 1,
        position: index,
        siblings: children.length,
      });
    }
  }
  return lines;
}

/** The matches and the sections above them, each with whether it matches. */
function withSectionsAbove(
  matches: EditedTopic[],
  { parentOf }: Nesting,
): Map<EditedTopic, boolean> {
  const all = new Map<EditedTopic, boolean>();
  for (const node of matches) {
    all.set(node, true);
    for (let above = parentOf(node); above && !all.has(above); above = parentOf(above))
      all.set(above, false);
  }
  return all;
}
