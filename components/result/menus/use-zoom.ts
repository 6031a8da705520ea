import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { useEffect, useEffectEvent, useLayoutEffect, useState, type RefObject } from "react";
import type { Box } from "./diagram-layout";

const SCALES: [number, number] = [0.2, 2];
/** A chart that would be too small to read when fitted starts at this scale, and overflows. */
const SMALLEST_AT_FIRST = 0.75;
const STEP = 1.25;
const REVEAL_MARGIN = 16;

interface Size {
  width: number;
  height: number;
}

interface Zoom {
  scale: number;
  /** The part of the chart that is in the frame. None until the frame is measured. */
  view: Box | undefined;
  zoomIn: () => void;
  zoomOut: () => void;
  fit: () => void;
}

/** Drag or scroll to pan, pinch or Ctrl+scroll to zoom. `focus` is kept in view as it changes. */
export function useZoom(
  frame: RefObject<HTMLElement | null>,
  chart: Size,
  focus: Box | undefined,
): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const [size, setSize] = useState<Size>();
  const [behaviour] = useState(() =>
    zoom<HTMLElement, unknown>()
      .scaleExtent(SCALES)
      .clickDistance(4)
      .filter((event) =>
        event.type === "wheel" ? event.ctrlKey : !event.button && !dragsEntry(event),
      )
      .on("zoom", (event) => setTransform(event.transform)),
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
    show(scale, hidden < chart.width / 3 ? 0 : hidden / 2, 0);
  }

  function panBy(dx: number, dy: number): boolean {
    if (!frame.current) return false;
    const before = zoomTransform(frame.current);
    show(before.k, (dx - before.x) / before.k, (dy - before.y) / before.k);
    const after = zoomTransform(frame.current);
    return Math.abs(after.x - before.x) + Math.abs(after.y - before.y) > 0.5;
  }

  const onResize = useEffectEvent((element: HTMLElement) => {
    if (element.clientWidth !== size?.width) fit(SMALLEST_AT_FIRST, false);
    setSize({ width: element.clientWidth, height: element.clientHeight });
  });
  const onWheel = useEffectEvent((event: WheelEvent) => {
    // At the chart's edge the wheel is left to scroll the page.
    if (!event.ctrlKey && panBy(event.deltaX, event.deltaY)) event.preventDefault();
  });
  const keepInView = useEffectEvent(() => {
    if (!frame.current || !size) return;
    const { k, x, y } = zoomTransform(frame.current);
    const dx = focus ? overhang(x + focus.x * k, focus.width * k, size.width) : 0;
    const dy = focus ? overhang(y + focus.y * k, focus.height * k, size.height) : 0;
    panBy(dx, dy);
  });

  useEffect(() => {
    const element = frame.current;
    if (!element) return undefined;
    const selection = select(element).call(behaviour).on("dblclick.zoom", null);
    selection.on("wheel.pan", (event) => onWheel(event), { passive: false });
    const observer = new ResizeObserver(() => onResize(element));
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
    keepInView();
  }, [behaviour, chart, focus, size]);

  const { k, x, y } = transform;
  const zoomBy = (factor: number): void => {
    if (frame.current) behaviour.scaleBy(select(frame.current), factor);
  };
  return {
    scale: k,
    view: size && { x: -x / k, y: -y / k, width: size.width / k, height: size.height / k },
    zoomIn: () => zoomBy(STEP),
    zoomOut: () => zoomBy(1 / STEP),
    fit: () => fit(SCALES[0], true),
  };
}

/** A press on an entry drags that entry and not the chart. A finger drags only the selected one. */
function dragsEntry({ type, target }: Event): boolean {
  const selector =
    type === "touchstart" ? "[data-draggable][aria-selected=true]" : "[data-draggable]";
  return target instanceof Element && target.closest(selector) !== null;
}

/** A chart smaller than the frame hangs from the top, centred. A larger one always fills it. */
function clampOffset(x: number, y: number, frame: Size, chart: Size): [number, number] {
  const spareX = chart.width - frame.width;
  const left = spareX < 0 ? spareX / 2 : Math.min(Math.max(x, 0), spareX);
  return [-left, -Math.max(0, Math.min(y, chart.height - frame.height))];
}

/** How far a stretch sticks out of the frame: negative before it, positive after it. */
function overhang(start: number, length: number, frame: number): number {
  if (start < REVEAL_MARGIN) return start - REVEAL_MARGIN;
  return Math.max(0, start + length + REVEAL_MARGIN - frame);
}
