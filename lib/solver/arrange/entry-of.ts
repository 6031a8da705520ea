import type { Entry, GeneratedMenu } from "@/lib/plan/result";
import type { Node } from "@/lib/rules/problem";

/** A node's entry, as yet with no words and no children. */
export function entryOf(node: Node, isPromoted: boolean): Entry {
  const { path, isPage, link, opens } = node;
  const entry: Entry =
    link === undefined
      ? { kind: isPage ? "page" : "section", path, title: "", label: "", children: [] }
      : { kind: "link", path, link, ...(opens && { opens }), title: "", label: "", children: [] };
  if (node.isColumn) entry.column = true;
  if (isPromoted) entry.promoted = true;
  else markPlace(entry, node);
  return entry;
}

/** Gives an entry the place that a node has, where that is not its parent's menu. */
export function markPlace(entry: Entry, { freedom: { place }, level }: Node): void {
  if (place !== "menu") entry.place = place;
  if (place === "footer" && level > 1) entry.clicks = level;
}

/** As yet with no name. */
export function generatedMenu(children: Entry[]): GeneratedMenu {
  return { kind: "menu", title: "", label: "", children };
}
