import { toast } from "sonner";
import { pathOf } from "@/lib/editing/edits";
import type { Direction } from "@/lib/editing/history";
import type { Editing } from "./editing-context";
import { mistakeIn } from "./messages";
import { useShortcuts } from "./use-shortcuts";

const DONE = { undo: "Undone", redo: "Redone" };

/** Binds the keys for undo and redo, and returns the step that they take. */
export function useHistory({
  editor,
  show,
}: Pick<Editing, "editor" | "show">): (direction: Direction) => void {
  function step(direction: Direction): void {
    const mistake = mistakeIn(() => {
      const change = editor.step(direction);
      if (!change) return;
      toast(`${DONE[direction]}: ${change.label}`, { id: "history", duration: 2_000 });
      // The place of a change to many pages is wherever the planner already is.
      const paths = new Set(change.edits.map(pathOf));
      if (paths.size === 1) show([...paths][0]);
    });
    if (mistake) toast.error(`The pages have changed too much for that. ${mistake.message}`);
  }

  useShortcuts({
    "Mod+z": () => step("undo"),
    "Mod+Shift+z": () => step("redo"),
    "Mod+y": () => step("redo"),
  });
  return step;
}
