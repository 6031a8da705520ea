import { buildTopicTree, type Topic } from "@/lib/plan/topic-tree";
import { pageKey } from "@/lib/plan/urls";
import type { ChangedRows } from "./edits";
import type { Row } from "./schema";

/** A page or a section in the tree that is being edited. */
export type EditedTopic = Topic<Row>;

/** A project's rows and their topic tree. */
export interface PageTree {
  home: string;
  rows: Map<string, Row>;
  /** Home first, each before what is beneath it. A new array whenever the tree's shape changes. */
  nodes: EditedTopic[];
  byPath: Map<string, EditedTopic>;
}

/** Throws an InputError if the rows make no tree. */
export function buildPageTree(home: string, rows: Map<string, Row>): PageTree {
  const { topics } = buildTopicTree({ home, pages: [...rows.values()].sort(inSiteOrder) });
  return { home, rows, nodes: topics, byPath: new Map(topics.map((node) => [node.path, node])) };
}

/**
 * The tree after some rows have changed. Unless its shape changes, its rows and nodes are updated in
 * place, so that a keystroke costs little on a large site. Throws, and changes nothing, if the
 * rows would make no tree.
 */
export function updatePageTree(tree: PageTree, changed: ChangedRows): PageTree {
  if (![...changed].every(([path, row]) => keepsShape(tree, path, row))) {
    return buildPageTree(tree.home, putRows(new Map(tree.rows), changed));
  }

  putRows(tree.rows, changed);
  let ownersChanged = false;
  for (const [path, row] of changed) {
    const node = tree.byPath.get(path);
    if (!node) continue;
    ownersChanged ||= node.page?.owner !== row?.owner;
    node.page = row;
  }
  if (ownersChanged) {
    for (const node of tree.nodes) node.owner = node.page?.owner || node.parent?.owner;
  }
  return { ...tree };
}

export function putRows(rows: Map<string, Row>, changed: ChangedRows): Map<string, Row> {
  for (const [path, row] of changed) {
    if (row) rows.set(path, row);
    else rows.delete(path);
  }
  return rows;
}

/** The sections above a node, nearest first. */
export function ancestorsOf(
  node: EditedTopic,
  parentOf = ({ parent }: EditedTopic): EditedTopic | undefined => parent,
): EditedTopic[] {
  const ancestors: EditedTopic[] = [];
  for (let above = parentOf(node); above; above = parentOf(above)) ancestors.push(above);
  return ancestors;
}

/** The links that lead to any of these nodes. */
export function linksTo({ nodes }: PageTree, targets: Iterable<EditedTopic>): EditedTopic[] {
  const keys = new Set(Array.from(targets, ({ path }) => pageKey(path)));
  return nodes.filter(({ page }) => page?.link?.startsWith("/") && keys.has(pageKey(page.link)));
}

/** Those of the nodes that have none of the others above them. */
export function topmost(nodes: EditedTopic[]): EditedTopic[] {
  const all = new Set(nodes);
  return nodes.filter((node) => !ancestorsOf(node).some((above) => all.has(above)));
}

function keepsShape(tree: PageTree, path: string, row: Row | undefined): boolean {
  const before = tree.rows.get(path);
  if (!row) return !before;
  // A folder that is given its row stays where it is.
  if (!before) return tree.byPath.has(path) && !!row.linkless && !row.parent;
  return (
    before.parent === row.parent && before.linkless === row.linkless && before.link === row.link
  );
}

/** Pages that are not stored yet come last. */
function inSiteOrder(one: Row, other: Row): number {
  return (one.position ?? Number.MAX_SAFE_INTEGER) - (other.position ?? Number.MAX_SAFE_INTEGER);
}
