import { clsx } from "clsx";
import { use, type KeyboardEvent, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { OUTER_PLACES, type OuterPlace, type Spot } from "@/lib/analysis/decisions/drops";
import { GROUP_LABELS, type NavigationEntry } from "@/lib/navigation/entry";
import { GroupIcon } from "../menus/marks";
import { DragContext } from "./tree-item";
import { describeOffer, type Moving } from "./use-moving";

interface MoveProps {
  moving: Moving;
  selected: NavigationEntry | undefined;
}

/** While an entry is held: the spots that it can go to, each with its price. */
export function MoveBar({ moving, selected }: MoveProps): ReactElement {
  const { drag } = use(DragContext);
  const target = drag || selected === moving.held ? undefined : selected;
  const places = Object.keys(OUTER_PLACES) as OuterPlace[];

  function spotButton(spot: Spot, name: string): ReactElement | undefined {
    const offer = moving.offerAt(spot);
    if (!offer) return undefined;
    const place = "place" in spot ? spot.place : undefined;
    const isHovered = drag?.spot && "place" in drag.spot && drag.spot.place === place;
    return (
      <button
        key={name}
        type="button"
        data-place={place}
        onClick={() => moving.drop(offer)}
        className={clsx(
          "flex min-w-0 flex-1 flex-col rounded-lg border px-2.5 py-1.5 text-left text-xs wrap-anywhere hover:bg-subtle",
          place
            ? "basis-24 border-dashed border-line-strong"
            : "basis-2/5 border-accent sm:basis-40",
          isHovered && "bg-accent-soft ring-2 ring-accent",
        )}
      >
        <span className="flex items-center gap-1.5 font-medium sm:text-sm">
          {place && <GroupIcon group={place} className="max-sm:hidden" />} {name}
        </span>
        <span className="block text-muted first-letter:uppercase">{offer.price}</span>
        {offer.won && <span className="block text-good">{offer.won}</span>}
        {offer.lost && <span className="block text-bad">{offer.lost}</span>}
        {offer.caution && <span className="block font-medium text-warn">{offer.caution}</span>}
      </button>
    );
  }

  return (
    <section aria-label="Move" className="grid grid-cols-1 gap-2">
      <div className="flex items-center gap-3">
        <p className="min-w-0 flex-1 wrap-anywhere">
          <b className="font-semibold">Moving {moving.held?.label}.</b>{" "}
          <span className="text-muted">
            {drag
              ? "Drop it on an entry, between two, or below."
              : "Select the entry to put it into or before."}
          </span>
        </p>
        <Button size="sm" onClick={() => moving.drop(undefined)}>
          Cancel
        </Button>
      </div>
      <div className="flex flex-wrap gap-2">
        {target && spotButton({ item: target, side: "into" }, `Into ${target.label}`)}
        {target?.parent &&
          !target.group &&
          spotButton({ item: target, side: "before" }, `Before ${target.label}`)}
        {places.map((place) => spotButton({ place }, GROUP_LABELS[place]))}
      </div>
    </section>
  );
}

/** Tells screen readers what is held, what a drop would cost, and what has moved. */
export function MoveNews({ moving, selected }: MoveProps): ReactElement {
  const { drag, moved } = use(DragContext);
  const isAway = moving.held && selected && selected !== moving.held;
  const offers = drag
    ? [drag.offer]
    : isAway
      ? (["into", "before"] as const).map((side) => moving.offerAt({ item: selected, side }))
      : [];
  const prices = offers.flatMap((offer) => (offer ? describeOffer(offer) : [])).join(". ");
  const keys =
    "Go to another entry. Space drops into it, Shift+Space before it, and Escape cancels. Tab leads to the other places.";
  return (
    <>
      <p aria-live="assertive" aria-atomic className="sr-only">
        {prices ||
          (isAway ? "It cannot go here." : `${moving.news} ${moving.held && !drag ? keys : ""}`)}
      </p>
      <p aria-live="polite" className="sr-only">
        {moved.size > 0 && `Solved again. Entries moved: ${moved.size}.`}
      </p>
    </>
  );
}

/** Space picks up the selected entry, and drops it on the one that is selected next. */
export function onMoveKey(event: KeyboardEvent, { moving, selected }: MoveProps): void {
  const isInTree = event.target instanceof Element && event.target.role === "tree";
  if (event.key === "Escape" && moving.held) moving.drop(undefined);
  else if (event.key !== " " || !isInTree || !selected) return;
  else if (!moving.held) moving.pickUp(selected);
  else moving.drop(moving.offerAt({ item: selected, side: event.shiftKey ? "before" : "into" }));
  event.preventDefault();
  event.stopPropagation();
}
