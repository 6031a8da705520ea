import { useRef, useState } from "react";
import { toast } from "sonner";
import { readField, type TypedField } from "@/lib/editing/fields";
import type { Node } from "@/lib/editing/page-tree";
import type { Values } from "@/lib/editing/schema";
import { valuesOf } from "@/lib/editing/set-values";
import { titleOf } from "@/lib/plan/topic-tree";
import { changeField } from "./change-field";
import { useEditing, usePausedSync } from "./editing-context";
import { mistakeIn } from "./messages";

/** Text that is being typed into one field of one page. */
export interface OpenField {
  node: Node;
  field: TypedField;
  text: string;
  /** The page's values when typing began. */
  seen: Values;
  error?: string;
}

export interface Typing {
  openField: OpenField | undefined;
  /** Opens a field, or goes on with the one that is open. */
  type: (node: Node, field: TypedField, text: string) => void;
  /** Saves what was typed, or `text` in its place. False if it will not do: it then stays, with why. */
  commit: (text?: string) => boolean;
  cancel: () => void;
  /** Closes a field whose page is no longer in view, and says what could not be saved. */
  abandon: () => void;
}

/** A field's value as it is offered for editing. */
export function textOf(node: Node, field: TypedField): string {
  return field === "title" ? titleOf(node) : String(node.page?.[field] ?? "");
}

export function useTyping(): Typing {
  const { editor, owners } = useEditing();
  const [openField, show] = useState<OpenField>();
  // A key that closes a field also blurs its input, before React has rendered again.
  const latest = useRef(openField);
  usePausedSync(openField !== undefined);

  function set(next: OpenField | undefined): void {
    latest.current = next;
    show(next);
  }

  return {
    openField,
    type(node, field, text) {
      set({ node, field, seen: valuesOf(node), ...latest.current, text, error: undefined });
    },
    commit(text = latest.current?.text ?? "") {
      const open = latest.current;
      if (!open) return true;
      const { node, field, seen } = open;
      // A title that is only made from the address is not stored just for having been opened.
      const isUntouched = field === "title" && !seen.title && text === titleOf(node);
      const mistake = mistakeIn(() => {
        if (!isUntouched) changeField(editor, node, readField(field, text, owners), seen);
      });
      set(mistake && { ...open, text, error: mistake.message });
      return !mistake;
    },
    cancel: () => set(undefined),
    abandon() {
      const open = latest.current;
      if (open) toast.error(`“${open.text}” was not saved for ${titleOf(open.node)}.`);
      set(undefined);
    },
  };
}
