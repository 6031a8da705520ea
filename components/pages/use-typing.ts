import { useRef, useState } from "react";
import { toast } from "sonner";
import { readField, type TypedField } from "@/lib/editing/fields";
import { readTarget } from "@/lib/editing/links";
import type { EditedTopic } from "@/lib/editing/page-tree";
import type { Values } from "@/lib/editing/schema";
import { valuesOf } from "@/lib/editing/set-values";
import { placeOf } from "@/lib/plan/places";
import { titleOf } from "@/lib/plan/topic-tree";
import { changeField } from "./change-field";
import { useEditing, usePausedSync, type Editing } from "./editing-context";
import { mistakeIn } from "./messages";
import { PLACE_WORDS, readPlace } from "./places";

/** Text that is being typed into one field of one page. */
export interface OpenField {
  node: EditedTopic;
  field: TextField;
  text: string;
  /** The page's values when typing began. */
  seen: Values;
  error?: string;
}

export interface Typing {
  openField: OpenField | undefined;
  /** Opens a field, or goes on with the one that is open. */
  type: (node: EditedTopic, field: TextField, text: string) => void;
  /** Saves what was typed, or `text` in its place. False if it will not do: it then stays, with why. */
  commit: (text?: string) => boolean;
  cancel: () => void;
  /** Closes a field whose page is no longer in view, and says what could not be saved. */
  abandon: () => void;
}

/** The fields that are entered as text. */
export type TextField = TypedField | "place" | "link";

/** A field's value as it is offered for editing. */
export function textOf(node: EditedTopic, field: TextField, labelOf: Editing["labelOf"]): string {
  if (field === "title") return titleOf(node);
  if (field === "label") return labelOf(node);
  if (field === "place") return PLACE_WORDS[placeOf(node)].name;
  return String(node.page?.[field] ?? "");
}

/** Throws an InputError if the text will not do. */
export function readText(field: TextField, text: string, { owners, tree, site }: Editing): Values {
  if (field === "place") return readPlace(text);
  return field === "link" ? { link: readTarget(tree, text, site) } : readField(field, text, owners);
}

export function useTyping(): Typing {
  const editing = useEditing();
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
      // An automatic title, label or place is not stored just for having been opened.
      const isUntouched = !seen[field] && text === textOf(node, field, editing.labelOf);
      const mistake = mistakeIn(() => {
        if (!isUntouched) changeField(editing.editor, node, readText(field, text, editing), seen);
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
