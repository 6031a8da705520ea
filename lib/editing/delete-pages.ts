import { InputError } from "@/lib/plan/errors";
import { listTopics } from "@/lib/plan/topic-tree";
import { foldersOf, pageKey } from "@/lib/plan/urls";
import { anchor, fileUnder } from "./move-pages";
import { ancestorsOf, linksTo, topmost, type EditedTopic, type PageTree } from "./page-tree";
import type { Edit } from "./schema";
import { setValues } from "./set-values";

/** What becomes of the pages beneath a deleted section. */
export type Beneath = "keep" | "delete";

/** The nodes, and all that is beneath them. */
export function withAllBeneath(nodes: EditedTopic[]): EditedTopic[] {
  return topmost(nodes).flatMap((node) => listTopics(node));
}

/**
 * Pages that are kept move up to the nearest section that stays, and keep their owner. Links to the
 * deleted pages go with them.
 */
export function deletePages(tree: PageTree, nodes: EditedTopic[], beneath: Beneath): Edit[] {
  if (nodes.some((node) => !node.parent)) throw new InputError("The home page cannot be deleted.");
  const doomed = new Set(beneath === "delete" ? withAllBeneath(nodes) : nodes);
  for (const link of linksTo(tree, doomed)) doomed.add(link);
  const removals = [...doomed].flatMap(({ page }): Edit[] =>
    page ? [{ kind: "remove", page }] : [],
  );

  const sections = new Set<EditedTopic>();
  const moves = orphansOf(tree, doomed).flatMap((node) => {
    const section = ancestorsOf(node).find((above) => !doomed.has(above)) ?? tree.nodes[0];
    sections.add(section);
    const owner = node.owner === section.owner ? node.page?.owner : node.owner;
    return [...fileUnder(node, section.path), ...setValues(node, { owner })];
  });
  return [...[...sections].flatMap(anchor), ...moves, ...removals];
}

/** The nodes that lose their parent, or name as their parent a folder that may go with its pages. */
export function orphansOf(tree: PageTree, doomed: Set<EditedTopic>): EditedTopic[] {
  const folders = foldersOf([...doomed].map(({ path }) => path));
  return tree.nodes.filter((node) => {
    if (doomed.has(node) || !node.parent) return false;
    const named = node.page?.parent;
    if (doomed.has(node.parent)) return true;
    return named !== undefined && !tree.rows.has(named) && folders.has(pageKey(named));
  });
}
