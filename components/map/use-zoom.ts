import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { useEffect, useEffectEvent, useLayoutEffect, useState, type RefObject } from "react";
import type { Box } from "@/lib/export/map/layout";

const SCALES: [number, number] = [0.1, 2];
/** A chart that would be too small to read when fitted starts at this scale, and overflows. */
const SMALLEST_AT_FIRST = 0.65;
const STEP = 1.25;
/** What is kept in view stays this far from the edges, and so clear of the legend. */
const REVEAL_MARGIN = 56;
const SIDE_MARGIN = 8;
/** A drag may pan this far past the last cards, which brings them out from under the bar of places. */
const END_MARGIN = 170;

interface Size {
  width: number;
  height: number;
}

/** Moves the view by so many pixels, but no further than to the end of the chart. */
export type Pan = (dx: number, dy: number) => void;

interface Zoom {
  scale: number;
  /** The part of the chart that is in the frame. None until the frame is measured. */
  view: Box | undefined;
  zoomIn: () => void;
  zoomOut: () => void;
  fit: () => void;
  pan: Pan;
}

/** Drag or scroll to pan, pinch or Ctrl+scroll to zoom. `focus` is kept in view as it changes. */
export function useZoom(
  frame: RefObject<HTMLElement | null>,
  chart: Size,
  focus: Box | undefined,
): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const [size, setSize] = useState<Size>();
  // Until someone pans or zooms, the view fits itself to the chart as that grows.
  const [isSteered, setSteered] = useState(false);
  const [behaviour] = useState(() =>
    zoom<HTMLElement, unknown>()
      .scaleExtent(SCALES)
      .clickDistance(4)
      .filter((event) =>
        event.type === "wheel" ? event.ctrlKey : !event.button && !isOnEntry(event),
      )
      .on("zoom", (event) => {
        setTransform(event.transform);
        if (event.sourceEvent) setSteered(true);
      }),
  );

  /** Goes to a scale with this point of the chart at the top left, as far as the edges allow. */
  function show(scale: number, x: number, y: number): void {
    if (!frame.current) return;
    const { clientWidth, clientHeight } = frame.current;
    const frameSize = { width: clientWidth / scale, height: clientHeight / scale };
    const next = zoomIdentity.scale(scale).translate(...clampOffset(x, y, frameSize, chart));
    behaviour.transform(select(frame.current), next);
  }

  function fit(smallest: number, withHeight: boolean): void {
    if (!frame.current) return;
    const { clientWidth, clientHeight } = frame.current;
    const fitted = Math.min(
      clientWidth / chart.width,
      withHeight ? clientHeight / chart.height : 1,
    );
    const scale = Math.max(smallest, Math.min(1, fitted));
    const hidden = chart.width - clientWidth / scale;
    // Home is in the middle. The view starts at the first entry if home is then still in sight.
    show(scale, hidden > 0 && hidden < chart.width / 3 ? 0 : hidden / 2, 0);
  }

  function panBy(dx: number, dy: number): void {
    if (!frame.current) return;
    const { k, x, y } = zoomTransform(frame.current);
    show(k, (dx - x) / k, (dy - y) / k);
  }

  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (event.ctrlKey) return;
    event.preventDefault();
    setSteered(true);
    panBy(event.deltaX, event.deltaY);
  });

  const keepInView = useEffectEvent((mayFit: boolean) => {
    if (!frame.current || !size) return;
    if (mayFit && !isSteered) fit(SMALLEST_AT_FIRST, false);
    const { k, x, y } = zoomTransform(frame.current);
    const dx = focus ? overhang(x + focus.x * k, focus.width * k, size.width, SIDE_MARGIN) : 0;
    const dy = focus ? overhang(y + focus.y * k, focus.height * k, size.height, REVEAL_MARGIN) : 0;
    panBy(dx, dy);
  });

  useEffect(() => {
    const element = frame.current;
    if (!element) return undefined;
    const selection = select(element).call(behaviour).on("dblclick.zoom", null);
    selection.on("wheel.pan", (event) => onWheel(event), { passive: false });
    const observer = new ResizeObserver(() =>
      setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);
    return () => {
      observer.disconnect();
      selection.on(".zoom .pan", null);
    };
  }, [frame, behaviour]);

  useLayoutEffect(() => {
    behaviour.constrain(({ k, x, y }, [, [width, height]]) => {
      const frameSize = { width: width / k, height: height / k };
      return zoomIdentity.scale(k).translate(...clampOffset(-x / k, -y / k, frameSize, chart));
    });
  }, [behaviour, chart]);
  useLayoutEffect(() => keepInView(true), [chart.width, size]);
  useLayoutEffect(() => keepInView(false), [focus?.x, focus?.y, chart.height]);

  const { k, x, y } = transform;
  const zoomBy = (factor: number): void => {
    setSteered(true);
    if (frame.current) behaviour.scaleBy(select(frame.current), factor);
  };
  return {
    scale: k,
    view: size && { x: -x / k, y: -y / k, width: size.width / k, height: size.height / k },
    pan(dx, dy) {
      const within = (step: number, start: number, side: keyof Size): number => {
        const hiddenAfter = start + chart[side] * k + END_MARGIN - (size?.[side] ?? 0);
        return Math.max(Math.min(step, Math.max(0, hiddenAfter)), Math.min(0, start));
      };
      setSteered(true);
      panBy(within(dx, x, "width"), within(dy, y, "height"));
    },
    zoomIn: () => zoomBy(STEP),
    zoomOut: () => zoomBy(1 / STEP),
    fit() {
      setSteered(true);
      fit(SCALES[0], true);
    },
  };
}

/** A press on an entry drags that entry and not the chart. A finger drags only a selected one. */
function isOnEntry({ type, target }: Event): boolean {
  const card = type === "touchstart" ? "[data-draggable][aria-selected=true]" : "[data-draggable]";
  return target instanceof Element && target.closest(`${card}, input`) !== null;
}

/** The chart can be pushed half a frame past each edge, so it is never lost from sight. */
function clampOffset(x: number, y: number, frame: Size, chart: Size): [number, number] {
  const clamp = (offset: number, side: keyof Size): number =>
    -Math.min(Math.max(offset, -frame[side] / 2), chart[side] - frame[side] / 2);
  return [clamp(x, "width"), clamp(y, "height")];
}

/** How far a stretch sticks out of the frame: negative before it, positive after it. */
function overhang(start: number, length: number, frame: number, margin: number): number {
  if (start < 0) return start - margin;
  return Math.max(0, start + length + margin - frame);
}
