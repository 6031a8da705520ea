import { createContext, use, useEffect, useMemo } from "react";
import type { EditorState, PageEditor } from "@/lib/editing/editor";
import type { EditedTopic, PageTree } from "@/lib/editing/page-tree";
import { Labels } from "@/lib/labels/labels";
import { InputError } from "@/lib/plan/errors";
import { once } from "@/lib/plan/once";

/** What a dialog is being asked to do, and to which pages. */
export type Task =
  // The dialog offers `near` and the sections above it as other places for the page.
  | { kind: "add" | "link"; section: EditedTopic; near?: EditedTopic }
  | { kind: "edit" | "move" | "delete" | "fate"; nodes: EditedTopic[] }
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

/** The part of it that is the same for the table and the map. */
export type Pages = Omit<Editing, "canEdit" | "start" | "show">;

/** None until the pages have been read. */
export function usePages(
  editor: PageEditor,
  { tree, site, owners }: EditorState,
): Pages | undefined {
  const nodes = tree?.nodes;
  // Finding the site's name in its titles is slow, so that waits for a label, and is not redone at each edit.
  const labels = useMemo(
    () => nodes && once(() => new Labels({ root: nodes[0], topics: nodes }, site)),
    [nodes, site],
  );
  return useMemo(
    () =>
      tree && labels && { editor, tree, site, owners, labelOf: (node) => labels().choose(node) },
    [editor, tree, site, owners, labels],
  );
}

/** Throws an InputError if the pages have not come yet. */
export function loaded(pages: Editing | undefined): Editing {
  if (!pages) throw new InputError("The pages are still loading. Try again in a moment.");
  return pages;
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
