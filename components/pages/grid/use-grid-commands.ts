import { useState } from "react";
import { toast } from "sonner";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { hasField } from "@/lib/editing/set-values";
import { changeFields } from "../change-field";
import { useEditing } from "../editing-context";
import { mistakeIn } from "../messages";
import { readText, textOf, type Typing } from "../use-typing";
import type { ShownLines } from "../use-lines";
import type { Selection } from "../use-selection";
import { isTyped, type Column } from "./columns";
import type { Cursor } from "./use-cursor";

/** What the table shows, and where the planner is in it. */
export interface GridView {
  shown: ShownLines;
  selection: Selection;
  cursor: Cursor;
  columns: Column[];
  onDetails: () => void;
}

/** What the keyboard and the mouse can do to the table. Those that edit do nothing for a viewer. */
export interface GridCommands {
  step: (rows: number, columns: number) => void;
  selectAll: () => void;
  /** Opens the cursor's cell, with this text in place of its own. False if it takes no text. */
  edit: (text?: string) => boolean;
  /** Whether the cell was last opened with its own text. */
  openedAsIs: boolean;
  toggleRequired: (node: EditedTopic, nodes?: EditedTopic[]) => void;
  /** Puts text in the cursor's column, in every row that the cursor stands for. */
  fill: (text: string) => void;
  /** The selection if the cursor is in it, or else the cursor's own row. */
  targets: () => EditedTopic[];
}

export function useGridCommands(view: GridView, typing: Typing): GridCommands {
  const editing = useEditing();
  const { editor, tree, labelOf, canEdit } = editing;
  const { shown, selection, cursor, columns } = view;
  const [openedAsIs, setOpenedAsIs] = useState(false);
  const { column } = cursor;
  const node = cursor.line?.node;

  function targets(): EditedTopic[] {
    if (!node) return [];
    return selection.has(node) ? selection.nodes : [node];
  }

  return {
    targets,
    openedAsIs,
    step(rows, across) {
      selection.dropAnchor();
      cursor.moveTo(cursor.index + rows, columns[columns.indexOf(column) + across]);
    },
    selectAll() {
      if (canEdit) selection.set(shown.matches ?? tree.nodes);
    },
    edit(text) {
      if (!canEdit || !node || !isTyped(column) || !hasField(node, column)) return false;
      cursor.moveTo(cursor.index);
      setOpenedAsIs(text === undefined);
      typing.type(node, column, text ?? textOf(node, column, labelOf));
      return true;
    },
    toggleRequired(from, nodes = [from]) {
      if (canEdit) changeFields(editor, nodes, { required: !from.page?.required });
    },
    fill(text) {
      if (!canEdit) return;
      const mistake = mistakeIn(() => {
        if (isTyped(column)) changeFields(editor, targets(), readText(column, text, editing));
        if (column === "required" && !text) changeFields(editor, targets(), { required: false });
      });
      if (mistake) toast.error(mistake.message);
    },
  };
}
