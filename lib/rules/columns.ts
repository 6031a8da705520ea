import { InputError } from "@/lib/plan/errors";
import { placeOf } from "@/lib/plan/places";
import type { Settings } from "@/lib/plan/schema";
import type { Topic, TopicTree } from "@/lib/plan/topic-tree";

// A column is a section that its parent's panel shows open. The free layout has no sections, so none.

export function isColumn(
  topic: Pick<Topic, "page">,
  { layout }: Pick<Settings, "layout">,
): boolean {
  return topic.page?.column === true && layout !== "free";
}

/** The column that shows an entry, if one does. What a column's page lists is not in the column. */
export function columnOf(topic: Topic, settings: Pick<Settings, "layout">): Topic | undefined {
  const { parent } = topic;
  return parent && isColumn(parent, settings) && placeOf(topic) === "menu" ? parent : undefined;
}

/** Throws an InputError for a column with no parent or no entries. Decisions may empty one. */
export function checkColumns({ root, topics }: TopicTree): void {
  if (root.page?.column) {
    throw new InputError(
      `${root.path} is the home page, so it has no parent whose menu could show it as a column. Take "column" off it.`,
    );
  }
  for (const topic of topics) {
    if (!topic.page?.column || topic.children.length > 0) continue;
    if (topics.some(({ filedUnder }) => filedUnder === topic)) continue;
    throw new InputError(
      `${topic.path} is a column with no entries. File a page under it, or take "column" off it.`,
    );
  }
}
