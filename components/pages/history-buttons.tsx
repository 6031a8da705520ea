import { Redo2, Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { IconButton } from "@/components/ui/button";
import type { EditorState } from "@/lib/editing/editor";
import type { Editing } from "./editing-context";
import { useHistory } from "./use-history";

/** Undo and redo, with their keys. */
export function HistoryButtons({
  state,
  ...editing
}: Pick<Editing, "editor" | "show"> & { state: EditorState }): ReactElement {
  const step = useHistory(editing);
  return (
    <>
      <IconButton
        label={state.undo ? `Undo: ${state.undo}` : "Undo"}
        disabled={!state.undo}
        onClick={() => step("undo")}
      >
        <Undo2 />
      </IconButton>
      <IconButton
        label={state.redo ? `Redo: ${state.redo}` : "Redo"}
        disabled={!state.redo}
        onClick={() => step("redo")}
      >
        <Redo2 />
      </IconButton>
    </>
  );
}
