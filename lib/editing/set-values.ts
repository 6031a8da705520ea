import { isPage } from "@/lib/plan/topic-tree";
import { differences, pickValues } from "./edits";
import type { EditedTopic } from "./page-tree";
import type { Edit, Field, Values } from "./schema";

/** Which nodes can have a field, where not all can. Only a page can be opened, or miss a limit. */
const HOLDERS: Partial<Record<Field, (node: EditedTopic) => boolean>> = {
  limit: isPage,
  penalty: isPage,
  required: isPage,
  reason: isPage,
  noindex: isPage,
  newPath: isPage,
  mergeInto: (node) => isPage(node) && !!node.parent,
  retired: (node) => isPage(node) && !!node.parent,
  formerPaths: isPage,
  menuWidth: (node) => !isLink(node),
  place: (node) => !!node.parent,
  pinned: (node) => !!node.parent,
  neverPromote: (node) => !!node.parent && !isLink(node),
  link: isLink,
  opens: (node) => !!node.page?.link?.startsWith("/"),
};

export function isLink(node: EditedTopic): boolean {
  return node.page?.link !== undefined;
}

export function hasField(node: EditedTopic, field: Field): boolean {
  return HOLDERS[field]?.(node) ?? true;
}

/** What a node holds now. A folder that has no row is a heading and nothing more. */
export function valuesOf(node: EditedTopic): Values {
  return node.page ?? { linkless: true };
}

/**
 * The edits that give a node these values, where undefined clears a field. `seen` is what the
 * planner had in view on starting to type: if someone has changed it since, that is a conflict.
 */
export function setValues(node: EditedTopic, values: Values, seen = valuesOf(node)): Edit[] {
  const fields = differences(seen, { ...seen, ...values });
  if (fields.length === 0) return [];
  const from = pickValues(seen, fields);
  return [
    ...listFolder(node),
    { kind: "set", path: node.path, from, to: pickValues(values, fields) },
  ];
}

/** The same values for many nodes, each taking those that it can have. */
export function setValuesOfAll(nodes: EditedTopic[], values: Values): Edit[] {
  const all = new Set(nodes);
  return nodes.flatMap((node) => {
    const own: Values = Object.fromEntries(
      Object.entries(values).filter(([field]) => hasField(node, field as Field)),
    );
    if (node.parent && all.has(node.parent)) {
      // Inheriting the owner keeps the section in one piece when it changes hands again.
      if ("owner" in own) own.owner = undefined;
      // A section takes all beneath it along. With a place of its own, each page would leave it.
      if (own.place && own.place !== "menu" && own.place !== "list") delete own.place;
    }
    return setValues(node, own);
  });
}

export function listFolder(node: EditedTopic): Edit[] {
  return node.page ? [] : [{ kind: "list-folder", path: node.path }];
}
