import { useDraggable } from "@dnd-kit/core";
import { clsx } from "clsx";
import { createContext, use, type HTMLAttributes, type ReactElement } from "react";
import type { Side, Spot } from "@/lib/analysis/decisions/drops";
import type { NavigationEntry } from "@/lib/navigation/entry";
import type { Offer } from "./use-moving";

interface DragState {
  canDrag: boolean;
  held?: NavigationEntry;
  /** The paths of the entries that the latest decision has moved. */
  moved: ReadonlySet<string>;
  /** While a pointer drags: where it is, and what a drop there would do. */
  drag?: { spot?: Spot; offer?: Offer };
}

export const DragContext = createContext<DragState>({ canDrag: false, moved: new Set() });

const MARKERS: Record<"down" | "across", Record<Side, string>> = {
  down: {
    before: "inset-x-0 -top-1 h-1 bg-accent",
    after: "inset-x-0 -bottom-1 h-1 bg-accent",
    into: "inset-0 bg-accent/10 outline-2 outline-offset-2 outline-accent",
  },
  across: {
    before: "inset-y-0 -left-1.5 w-1 bg-accent",
    after: "inset-y-0 -right-1.5 w-1 bg-accent",
    into: "inset-0 bg-accent/10 outline-2 outline-offset-2 outline-accent",
  },
};

type TreeItemProps = HTMLAttributes<HTMLElement> & {
  item: NavigationEntry;
  /** Its neighbours stand left and right of it. */
  across?: boolean;
};

/** An entry of the diagram or the outline, as something to drag and to drop on. */
export function TreeItem({
  item,
  across,
  className,
  children,
  ...props
}: TreeItemProps): ReactElement {
  const { canDrag, held, moved, drag } = use(DragContext);
  const isDraggable = canDrag && item.parent !== undefined && !item.group;
  const { setNodeRef, listeners } = useDraggable({ id: item.id, disabled: !isDraggable });
  const isSelected = props["aria-selected"];
  const hasMoved = moved.has(item.id);
  const side =
    drag?.offer && drag.spot && "item" in drag.spot && drag.spot.item === item && drag.spot.side;
  return (
    <div
      {...props}
      ref={setNodeRef}
      aria-label={hasMoved ? `${props["aria-label"]}, Moved` : props["aria-label"]}
      data-entry={item.id}
      data-across={across || undefined}
      data-draggable={isDraggable || undefined}
      // A finger drags only the selected entry, so that it can still pan and scroll over the rest.
      onPointerDown={(event) =>
        (event.pointerType !== "touch" || isSelected) && listeners?.onPointerDown(event)
      }
      className={clsx(
        className,
        isDraggable && isSelected && "touch-none",
        held === item && "border-dashed border-accent! italic",
      )}
    >
      {children}
      {hasMoved && (
        <span className="pointer-events-none absolute inset-0 rounded-lg inset-ring-2 inset-ring-warn/70">
          <span className="absolute -top-1 right-6 rounded-sm bg-warn-soft px-1 text-[10px]/3 font-medium text-warn not-italic">
            Moved
          </span>
        </span>
      )}
      {side && (
        <span
          className={clsx(
            "pointer-events-none absolute z-10 rounded-lg",
            MARKERS[across ? "across" : "down"][item.group || !item.parent ? "into" : side],
          )}
        />
      )}
    </div>
  );
}
