import { useMemo, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { chordOf, type Bindings } from "@/components/pages/chord";
import { loaded, type Editing } from "@/components/pages/editing-context";
import { mistakeIn } from "@/components/pages/messages";
import { positionOf } from "@/lib/analysis/decisions/drops";
import type { Box } from "@/lib/export/map/layout";
import { menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import type { CanvasEditing } from "../canvas";
import type { SiteMap } from "../use-site-map";
import { adding, renaming, type Position } from "./changes";
import type { Steering } from "./use-steering";

/** A card that is being typed: a new one beside or inside the entry at `id`, or that entry's own. */
interface Typed {
  kind: "page" | "heading" | "rename";
  id: string;
  side: "after" | "into";
  text: string;
  error?: string;
}

export interface TypingCard extends Pick<CanvasEditing, "typing" | "childrenOf"> {
  add: (kind: "page" | "heading", at: NavigationEntry, side: Typed["side"]) => void;
  rename: (entry: NavigationEntry) => void;
  /** The keys that work while a card is typed. */
  hint: string | undefined;
}

interface TypingOptions {
  map: SiteMap;
  steering: Steering;
  /** None until the project's pages have come. */
  pages: Editing | undefined;
  /** Gives the focus back to the map. */
  onDone: () => void;
}

/** The place beside or inside an entry. Nothing stands beside home, or inside a link. */
export function positionAt(item: NavigationEntry, side: Typed["side"]): Position {
  return positionOf({
    item,
    side: item.kind === "link" || item.parent?.group === "none" ? "after" : side,
  });
}

/** Entries are typed as in an outline: Enter goes on to the next, and Tab and Shift+Tab change the level. */
export function useTypingCard({ map, steering, pages, onDone }: TypingOptions): TypingCard {
  const { planned, browsing } = map;
  const [typed, setTyped] = useState<Typed>();
  const anchor = typed && planned.entries.get(typed.id);
  const isNew = typed !== undefined && typed.kind !== "rename";
  const side = typed?.side ?? "after";

  const shown = browsing.childrenOf;
  const { blank, childrenOf } = useMemo(() => {
    if (!anchor || !isNew) return { blank: undefined, childrenOf: shown };
    const { holder, place, next } = positionAt(anchor, side);
    const menu = holder.children.find(({ group }) => group === place) ?? holder;
    const blank = {
      ...anchor,
      id: "blank",
      label: "",
      parent: menu,
      group: undefined,
      children: [],
      marks: [],
    };
    const index = next?.position ?? menuOf(menu).length;
    const childrenOf: typeof shown = (entry) =>
      entry === menu ? menu.children.toSpliced(index, 0, blank) : shown(entry);
    return { blank, childrenOf };
  }, [anchor, isNew, side, shown]);

  /** Saves what was typed. Returns the id of its entry, or nothing if it was refused and stays. */
  function commit({ kind, text, ...rest }: Typed, at: NavigationEntry): string | undefined {
    let id: string | undefined;
    const mistake = mistakeIn(() => {
      if (kind === "rename") {
        if (
          text === at.label ||
          steering.steer(
            `Rename ${at.label}`,
            renaming(at, text, steering.decisions, loaded(pages)),
          )
        )
          id = at.id;
        return;
      }
      const change = adding(
        { kind, title: text },
        positionAt(at, side),
        planned.plan,
        loaded(pages),
      );
      if (steering.steer(`Add ${text.trim()}`, change)) id = change.path;
    });
    if (mistake) setTyped({ ...rest, kind, text, error: mistake.message });
    if (id) browsing.reveal(id);
    return id;
  }

  function close(): void {
    flushSync(() => setTyped(undefined));
    onDone();
  }

  function input({ x, y, width, height }: Box): ReactNode {
    if (!typed || !anchor) return undefined;
    const isEmpty = isNew && !typed.text.trim();
    const above = anchor.parent?.parent && !anchor.parent.group ? anchor.parent : anchor;
    const keys: Bindings = {
      Escape: close,
      Enter() {
        const id = isEmpty ? undefined : commit(typed, anchor);
        // A heading's entries come next.
        if (id && isNew)
          setTyped({
            kind: "page",
            id,
            side: typed.kind === "heading" ? "into" : "after",
            text: "",
          });
        else if (id || isEmpty) close();
      },
      ...(isNew && {
        Tab: () => setTyped({ ...typed, side: "into" }),
        "Shift+Tab": () =>
          setTyped({ ...typed, side: "after", id: side === "into" ? anchor.id : above.id }),
      }),
    };
    return (
      <div className="absolute z-10 grid gap-1" style={{ left: x, top: y, width }}>
        <input
          ref={takeFocus}
          dir="auto"
          autoComplete="off"
          aria-label={
            isNew
              ? `Title of the new ${typed.kind}, in ${blank?.parent.label}`
              : `Label of ${anchor.label}`
          }
          aria-invalid={typed.error ? true : undefined}
          placeholder={isNew ? `New ${typed.kind}` : "Automatic label"}
          value={typed.text}
          style={{ height }}
          className="w-full rounded-lg border border-accent bg-surface px-2.5 text-base text-ink shadow-md outline-offset-0 select-text placeholder:text-muted sm:text-[12.5px]"
          onChange={({ target }) => setTyped({ ...typed, text: target.value, error: undefined })}
          onBlur={({ target }) => {
            // Going to another window, or closing the box by a key, is not leaving it.
            if (document.activeElement === target || target.dataset.closing) return;
            if (isEmpty || commit(typed, anchor)) setTyped(undefined);
          }}
          onKeyDown={(event) => {
            const command = event.nativeEvent.isComposing ? undefined : keys[chordOf(event)];
            if (!command) return;
            event.preventDefault();
            const { dataset } = event.currentTarget;
            dataset.closing = "yes";
            command();
            delete dataset.closing;
          }}
        />
        {typed.error && (
          <p role="alert" className="rounded-lg bg-bad-soft px-2 py-1 text-xs text-bad">
            {typed.error}
          </p>
        )}
      </div>
    );
  }

  return {
    childrenOf,
    typing: anchor && { entry: blank ?? anchor, input },
    add(kind, { id }, side) {
      browsing.reveal(id);
      setTyped({ kind, id, side, text: "" });
    },
    rename: ({ id, label, group }) =>
      !group && setTyped({ kind: "rename", id, side: "after", text: label }),
    hint:
      anchor &&
      (isNew
        ? "Enter adds it and begins the next. Tab goes a level in, Shift+Tab out, and Escape stops."
        : "Enter saves it, and Escape leaves it as it was."),
  };
}

function takeFocus(input: HTMLInputElement | null): void {
  input?.focus({ preventScroll: true });
  input?.select();
}
