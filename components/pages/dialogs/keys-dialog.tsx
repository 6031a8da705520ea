import type { ReactElement } from "react";
import { Dialog } from "@/components/ui/dialog";
import { useEditing } from "../editing-context";

/** What each does, and its keys with spaces between them. */
const GROUPS: { name: string; edits: boolean; keys: Record<string, string> }[] = [
  {
    name: "Getting around",
    edits: false,
    keys: {
      "Move between cells": "← ↑ ↓ →",
      "Close or open a section": "← →",
      "First or last row": "Ctrl ↑↓",
      "Show the details": "Alt Enter",
      Search: "Ctrl F",
      "This list": "Ctrl /",
    },
  },
  {
    name: "Cells",
    edits: true,
    keys: {
      "Edit (or just type)": "Enter",
      "Save, and go down": "Enter",
      "Save, and go right": "Tab",
      Cancel: "Esc",
      Clear: "Delete",
      "Tick Required": "Space",
    },
  },
  {
    name: "Selecting",
    edits: true,
    keys: {
      "Select a row": "Space",
      "Select a range": "Shift ↑↓",
      "Select all that match": "Ctrl A",
      "Paste into the selection": "Ctrl V",
      "Edit the selection": "Alt B",
    },
  },
  {
    name: "Pages",
    edits: true,
    keys: {
      "Add a page beneath": "Ctrl Enter",
      Move: "Alt M",
      Delete: "Shift Delete",
      Undo: "Ctrl Z",
      Redo: "Ctrl Shift Z",
    },
  },
];

const ON_A_MAC: Record<string, string | undefined> = { Ctrl: "⌘", Alt: "⌥" };

export function KeysDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { canEdit } = useEditing();
  const names = navigator.userAgent.includes("Mac") ? ON_A_MAC : {};
  return (
    <Dialog wide={canEdit} title="Keyboard shortcuts" onClose={onClose}>
      <div className="grid grid-cols-[repeat(auto-fit,minmax(16rem,1fr))] gap-x-10 gap-y-5">
        {GROUPS.filter(({ edits }) => canEdit || !edits).map(({ name, keys }) => (
          <div key={name}>
            <h3 className="mb-1 text-xs font-medium text-muted">{name}</h3>
            <dl>
              {Object.entries(keys).map(([action, chord]) => (
                <div key={action} className="flex items-center justify-between gap-3 py-1">
                  <dt>{action}</dt>
                  <dd className="flex gap-1">
                    {chord.split(" ").map((key) => (
                      <kbd
                        key={key}
                        className="rounded-md border bg-subtle px-1.5 py-0.5 font-sans text-xs"
                      >
                        {names[key] ?? key}
                      </kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
    </Dialog>
  );
}
