import { Maximize, Minus, Plus } from "lucide-react";
import { useMemo, useRef, type KeyboardEvent, type ReactElement } from "react";
import { IconButton } from "@/components/ui/button";
import { isInView, layOutChart } from "./diagram-layout";
import { EntryCard } from "./entry-card";
import type { Browsing } from "./use-browsing";
import { useZoom } from "./use-zoom";

export function Diagram({ browsing }: { browsing: Browsing }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const chart = useMemo(() => layOutChart(browsing.rows), [browsing.rows]);
  const focus = browsing.selected && chart.cards.get(browsing.selected);
  const { scale, view, zoomIn, zoomOut, fit } = useZoom(frame, chart, focus);

  // Only what is in view is rendered, so that a chart of any size pans smoothly.
  const cards = [...chart.cards.values()].filter(
    (card) => card === focus || !card.item.parent || (view && isInView(card, view)),
  );
  // The main menu's rail runs between cards that may both be out of view.
  const ends = [0, -1].flatMap((index) => {
    const item = browsing.rows[0].children.at(index);
    return (item && chart.cards.get(item)) ?? [];
  });
  const links = [...cards, ...ends].map(({ link }) => link?.path).join("");

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const act = { "+": zoomIn, "=": zoomIn, "-": zoomOut, "0": fit }[event.key];
    if (act && !event.ctrlKey && !event.metaKey) act();
    else browsing.treeProps.onKeyDown?.(event);
  }

  return (
    <div className="relative h-full bg-canvas">
      <div
        ref={frame}
        {...{ ...browsing.treeProps, onKeyDown }}
        aria-label="Diagram of the menus"
        className="h-full cursor-grab overflow-clip -outline-offset-2 select-none active:cursor-grabbing"
      >
        <div
          className={view ? "relative origin-top-left" : "relative opacity-0"}
          style={view && { transform: `scale(${scale}) translate(${-view.x}px, ${-view.y}px)` }}
        >
          <svg aria-hidden className="absolute size-px overflow-visible">
            <path d={links} fill="none" className="stroke-line-strong" />
          </svg>
          {cards.map((card) => (
            <EntryCard key={card.item.id} card={card} {...browsing.itemProps(card.item)} />
          ))}
        </div>
      </div>
      <div className="absolute right-2 bottom-2 flex items-center rounded-lg border bg-surface shadow-xs">
        <IconButton label="Zoom out" onClick={zoomOut}>
          <Minus />
        </IconButton>
        <output aria-label="Zoom" className="w-10 text-center text-xs text-muted max-sm:sr-only">
          {Math.round(scale * 100)}%
        </output>
        <IconButton label="Zoom in" onClick={zoomIn}>
          <Plus />
        </IconButton>
        <IconButton label="Fit to the frame" onClick={fit}>
          <Maximize />
        </IconButton>
      </div>
    </div>
  );
}
