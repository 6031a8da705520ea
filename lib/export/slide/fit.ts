import { hierarchy, type HierarchyNode } from "d3-hierarchy";
import type { NavigationEntry } from "@/lib/navigation/entry";
import { Menus } from "../menu";

type SlideNode = HierarchyNode<NavigationEntry>;

/** An entry, or how many entries at the end of a menu there is no room for. */
export type SlideRow =
  | { node: SlideNode; /** Pages beneath it that are not drawn. */ folded: number }
  | { node?: undefined; rest: number };

/** As much of a layout as a slide has room for: a column for each entry of the main menu. */
export interface Slide {
  /** Each node's `value` is the number of pages at or beneath it. */
  home: SlideNode;
  /** A column's first row is its heading. */
  columns: SlideRow[][];
  pagesShown: number;
}

interface SlideRoom {
  columns: number;
  /** Beneath each column's heading. */
  rows: number;
  /** The most clicks from home. */
  depth: number;
}

export function fitToSlide(menus: Menus, room: SlideRoom): Slide {
  const home = hierarchy(menus.home, (entry) => menus.childrenOf(entry)).sum(pagesIn);
  const columns = cutMenu(home, room.columns).map((row) =>
    row.node ? fitColumn(row.node, room) : [row],
  );
  const shown = columns.flat().filter((row) => row.node && pagesIn(row.node.data));
  return { home, columns, pagesShown: pagesIn(menus.home) + shown.length };
}

function pagesIn(item: NavigationEntry): number {
  return item.kind === "page" ? 1 : 0;
}

/** The heading's own menu is always drawn. Deeper ones open whole, nearest first, while they fit. */
function fitColumn(heading: SlideNode, room: SlideRoom): SlideRow[] {
  const rows = [opened(heading), ...cutMenu(heading, room.rows)];
  for (let depth = heading.depth + 1; depth < room.depth; depth++) {
    for (let index = 1; index < rows.length; index++) {
      const { node } = rows[index];
      if (node?.depth !== depth) continue;
      const menu = menuOf(node);
      if (rows.length - 1 + menu.length > room.rows) continue;
      rows.splice(index, 1, opened(node), ...menu.map(closed));
    }
  }
  return rows;
}

/** The entries of a list are counted, but never drawn. */
function menuOf({ children = [] }: SlideNode): SlideNode[] {
  return children.filter(({ data }) => data.place !== "list");
}

function cutMenu(node: SlideNode, room: number): SlideRow[] {
  const children = menuOf(node);
  if (children.length <= room) return children.map(closed);
  return [...children.slice(0, room - 1).map(closed), { rest: children.length - room + 1 }];
}

function opened(node: SlideNode): SlideRow {
  const listed = node.children?.filter(({ data }) => data.place === "list") ?? [];
  return { node, folded: listed.reduce((sum, { value = 0 }) => sum + value, 0) };
}

function closed(node: SlideNode): SlideRow {
  return { node, folded: (node.value ?? 0) - pagesIn(node.data) };
}
