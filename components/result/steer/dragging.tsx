import {
  DndContext,
  DragOverlay,
  PointerSensor,
  useSensor,
  useSensors,
  type CollisionDetection,
  type DragMoveEvent,
  type Modifier,
} from "@dnd-kit/core";
import { useId, useState, type ReactElement, type ReactNode } from "react";
import type { OuterPlace, Side, Spot } from "@/lib/analysis/decisions/drops";
import type { NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import { DragContext } from "./tree-item";
import type { Moving, Offer } from "./use-moving";

const SENSOR = { activationConstraint: { distance: 6 } };
/** The share of an entry, at each end, that stands for the gap beside it. */
const EDGE = 0.27;
const OVERLAY = { width: 256, gap: 14, room: 170 };

/** The move bar announces every step, whether it is taken by pointer or by keys. */
const silent = (): undefined => undefined;
const ANNOUNCEMENTS = {
  onDragStart: silent,
  onDragOver: silent,
  onDragEnd: silent,
  onDragCancel: silent,
};

interface DraggingProps {
  navigation: Navigation;
  /** None for a viewer. */
  moving: Moving | undefined;
  moved: ReadonlySet<string>;
  onSelect: (item: NavigationEntry) => void;
  children: ReactNode;
}

/** Lets the entries inside it be dragged, with the price beside the pointer. */
export function Dragging({
  navigation,
  moving,
  moved,
  onSelect,
  children,
}: DraggingProps): ReactElement {
  const [drag, setDrag] = useState<{ spot?: Spot; offer?: Offer }>();
  const sensors = useSensors(useSensor(PointerSensor, SENSOR));

  function hoverOf({ collisions }: DragMoveEvent): { spot?: Spot; offer?: Offer } {
    const { entry, side, place } = { ...collisions?.[0]?.data } as Target;
    const item = entry === undefined ? undefined : navigation.entries.get(entry);
    const spot = place ? { place } : item && side && { item, side };
    return { spot, offer: spot && moving?.offerAt(spot) };
  }

  function end(offer?: Offer): void {
    setDrag(undefined);
    moving?.drop(offer);
  }

  return (
    <DndContext
      id={useId()}
      sensors={sensors}
      collisionDetection={underPointer}
      autoScroll={{ canScroll: (element) => element.role === "tree" }}
      accessibility={{ announcements: ANNOUNCEMENTS, restoreFocus: false }}
      onDragStart={({ active }) => {
        const item = navigation.entries.get(String(active.id));
        if (!item) return;
        // The selected entry stays rendered wherever the view scrolls to.
        onSelect(item);
        moving?.pickUp(item);
        setDrag({});
      }}
      onDragMove={(event) => setDrag(hoverOf(event))}
      onDragEnd={(event) => end(hoverOf(event).offer)}
      onDragCancel={() => end()}
    >
      <DragContext value={{ canDrag: moving !== undefined, held: moving?.held, moved, drag }}>
        {children}
      </DragContext>
      <DragOverlay
        dropAnimation={null}
        modifiers={[besidePointer]}
        className="pointer-events-none"
        style={{ width: OVERLAY.width, height: "auto" }}
      >
        {drag && moving?.held && <PriceTag title={moving.held.label} offer={drag.offer} />}
      </DragOverlay>
    </DndContext>
  );
}

function PriceTag({ title, offer }: { title: string; offer: Offer | undefined }): ReactElement {
  return (
    <div
      aria-hidden
      className="rounded-lg border border-accent bg-surface px-3 py-2 text-xs wrap-anywhere shadow-lg"
    >
      <p>
        <b className="font-semibold">{title}</b> {offer?.words}
      </p>
      {offer && <p className="mt-0.5 text-sm font-medium first-letter:uppercase">{offer.price}</p>}
      {offer?.won && <p className="text-good">{offer.won}</p>}
      {offer?.lost && <p className="text-bad">{offer.lost}</p>}
      {offer?.caution && <p className="mt-1 font-medium text-warn">{offer.caution}</p>}
    </div>
  );
}

interface Target {
  entry?: string;
  side?: Side;
  place?: OuterPlace;
}

/** Entries come and go as the view pans and scrolls, so the page is asked and nothing is measured ahead. */
const underPointer: CollisionDetection = ({ pointerCoordinates: point }) => {
  const element =
    point &&
    document.elementFromPoint(point.x, point.y)?.closest<HTMLElement>("[data-entry], [data-place]");
  if (!element) return [];
  const { entry, place, across } = element.dataset;
  const { left, top, width, height } = element.getBoundingClientRect();
  const share = across ? (point.x - left) / width : (point.y - top) / height;
  const side: Side = share < EDGE ? "before" : share > 1 - EDGE ? "after" : "into";
  return [{ id: entry ?? place ?? "", data: { entry, side, place } }];
};

/** Keeps the price clear of what is pointed at, and inside the window. */
const besidePointer: Modifier = ({
  activatorEvent,
  draggingNodeRect: from,
  transform,
  windowRect,
}) => {
  const start = activatorEvent instanceof PointerEvent && activatorEvent;
  if (!start || !from || !windowRect) return transform;
  const [x, y] = [start.x + transform.x, start.y + transform.y];
  const left = Math.max(0, Math.min(x + OVERLAY.gap, windowRect.width - OVERLAY.width));
  const top = y + OVERLAY.room > windowRect.height ? y - OVERLAY.room : y + 2 * OVERLAY.gap;
  return { ...transform, x: left - from.left, y: top - from.top };
};
