import { clsx } from "clsx";
import { ChevronDown, ChevronRight, CircleAlert } from "lucide-react";
import { memo, type CSSProperties, type ReactElement } from "react";
import type { Side } from "@/lib/analysis/decisions/drops";
import type { Colouring, Key } from "@/lib/export/map/colouring";
import type { PlacedCard } from "@/lib/export/map/layout";
import { countOf } from "@/lib/plan/words";

const TINTED = "border-(--key)/70 bg-[color-mix(in_srgb,var(--key)_13%,var(--color-surface))]";

const MARKERS: Record<"down" | "across", Record<Side, string>> = {
  down: {
    before: "inset-x-0 -top-[7px] h-1 bg-accent",
    after: "inset-x-0 -bottom-[7px] h-1 bg-accent",
    into: "inset-0 outline-3 outline-offset-2 outline-accent",
  },
  across: {
    before: "inset-y-0 -left-2 w-1 bg-accent",
    after: "inset-y-0 -right-2 w-1 bg-accent",
    into: "inset-0 outline-3 outline-offset-2 outline-accent",
  },
};

interface MapCardProps {
  card: PlacedCard;
  domId: string;
  colouring: Colouring;
  isSelected: boolean;
  isDraggable: boolean;
  isHeld: boolean;
  /** Where a dragged entry would land. */
  dropSide: Side | undefined;
}

/** One entry. Its size comes from the layout, which counts on this padding and these type sizes. */
export const MapCard = memo(function MapCard({
  card,
  domId,
  colouring,
  isSelected,
  isDraggable,
  isHeld,
  dropSide,
}: MapCardProps): ReactElement {
  const { entry, role, isFolded, note, x, y, width, height } = card;
  const { label, parent, children, missedBeneath } = entry;
  const key = colouring.keyOf(entry);
  const hasToggle = parent && children.length > 0;
  const hiddenMisses =
    isFolded && missedBeneath > 0 && `${countOf(missedBeneath, "limit")} missed beneath`;
  return (
    <div
      id={domId}
      role="treeitem"
      aria-label={[label, ...colouring.notesOf(entry), hiddenMisses].filter(Boolean).join(", ")}
      aria-level={entry.level + 1}
      aria-posinset={entry.position + 1}
      aria-setsize={parent?.children.length ?? 1}
      aria-expanded={children.length > 0 ? !isFolded : undefined}
      aria-selected={isSelected}
      data-entry={entry.id}
      data-across={role === "head" || undefined}
      data-draggable={(isDraggable && parent && !entry.group) || undefined}
      style={{ left: x, top: y, width, height, "--key": key?.colour } as CSSProperties}
      className={clsx(
        "absolute flex cursor-pointer flex-col justify-center rounded-lg border pl-2.5 text-[12.5px]/[17px] wrap-anywhere outline-offset-1 outline-accent aria-selected:outline-2 [&_svg]:size-3.5!",
        hasToggle ? "pr-5" : "pr-1.5",
        lookOf(card, key),
        role !== "entry" && "font-semibold",
        // A folded menu looks like a stack of cards.
        isFolded && role !== "band" && "shadow-[0_5px_0_-2px] shadow-line-strong/70",
        isHeld && "border-dashed border-accent! italic",
      )}
    >
      <bdi className={clsx(key?.label === "Removed" && "line-through", parent && "text-left")}>
        {label}
      </bdi>
      {note.length > 0 && (
        <span className={clsx("text-[10.5px]/[15px] font-normal", parent && "text-muted")}>
          {note.join(" ")}
        </span>
      )}
      {hiddenMisses && (
        <span
          title={hiddenMisses}
          className="absolute -top-1.5 -right-1.5 rounded-full bg-surface text-bad"
        >
          <CircleAlert />
        </span>
      )}
      {hasToggle && (
        <span
          data-toggle
          title={isFolded ? "Unfold" : "Fold"}
          className="absolute inset-y-0 right-0 grid w-5.5 place-items-center rounded-r-lg text-muted hover:bg-ink/5 hover:text-ink"
        >
          {isFolded ? <ChevronRight /> : <ChevronDown />}
        </span>
      )}
      {dropSide && (
        <span
          className={clsx(
            "pointer-events-none absolute z-10 rounded-lg",
            MARKERS[role === "head" ? "across" : "down"][
              entry.group || !parent ? "into" : dropSide
            ],
          )}
        />
      )}
    </div>
  );
});

function lookOf({ role, entry }: PlacedCard, key: Key | undefined): string {
  if (role === "home") return "border-accent bg-accent pr-2.5 text-center text-on-accent";
  if (role === "band") return "border-transparent text-muted";
  if (key) return key.isGone ? "border-dashed border-(--key) text-muted" : TINTED;
  if (entry.group) return "border-line bg-subtle text-muted";
  return role === "head" ? "border-muted/70 bg-surface" : "border-line-strong/80 bg-surface";
}

export function MapLegend({ keys }: { keys: Key[] }): ReactElement | false {
  return (
    keys.length > 0 && (
      <ul
        aria-label="Legend"
        className="flex flex-wrap gap-x-3.5 gap-y-1 rounded-lg border bg-surface px-2.5 py-2 text-xs text-muted shadow-xs max-sm:hidden"
      >
        {keys.map(({ label, colour, isGone }) => (
          <li key={label} className="flex max-w-48 items-center gap-1.5">
            <span
              style={{ "--key": colour } as CSSProperties}
              className={clsx(
                "size-3 shrink-0 rounded-sm border border-(--key)",
                isGone ? "border-dashed" : "bg-(--key)/35",
              )}
            />
            <span className="truncate">{label}</span>
          </li>
        ))}
      </ul>
    )
  );
}
