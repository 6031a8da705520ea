import { applyEdits } from "@/lib/editing/edits";
import { buildPageTree, updatePageTree } from "@/lib/editing/page-tree";

export function treeOf(pages, home = "/") {
  const rows = pages.map((page, index) => ({
    id: index + 1,
    position: index + 1,
    ...(page.path ? page : { path: page }),
  }));
  return buildPageTree(home, new Map(rows.map((row) => [row.path, row])));
}

export const nodesAt = (tree, ...paths) => paths.map((path) => tree.byPath.get(path));

/** The tree after some edits. The one given stays as it was. */
export function edited(tree, edits) {
  const copy = buildPageTree(tree.home, new Map(tree.rows));
  return updatePageTree(copy, applyEdits((path) => copy.rows.get(path), edits).changed);
}

const draw = ({ path, children }) =>
  children.length ? `${path}(${children.map(draw).join(" ")})` : path;

export const shapeOf = (tree) => draw(tree.nodes[0]);
