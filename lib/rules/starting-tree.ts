import { isSiteWide, placeOf, unlistedOf } from "@/lib/plan/places";
import type { Settings } from "@/lib/plan/schema";
import { isPage, listTopics, type Topic, type TopicTree } from "@/lib/plan/topic-tree";

/**
 * The tree that a layout starts from. Footer and utility entries are children of home, with all
 * beneath them, and what is out of the navigation is gone. In the free layout every page is a child
 * of home, and headings and links are left out. The given tree is not changed.
 */
export function startingTreeOf(tree: TopicTree, { layout }: Pick<Settings, "layout">): TopicTree {
  const isFree = layout === "free";
  const isMoved = (topic: Topic): boolean =>
    placeOf(topic) === "none" || isSiteWide(placeOf(topic));
  if (!isFree && !tree.topics.some(isMoved)) return tree;

  const unlisted = unlistedOf(tree);
  const root: Topic = { ...tree.root, children: [] };
  const copies = new Map<Topic | undefined, Topic>();
  const siteWide: Topic[] = [];
  for (const topic of tree.topics.slice(1)) {
    if (unlisted.has(topic) || (isFree && !isPage(topic))) continue;
    const isApart = isSiteWide(placeOf(topic));
    const parent = (!isApart && copies.get(topic.parent)) || root;
    const copy = { ...topic, parent, children: [], level: parent.level + 1 };
    (isApart ? siteWide : parent.children).push(copy);
    if (!isFree) copies.set(topic, copy);
  }
  root.children = root.children.concat(siteWide);
  return { root, topics: listTopics(root) };
}
