import { clsx } from "clsx";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { OUTER_PLACES, type OuterPlace, type Spot } from "@/lib/analysis/decisions/drops";
import type { Move } from "@/lib/analysis/decisions/moves";
import { GROUP_LABELS, type NavigationEntry } from "@/lib/navigation/entry";
import { nameOfEntries } from "./changes";
import { useOffer, type Moving, type Offer } from "./use-moving";

export function OfferWords({
  offer: { move, price, isEstimate, won, lost },
}: {
  offer: Offer;
}): ReactElement {
  return (
    <>
      <span
        className={clsx(
          "block first-letter:uppercase",
          !move && "text-bad",
          isEstimate && "text-muted italic",
        )}
      >
        {price}
        {isEstimate && " (estimate)"}
      </span>
      {won && <span className="block text-good">{won}</span>}
      {lost && <span className="block text-bad">{lost}</span>}
    </>
  );
}

interface MoveBarProps {
  moving: Moving;
  /** The entry that the keys or a tap have gone to. */
  target: NavigationEntry | undefined;
  /** While a pointer drags: where it is. */
  drag: { spot?: Spot } | undefined;
  scope: string;
  onDone: () => void;
}

/** While entries are held: the spots that they can go to, each with its price. */
export function MoveBar({ moving, target, drag, scope, onDone }: MoveBarProps): ReactElement {
  function drop(move?: Move): void {
    onDone();
    moving.drop(move);
  }
  const shared = { moving, drag, onDrop: drop };
  return (
    <section
      aria-label="Move"
      className="absolute inset-x-0 bottom-0 z-20 grid grid-cols-1 gap-2 border-t bg-surface px-3 py-2.5"
    >
      <div className="flex items-center gap-3">
        <p className="min-w-0 flex-1 wrap-anywhere">
          <b className="font-semibold">
            Moving {nameOfEntries(moving.held)}, {scope}.
          </b>{" "}
          <span className="text-muted max-sm:hidden">
            {drag
              ? "Drop on an entry, between two, or below."
              : "Select the entry to go into or before."}
          </span>
        </p>
        <Button size="sm" onClick={() => drop()}>
          Cancel
        </Button>
      </div>
      <div className={clsx("gap-2 sm:flex", drag ? "flex" : "grid grid-cols-6")}>
        {(Object.keys(OUTER_PLACES) as OuterPlace[]).map((place) => (
          <SpotButton key={place} {...shared} spot={{ place }} name={GROUP_LABELS[place]} />
        ))}
        {target && (
          <SpotButton
            {...shared}
            spot={{ item: target, side: "into" }}
            name={`Into ${target.label}`}
          />
        )}
        {target?.parent && !target.group && (
          <SpotButton
            {...shared}
            spot={{ item: target, side: "before" }}
            name={`Before ${target.label}`}
          />
        )}
      </div>
    </section>
  );
}

interface SpotButtonProps extends Pick<MoveBarProps, "moving" | "drag"> {
  spot: Spot;
  name: string;
  onDrop: (move: Move) => void;
}

function SpotButton({ moving, drag, spot, name, onDrop }: SpotButtonProps): ReactElement {
  // A pointer's price must not wait behind those of the places that it is not over.
  const offer = useOffer(moving.pricing, drag ? undefined : spot);
  const place = "place" in spot ? spot.place : undefined;
  const isHovered = drag?.spot && "place" in drag.spot && drag.spot.place === place;
  return (
    <button
      type="button"
      data-place={place}
      aria-disabled={!drag && !offer?.move}
      onClick={() => offer?.move && onDrop(offer.move)}
      className={clsx(
        // Its size is fixed, so that no button moves from under a finger as the prices come in.
        "flex min-w-0 flex-1 flex-col justify-center-safe overflow-y-auto rounded-lg border px-2.5 py-1 text-left text-xs wrap-anywhere hover:bg-subtle",
        drag ? "h-11" : place ? "h-27 sm:h-19" : "h-19",
        place ? "col-span-2 border-dashed border-line-strong" : "col-span-3 border-accent",
        isHovered && "bg-accent-soft ring-2 ring-accent",
      )}
    >
      <span className="line-clamp-2 shrink-0 font-medium sm:text-sm">{name}</span>
      {offer && <OfferWords offer={offer} />}
    </button>
  );
}
