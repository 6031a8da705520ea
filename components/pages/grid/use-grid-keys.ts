import type { ClipboardEvent, KeyboardEvent } from "react";
import { toast } from "sonner";
import { addressOf } from "@/lib/plan/urls";
import { chordOf, type Bindings } from "../chord";
import { useEditing } from "../editing-context";
import { textOf } from "../use-typing";
import { isTyped, ROW_HEIGHT } from "./columns";
import type { GridCommands, GridView } from "./use-grid-commands";

interface KeyHandlers {
  onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
  onCopy: (event: ClipboardEvent) => void;
  onPaste: (event: ClipboardEvent) => void;
}

/** The table's keys. The list that planners see is in ../dialogs/keys-dialog.tsx. */
export function useGridKeys(view: GridView, commands: GridCommands): KeyHandlers | undefined {
  const { canEdit, site, labelOf, start } = useEditing();
  const { shown, selection, cursor, columns, onDetails } = view;
  const { line, index, column } = cursor;
  if (!line) return undefined;
  const { node, parent, open } = line;
  const { step, targets } = commands;

  function moveLeft(): void {
    if (column !== "title") step(0, -1);
    else if (open) shown.setOpen(node, false);
    else if (parent) cursor.moveToPath(parent.path);
  }

  function extend(rows: number): void {
    selection.extend(node, (shown.lines[index + rows] ?? line).node);
    cursor.moveTo(index + rows);
  }

  function activate(): void {
    if (canEdit && column === "required") commands.toggleRequired(node, targets());
    else if (!commands.edit()) onDetails();
  }

  const deletePages = (): void => start({ kind: "delete", nodes: targets() });

  /** Whoever selects rows and presses Delete means the pages, not their titles. */
  function clear(): void {
    if (column === "title" && selection.has(node)) deletePages();
    else commands.fill("");
  }

  const moving = (pageRows: number): Bindings => ({
    ArrowDown: () => step(1, 0),
    ArrowUp: () => step(-1, 0),
    ArrowLeft: moveLeft,
    ArrowRight: () =>
      column === "title" && open === false ? shown.setOpen(node, true) : step(0, 1),
    PageDown: () => step(pageRows, 0),
    PageUp: () => step(-pageRows, 0),
    Home: () => cursor.moveTo(index, columns[0]),
    End: () => cursor.moveTo(index, columns.at(-1)),
    "Mod+Home": () => step(-Infinity, 0),
    "Mod+ArrowUp": () => step(-Infinity, 0),
    "Mod+End": () => step(Infinity, 0),
    "Mod+ArrowDown": () => step(Infinity, 0),
    Enter: activate,
    "Alt+Enter": onDetails,
  });

  const editing: Bindings = {
    F2: () => commands.edit(),
    Delete: clear,
    Backspace: clear,
    Space: () => (column === "required" ? activate() : selection.toggle(node)),
    "Shift+Space": () => selection.toggle(node),
    "Shift+ArrowDown": () => extend(1),
    "Shift+ArrowUp": () => extend(-1),
    "Mod+a": commands.selectAll,
    Escape: () => selection.set([]),
    "Mod+Enter": () => start({ kind: "add", section: node }),
    "Alt+b": () => start({ kind: "edit", nodes: targets() }),
    "Alt+m": () => start({ kind: "move", nodes: targets() }),
    "Shift+Delete": deletePages,
    "Shift+Backspace": deletePages,
  };

  const isTyping = ({ target }: { target: EventTarget }): boolean =>
    target instanceof HTMLInputElement;

  return {
    onKeyDown(event) {
      if (isTyping(event)) return;
      const pageRows = Math.max(1, Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - 2);
      const command = { ...moving(pageRows), ...(canEdit && editing) }[chordOf(event)];
      if (command) command();
      else if (event.key === "Dead" || event.key === "Process") return void commands.edit("");
      else if (!isCharacter(event) || !commands.edit(event.key)) return;
      event.preventDefault();
    },
    onCopy(event) {
      if (isTyping(event)) return;
      const address = (node.page && addressOf(node.page, site)) ?? node.path;
      event.clipboardData.setData(
        "text/plain",
        isTyped(column) ? textOf(node, column, labelOf) : address,
      );
      event.preventDefault();
    },
    onPaste(event) {
      const text = event.clipboardData.getData("text/plain").trim();
      if (isTyping(event) || !canEdit || !text) return;
      event.preventDefault();
      if (/[\t\n]/.test(text)) toast("To paste several cells from a spreadsheet, use Import.");
      else commands.fill(text);
    },
  };
}

/** AltGr arrives as Ctrl with Alt. */
function isCharacter({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return [...key].length === 1 && !metaKey && (!ctrlKey || altKey);
}
