import {
  DndContext,
  PointerSensor,
  useDraggable,
  useSensor,
  useSensors,
  type DragMoveEvent,
} from "@dnd-kit/core";
import {
  useId,
  useRef,
  useState,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
} from "react";

const SENSOR = { activationConstraint: { distance: 6 } };
const TAG = { width: 256, gap: 14, room: 150 };

/** The screens announce each step themselves, whether it is taken by pointer or by keys. */
const silent = (): undefined => undefined;
const ACCESSIBILITY = {
  announcements: {
    onDragStart: silent,
    onDragOver: silent,
    onDragEnd: silent,
    onDragCancel: silent,
  },
  restoreFocus: false,
};

export interface Point {
  x: number;
  y: number;
}

export interface DragHandlers {
  onStart: (target: Element) => void;
  onMove: (point: Point) => void;
  /** With no point, the drag was given up. */
  onEnd: (point?: Point) => void;
  /** Shown beside the pointer. */
  tag: ReactNode;
}

interface DragAreaProps extends DragHandlers {
  /** Whether a press there may begin a drag. */
  canStart: (target: Element, isTouch: boolean) => boolean;
  className: string;
  children: ReactNode;
}

/** One draggable for all that is inside it, so that thousands of cards or rows need none each. */
export function DragArea({ onStart, onMove, onEnd, tag, ...area }: DragAreaProps): ReactElement {
  const [point, setPoint] = useState<Point>();
  const sensors = useSensors(useSensor(PointerSensor, SENSOR));
  // dnd-kit reports a move once it has rendered, which on a busy machine may be after the drop.
  const isDragging = useRef(false);

  function end(at?: Point): void {
    isDragging.current = false;
    setPoint(undefined);
    onEnd(at);
  }
  return (
    <DndContext
      id={useId()}
      sensors={sensors}
      autoScroll={false}
      accessibility={ACCESSIBILITY}
      onDragStart={({ activatorEvent }) => {
        isDragging.current = true;
        onStart(activatorEvent.target as Element);
      }}
      onDragMove={(event) => {
        if (!isDragging.current) return;
        setPoint(pointOf(event));
        onMove(pointOf(event));
      }}
      onDragEnd={(event) => end(pointOf(event))}
      onDragCancel={() => end()}
    >
      <Area {...area} />
      {point && (
        <div
          aria-hidden
          style={{ ...besidePointer(point), maxWidth: TAG.width }}
          className="pointer-events-none fixed z-30 rounded-lg border border-accent bg-surface px-3 py-2 text-xs wrap-anywhere shadow-lg"
        >
          {tag}
        </div>
      )}
    </DndContext>
  );
}

function Area({
  canStart,
  ...props
}: Pick<DragAreaProps, "canStart" | "className" | "children">): ReactElement {
  const { setNodeRef, listeners } = useDraggable({ id: "area" });
  return (
    <div
      {...props}
      ref={setNodeRef}
      onPointerDown={(event) =>
        canStart(event.target as Element, event.pointerType === "touch") &&
        listeners?.onPointerDown(event)
      }
    />
  );
}

function pointOf({ activatorEvent, delta }: DragMoveEvent): Point {
  const { x, y } = activatorEvent as PointerEvent;
  return { x: x + delta.x, y: y + delta.y };
}

/** Clear of what is pointed at, and inside the window. */
function besidePointer({ x, y }: Point): CSSProperties {
  const left = Math.max(0, Math.min(x + TAG.gap, innerWidth - TAG.width));
  return y + TAG.room > innerHeight
    ? { left, bottom: innerHeight - y + 2 * TAG.gap }
    : { left, top: y + 2 * TAG.gap };
}
