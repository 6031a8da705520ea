import type { Row } from "./rows";

/** Files each row under the nearest one before it that is less deep. A flat list says nothing. */
export function nestByDepth(items: { row: Row; depth: number }[]): Row[] {
  if (items.some(({ depth }) => depth !== items[0].depth)) {
    const open: typeof items = [];
    for (const item of items) {
      while (open.length > 0 && open[open.length - 1].depth >= item.depth) open.pop();
      item.row.above = open.at(-1)?.row ?? "home";
      open.push(item);
    }
  }
  return items.map(({ row }) => row);
}
