import { useEffect, useEffectEvent, useState } from "react";
import type { DragHandlers, Point } from "@/components/pages/drag-area";
import type { OuterPlace, Spot, SpotAtEntry } from "@/lib/analysis/decisions/drops";
import type { NavigationEntry } from "@/lib/navigation/entry";
import { nameOfEntries } from "./changes";
import { OfferWords } from "./move-bar";
import { useOffer, type Moving, type Offer } from "./use-moving";

/** The share of a card or a row, at each end, that stands for the gap beside it. */
const GAP = 0.27;
/** A pointer that stays this near an edge, for this long, moves the view by so much in each tick. */
const EDGE = { width: 32, pauseMs: 250, step: 14, tickMs: 20 };

interface DraggingOptions {
  moving: Moving;
  /** What a drag that begins on this entry takes along. */
  take: (entry: NavigationEntry) => NavigationEntry[];
  /** Moves the view, which is the element marked `data-view`. */
  pan: (dx: number, dy: number) => void;
}

export interface Dragging {
  handlers: DragHandlers;
  /** While a pointer drags: where it is. */
  drag: { spot?: Spot } | undefined;
  offer: Offer | undefined;
  /** The entry to mark, where a drop is allowed. */
  target: SpotAtEntry | undefined;
}

/** Drags the cards or rows that are marked `data-entry`, with the price beside the pointer. */
export function useDragging({ moving, take, pan }: DraggingOptions): Dragging {
  const { planned } = moving.pricing;
  const [drag, setDrag] = useState<{
    spot?: Spot;
    point?: Point;
    across?: number;
    down?: number;
  }>();
  const offer = useOffer(moving.pricing, drag?.spot);

  const entryAt = (element: Element): NavigationEntry | undefined =>
    planned.entries.get(element.closest<HTMLElement>("[data-entry]")?.dataset.entry ?? "");

  /** Entries come and go as the view moves, so the page is asked and nothing is measured ahead. */
  function spotAt({ x, y }: Point): Spot | undefined {
    const element = document
      .elementFromPoint(x, y)
      ?.closest<HTMLElement>("[data-entry], [data-place]");
    if (!element) return undefined;
    const { place, across } = element.dataset;
    if (place) return { place: place as OuterPlace };
    const { left, top, width, height } = element.getBoundingClientRect();
    const share = across ? (x - left) / width : (y - top) / height;
    const item = entryAt(element);
    return item && { item, side: share < GAP ? "before" : share > 1 - GAP ? "after" : "into" };
  }

  const onMove = (point: Point): void => setDrag({ point, spot: spotAt(point), ...edgesAt(point) });

  const { across = 0, down = 0 } = { ...drag };
  const tick = useEffectEvent(() => {
    pan(across * EDGE.step, down * EDGE.step);
    if (drag?.point) onMove(drag.point);
  });
  useEffect(() => {
    if (across === 0 && down === 0) return undefined;
    const start = performance.now() + EDGE.pauseMs;
    const timer = setInterval(() => performance.now() > start && tick(), EDGE.tickMs);
    return () => clearInterval(timer);
  }, [across, down]);

  return {
    drag,
    offer,
    target: offer?.move && drag?.spot && "item" in drag.spot ? drag.spot : undefined,
    handlers: {
      onMove,
      onStart(element) {
        const entry = entryAt(element);
        if (!entry) return;
        moving.pickUp(take(entry));
        setDrag({});
      },
      onEnd(point) {
        setDrag(undefined);
        moving.drop(point && offer?.move);
      },
      tag: (
        <>
          <b className="font-semibold">{nameOfEntries(moving.held)}</b> {offer?.move?.drop.words}
          {offer && (
            <span className="mt-0.5 block text-[13px] font-medium">
              <OfferWords offer={offer} />
            </span>
          )}
        </>
      ),
    },
  };
}

/** -1 or 1 where a point is near an edge of the view, or of something that covers it. */
function edgesAt({ x, y }: Point): { across: number; down: number } {
  const isOut = (dx: number, dy: number): number =>
    Number(!document.elementFromPoint(x + dx, y + dy)?.closest("[data-view]"));
  const { width } = EDGE;
  return isOut(0, 0)
    ? { across: 0, down: 0 }
    : { across: isOut(width, 0) - isOut(-width, 0), down: isOut(0, width) - isOut(0, -width) };
}
