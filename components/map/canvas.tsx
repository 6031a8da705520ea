import { clsx } from "clsx";
import { Maximize, Minus, Plus } from "lucide-react";
import {
  memo,
  useId,
  useImperativeHandle,
  useMemo,
  useRef,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from "react";
import { chordOf, type Bindings } from "@/components/pages/chord";
import { IconButton } from "@/components/ui/button";
import type { SpotAtEntry } from "@/lib/analysis/decisions/drops";
import type { Colouring } from "@/lib/export/map/colouring";
import {
  isInView,
  layOutMap,
  type Box,
  type Chart,
  type PlacedCard,
} from "@/lib/export/map/layout";
import { estimate, type Measure } from "@/lib/export/map/text";
import type { NavigationEntry } from "@/lib/navigation/entry";
import { MapCard, MapLegend } from "./card";
import type { Browsing } from "./use-browsing";
import type { SiteMap } from "./use-site-map";
import { useZoom, type Pan } from "./use-zoom";
/** Cards are rendered for whole tiles of this size, so that most frames of a pan render none. */
const TILE = 300;
/** The screen's type is a little smaller than a picture's. */
const measure: Measure = (text) => 0.92 * estimate(text);
const NONE: NavigationEntry[] = [];

/** What editing adds to a map. */
export interface CanvasEditing {
  keys: Bindings;
  /** With the card that is being typed among them. */
  childrenOf: Browsing["childrenOf"];
  /** The card that a text box stands in for. */
  typing?: { entry: NavigationEntry; input: (box: Box) => ReactNode };
  held: NavigationEntry[];
  target?: SpotAtEntry;
  onRename: (entry: NavigationEntry) => void;
  panRef: Ref<Pan>;
}

interface CanvasProps {
  map: SiteMap;
  editing?: CanvasEditing;
  treeRef?: Ref<HTMLDivElement>;
}

/** The cards, to pan and zoom. They make an ARIA tree, though they are not nested and not all rendered. */
export function Canvas({ map, editing, treeRef }: CanvasProps): ReactElement {
  const { navigation, colouring, browsing } = map;
  const { current, selected } = browsing;
  const frame = useRef<HTMLDivElement>(null);
  const prefix = useId();
  const { childrenOf } = editing ?? browsing;
  const chart = useMemo(
    () => layOutMap(navigation.home, { childrenOf, notesOf: colouring.notesOf, measure }),
    [navigation, childrenOf, colouring],
  );
  const typed = editing?.typing && chart.cards.get(editing.typing.entry);
  const focus = current && chart.cards.get(current);
  const { scale, view, zoomIn, zoomOut, fit, pan } = useZoom(frame, chart, typed ?? focus);
  useImperativeHandle(editing?.panRef, () => pan);
  const keys: Bindings = {
    "+": zoomIn,
    "Shift++": zoomIn,
    "=": zoomIn,
    "-": zoomOut,
    "0": fit,
    ...browsing.keys,
    ...editing?.keys,
  };

  function onKeyDown(event: KeyboardEvent): void {
    const command = keys[chordOf(event)];
    if (!command) return;
    event.preventDefault();
    command();
  }

  function onClick({ target, shiftKey, ctrlKey, metaKey, detail }: MouseEvent): void {
    const element = target as Element;
    const id = element.closest<HTMLElement>("[data-entry]")?.dataset.entry;
    const entry = id === undefined ? undefined : navigation.entries.get(id);
    if (entry && (shiftKey || ctrlKey || metaKey)) return browsing.toggle(entry);
    browsing.select(entry);
    if (entry && element.closest("[data-toggle]"))
      browsing.setOpen(entry, childrenOf(entry).length === 0);
    else if (entry && detail === 2) editing?.onRename(entry);
  }

  return (
    <div className="relative min-h-0 flex-1 bg-canvas">
      <div
        ref={frame}
        data-view
        className="absolute inset-0 cursor-grab touch-none overflow-clip -outline-offset-2 outline-accent/50 select-none active:cursor-grabbing has-[[role=tree]:focus-visible]:outline-2"
      >
        <div
          className={clsx("relative origin-top-left will-change-transform", !view && "opacity-0")}
          style={view && { transform: `scale(${scale}) translate(${-view.x}px, ${-view.y}px)` }}
        >
          <div
            ref={treeRef}
            role="tree"
            tabIndex={0}
            aria-label="Site map"
            aria-multiselectable
            aria-activedescendant={current && domIdOf(prefix, current)}
            style={{ width: chart.width, height: chart.height }}
            className="outline-none"
            onKeyDown={onKeyDown}
            onClick={onClick}
            onFocus={({ target }) =>
              !current && target.matches(":focus-visible") && browsing.select(navigation.home)
            }
          >
            <Cards
              {...{ chart, colouring, prefix, selected, focus, typed }}
              {...tilesOver(view)}
              isDraggable={editing !== undefined}
              held={editing?.held ?? NONE}
              target={editing?.target}
            />
          </div>
          {typed && editing?.typing?.input(typed)}
        </div>
      </div>
      <div className="pointer-events-none absolute inset-x-2.5 bottom-2.5 flex items-end gap-2">
        <MapLegend keys={colouring.legend} />
        <div className="pointer-events-auto ml-auto flex items-center rounded-lg border bg-surface shadow-xs">
          <IconButton label="Zoom out" onClick={zoomOut}>
            <Minus />
          </IconButton>
          <output aria-label="Zoom" className="w-10 text-center text-xs text-muted max-sm:sr-only">
            {Math.round(scale * 100)}%
          </output>
          <IconButton label="Zoom in" onClick={zoomIn}>
            <Plus />
          </IconButton>
          <IconButton label="Fit to the window" onClick={fit}>
            <Maximize />
          </IconButton>
        </div>
      </div>
    </div>
  );
}

interface CardsProps extends Box, Pick<CanvasEditing, "held" | "target"> {
  chart: Chart;
  colouring: Colouring;
  prefix: string;
  selected: NavigationEntry[];
  focus: PlacedCard | undefined;
  typed: PlacedCard | undefined;
  isDraggable: boolean;
}

const Cards = memo(function Cards({
  chart,
  colouring,
  prefix,
  selected,
  focus,
  typed,
  isDraggable,
  held,
  target,
  ...view
}: CardsProps): ReactElement {
  // Screen readers lose their place if the current card is not rendered.
  const cards = [...chart.cards.values()].filter(
    (card) => card === focus || card.role === "home" || isInView(card, view),
  );
  return (
    <>
      <svg aria-hidden className="pointer-events-none absolute size-px overflow-visible">
        {chart.bands.map((band) => (
          <rect key={band.y} {...band} rx={12} className="fill-line/45" />
        ))}
        <path
          d={cards.map(({ link }) => link?.path).join("")}
          fill="none"
          strokeWidth={1.25}
          className="stroke-line-strong"
        />
      </svg>
      {cards.map(
        (card) =>
          (card !== typed || card === focus) && (
            <MapCard
              key={card.entry.id}
              card={card}
              domId={domIdOf(prefix, card.entry)}
              colouring={colouring}
              isSelected={selected.includes(card.entry)}
              isDraggable={isDraggable}
              isHeld={held.includes(card.entry)}
              dropSide={target?.item === card.entry ? target.side : undefined}
            />
          ),
      )}
    </>
  );
});

function domIdOf(prefix: string, { id }: NavigationEntry): string {
  return prefix + id.replace(/\s/g, "_");
}

function tilesOver({ x, y, width, height }: Box = { x: 0, y: 0, width: 0, height: 0 }): Box {
  const [left, top] = [x, y].map((start) => (Math.floor(start / TILE) - 1) * TILE);
  const [across, down] = [width, height].map((length) => (Math.ceil(length / TILE) + 3) * TILE);
  return { x: left, y: top, width: across, height: down };
}
