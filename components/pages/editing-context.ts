import { createContext, use, useEffect } from "react";
import type { PageEditor } from "@/lib/editing/editor";
import type { EditedTopic, PageTree } from "@/lib/editing/page-tree";

/** What a dialog is being asked to do, and to which pages. */
export type Task =
  // The dialog offers `near` and the sections above it as other places for the page.
  | { kind: "add" | "link"; section: EditedTopic; near?: EditedTopic }
  | { kind: "edit" | "move" | "delete"; nodes: EditedTopic[] }
  | { kind: "keys" };

/** What every part of the pages screen shares. */
export interface Editing {
  editor: PageEditor;
  tree: PageTree;
  site: string | undefined;
  owners: string[];
  /** Its text in a menu, whether a planner gave it or not. */
  labelOf: (node: EditedTopic) => string;
  canEdit: boolean;
  start: (task: Task) => void;
  /** Brings a page into view, and puts the cursor on it. */
  show: (path: string) => void;
}

export const EditingContext = createContext<Editing | undefined>(undefined);

export function useEditing(): Editing {
  const editing = use(EditingContext);
  if (!editing) throw new Error("useEditing needs an EditingContext above it.");
  return editing;
}

/** While a planner is in the middle of something, the pages in view stay as they are. */
export function usePausedSync(paused: boolean): void {
  const { editor } = useEditing();
  useEffect(() => (paused ? editor.pauseSync() : undefined), [editor, paused]);
}
