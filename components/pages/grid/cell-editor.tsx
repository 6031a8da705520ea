import { clsx } from "clsx";
import { Popover } from "radix-ui";
import { useCallback, useId, type KeyboardEvent, type ReactElement } from "react";
import { Input } from "@/components/ui/input";
import { isNumeric } from "@/lib/editing/fields";
import { FIELD_NAMES } from "@/lib/plan/page-fields";
import { titleOf } from "@/lib/plan/topic-tree";
import { chordOf } from "../chord";
import { OwnerInput } from "../owner-input";
import type { OpenField, Typing } from "../use-typing";
import { PlaceInput } from "./place-input";

/** The keys that save a cell, and how many rows and columns each then moves. */
const STEPS: Record<string, [number, number] | undefined> = {
  Enter: [1, 0],
  "Shift+Enter": [-1, 0],
  ArrowDown: [1, 0],
  ArrowUp: [-1, 0],
  Tab: [0, 1],
  "Shift+Tab": [0, -1],
};

interface CellEditorProps {
  openField: OpenField;
  typing: Typing;
  /** Whether typing will replace the text, as opposed to going on from its first character. */
  opensSelected: boolean;
  /** Typing is over: the table takes the focus again, and its cursor takes a step. */
  onLeave: (rows: number, columns: number) => void;
}

export function CellEditor({
  openField,
  typing,
  opensSelected,
  onLeave,
}: CellEditorProps): ReactElement {
  const { node, field, text, error } = openField;
  const errorId = useId();

  const takeFocus = useCallback(
    (input: HTMLInputElement | null) => {
      input?.focus({ preventScroll: true });
      if (opensSelected) input?.select();
    },
    [opensSelected],
  );

  function handleKey(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const step = STEPS[chordOf(event)];
    if (!step && event.key !== "Escape") return;
    event.preventDefault();
    if (!step) typing.cancel();
    if (typing.commit()) onLeave(...(step ?? [0, 0]));
  }

  const control = {
    ref: takeFocus,
    value: text,
    "aria-label": `${FIELD_NAMES[field]} of ${titleOf(node)}`,
    "aria-invalid": error ? true : undefined,
    "aria-describedby": error ? errorId : undefined,
    className: clsx("w-full rounded-none! px-2.5!", isNumeric(field) && "text-right tabular-nums"),
    onKeyDown: handleKey,
    // A look at another window leaves the cell open.
    onBlur: () => document.hasFocus() && typing.commit(),
  };

  return (
    <Popover.Root open={error !== undefined}>
      <Popover.Anchor
        className={field === "title" ? "-ml-2.5 flex flex-1" : "absolute inset-0 flex"}
      >
        {field === "owner" ? (
          <OwnerInput
            {...control}
            startOpen
            placeholder={node.parent?.owner}
            onType={(typed) => typing.type(node, field, typed)}
            onPick={(name, by) => typing.commit(name) && by === "click" && onLeave(0, 0)}
          />
        ) : field === "place" ? (
          <PlaceInput
            {...control}
            onType={(typed) => typing.type(node, field, typed)}
            onPick={(place) => typing.commit(place) && onLeave(0, 0)}
          />
        ) : (
          <Input
            {...control}
            autoComplete="off"
            inputMode={isNumeric(field) ? "decimal" : undefined}
            onChange={(event) => typing.type(node, field, event.target.value)}
          />
        )}
      </Popover.Anchor>
      <Popover.Portal container={document.getElementById("main")}>
        <Popover.Content
          id={errorId}
          role="alert"
          sideOffset={4}
          collisionPadding={8}
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          className="z-30 max-w-64 rounded-lg border border-bad/30 bg-bad-soft px-3 py-2 text-xs font-medium text-bad shadow-lg"
        >
          {error}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
