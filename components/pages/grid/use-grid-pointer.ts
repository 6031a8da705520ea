import { useRef, type MouseEvent } from "react";
import { useEditing } from "../editing-context";
import type { Typing } from "../use-typing";
import type { Part } from "./cells";
import type { Column } from "./columns";
import type { GridCommands, GridView } from "./use-grid-commands";

type PointerHandlers = Record<"onMouseDown" | "onClick", (event: MouseEvent<HTMLElement>) => void>;

/** One pair of handlers for the whole table, so that its rows need none and stay cheap to scroll. */
export function useGridPointer(
  { shown, selection, cursor, onDetails }: GridView,
  commands: GridCommands,
  typing: Typing,
): PointerHandlers {
  const { canEdit, start } = useEditing();
  const wasFocused = useRef(false);

  return {
    onMouseDown(event) {
      if (event.target instanceof HTMLInputElement || event.target === event.currentTarget) return;
      // The focus belongs to the table, or to a cell whose text must be mended first.
      event.preventDefault();
      wasFocused.current = document.activeElement === event.currentTarget;
      if (typing.commit()) event.currentTarget.focus({ preventScroll: true });
      else event.currentTarget.querySelector("input")?.focus();
    },
    onClick(event) {
      const target = event.target as Element;
      const index = Number(dataAround(target, "index"));
      const line = shown.lines[index];
      if (!line || typing.openField) return;
      const column = dataAround(target, "column") as Column | undefined;
      const part = dataAround(target, "part") as Part | undefined;
      const { node } = line;
      const isSecondClick =
        wasFocused.current && index === cursor.index && column === cursor.column;
      cursor.moveTo(index, column === "actions" ? undefined : column);

      if (canEdit && event.shiftKey) selection.extend(cursor.line?.node ?? node, node);
      else if (canEdit && (part === "select" || event.ctrlKey || event.metaKey))
        selection.toggle(node);
      else if (part === "fold") shown.setOpen(node, !line.open);
      else if (part === "required") commands.toggleRequired(node);
      else if (part === "add") start({ kind: "add", section: node });
      else if (part === "details") onDetails();
      else if (!isSecondClick) selection.dropAnchor();
      else if (!commands.edit()) onDetails();
    },
  };
}

function dataAround(element: Element, name: string): string | undefined {
  return element.closest<HTMLElement>(`[data-${name}]`)?.dataset[name];
}
