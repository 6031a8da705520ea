import type { EditedTopic } from "./page-tree";

/** Which row of the table stands under which. */
export interface Nesting {
  parentOf: (node: EditedTopic) => EditedTopic | undefined;
  childrenOf: (node: EditedTopic) => EditedTopic[];
}

export const BY_TOPIC: Nesting = {
  parentOf: ({ parent }) => parent,
  childrenOf: ({ children }) => children,
};
