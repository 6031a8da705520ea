import { useRef, type ReactElement, type ReactNode, type Ref } from "react";
import type { Bindings } from "@/components/pages/chord";
import { DragArea } from "@/components/pages/drag-area";
import { Canvas } from "../canvas";
import { MapToolbar } from "../map-toolbar";
import type { SiteMap } from "../use-site-map";
import type { Pan } from "../use-zoom";
import { AddMenu } from "./add-menu";
import { MoveBar } from "./move-bar";
import { useDragging } from "./use-dragging";
import type { MapEditing } from "./use-map-editing";
import { describeOffer, useOffer } from "./use-moving";

const KEYS =
  "Enter adds a page, F2 renames, Space moves, Delete removes. Drag cards, and Shift-click for several.";
const MOVE_KEYS =
  "Go to another entry. Space drops into it, Shift+Space before it, and Escape cancels. Tab leads to the other places.";

interface EditableMapProps {
  map: SiteMap;
  editing: MapEditing;
  treeRef: Ref<HTMLDivElement>;
  /** Undo and redo. */
  history: ReactNode;
  /** The latest edit, and whether it is saved. */
  status: ReactNode;
}

export function EditableMap({
  map,
  editing,
  treeRef,
  history,
  status,
}: EditableMapProps): ReactElement {
  const { planned, browsing } = map;
  const { card, moving, steering, pages } = editing;
  const { current = planned.home, selected } = browsing;
  const panRef = useRef<Pan>(null);
  const {
    handlers,
    drag,
    offer,
    target: marked,
  } = useDragging({
    moving,
    take(entry) {
      if (selected.includes(entry)) return selected;
      // A selected entry stays rendered wherever the view pans to.
      browsing.select(entry);
      return [entry];
    },
    pan: (dx, dy) => panRef.current?.(dx, dy),
  });
  const isPlan = map.showing === "plan";
  const isHolding = moving.held.length > 0;
  const target = isHolding && !drag && !moving.held.includes(current) ? current : undefined;
  const into = useOffer(moving.pricing, target && { item: target, side: "into" });
  const before = useOffer(moving.pricing, target?.parent && { item: target, side: "before" });

  const keys: Bindings = isHolding
    ? {
        Space: () => moving.drop(into?.move),
        "Shift+Space": () => moving.drop(before?.move),
        Escape: () => moving.drop(undefined),
      }
    : {
        Space: () => moving.pickUp(selected),
        Enter: () => card.add("page", current, "after"),
        "Shift+Enter": () => card.add("page", current, "into"),
        h: () => card.add("heading", current, "after"),
        F2: () => card.rename(current),
        Delete: () => selected.length > 0 && editing.remove(selected),
        Backspace: () => selected.length > 0 && editing.remove(selected),
        "Alt+ArrowUp": () => editing.nudge(current, -1),
        "Alt+ArrowDown": () => editing.nudge(current, 1),
      };

  const offers = [offer, into, before].flatMap((one) => (one ? describeOffer(one) : []));
  return (
    <>
      <MapToolbar map={map}>
        {isPlan ? (
          <>
            {history}
            <AddMenu {...{ map, steering, pages, card }} />
          </>
        ) : (
          <p className="text-xs text-muted">Switch to Plan to edit.</p>
        )}
      </MapToolbar>
      <DragArea
        className="relative flex min-h-0 flex-1 flex-col"
        // A finger drags only a selected entry, so that it can still pan over the rest.
        canStart={(element, isTouch) =>
          element.closest(`[data-draggable]${isTouch ? "[aria-selected=true]" : ""}`) !== null
        }
        {...handlers}
      >
        <Canvas
          map={map}
          treeRef={treeRef}
          editing={
            isPlan
              ? {
                  ...card,
                  keys,
                  held: moving.held,
                  panRef,
                  target: marked,
                  onRename: card.rename,
                }
              : undefined
          }
        />
        {planned.home.children.length === 0 && !card.typing && (
          <p className="pointer-events-none absolute inset-x-6 top-32 mx-auto max-w-sm text-center text-pretty text-muted">
            <b className="block text-base font-semibold text-ink">Draw your site</b>
            Choose Add page, type a title and press Enter. Addresses can wait, and the map stays as
            you draw it until you ask for advice.
          </p>
        )}
        <div className="flex h-8 shrink-0 items-center gap-4 border-t bg-surface px-3 text-xs text-muted">
          <p className="min-w-0 flex-1 truncate max-md:hidden">{isPlan && (card.hint ?? KEYS)}</p>
          {status}
        </div>
        {isHolding && (
          <MoveBar {...{ moving, target, drag }} scope={editing.scope} onDone={editing.focusMap} />
        )}
      </DragArea>
      <p aria-live="assertive" aria-atomic className="sr-only">
        {offers.join(". ") || `${moving.news} ${isHolding && !drag ? MOVE_KEYS : ""}`}
      </p>
    </>
  );
}
