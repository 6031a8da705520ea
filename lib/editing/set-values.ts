import { isPage } from "@/lib/plan/topic-tree";
import { differences, pickValues } from "./edits";
import type { Node } from "./page-tree";
import type { Edit, Field, Values } from "./schema";

/** What only a page can have. A heading cannot be opened, so it asks nothing of the layout. */
const NOT_FOR_HEADINGS: Field[] = ["limit", "penalty", "required", "reason", "noindex"];

export function hasField(node: Node, field: Field): boolean {
  return isPage(node) || !NOT_FOR_HEADINGS.includes(field);
}

/** What a node holds now. A folder that has no row is a heading and nothing more. */
export function valuesOf(node: Node): Values {
  return node.page ?? { linkless: true };
}

/**
 * The edits that give a node these values, where undefined clears a field. `seen` is what the
 * planner had in view on starting to type: if someone has changed it since, that is a conflict.
 */
export function setValues(node: Node, values: Values, seen = valuesOf(node)): Edit[] {
  const fields = differences(seen, { ...seen, ...values });
  if (fields.length === 0) return [];
  const from = pickValues(seen, fields);
  return [
    ...listFolder(node),
    { kind: "set", path: node.path, from, to: pickValues(values, fields) },
  ];
}

/** The same values for many nodes, each taking those that it can have. */
export function setValuesOfAll(nodes: Node[], values: Values): Edit[] {
  const all = new Set(nodes);
  return nodes.flatMap((node) => {
    const own: Values = Object.fromEntries(
      Object.entries(values).filter(([field]) => hasField(node, field as Field)),
    );
    // Inheriting the owner keeps the section in one piece when it changes hands again.
    if ("owner" in own && node.parent && all.has(node.parent)) own.owner = undefined;
    return setValues(node, own);
  });
}

export function listFolder(node: Node): Edit[] {
  return node.page ? [] : [{ kind: "list-folder", path: node.path }];
}
