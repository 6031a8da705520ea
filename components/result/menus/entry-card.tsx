import { clsx } from "clsx";
import { ChevronDown, ChevronRight } from "lucide-react";
import type { HTMLAttributes, ReactElement } from "react";
import type { Mark, OutlineEntry } from "@/lib/analysis/outline";
import { formatNumber } from "@/lib/plan/words";
import { MARKS } from "./marks";

const LOOKS: Record<Mark, { card: string; words: string }> = {
  missed: { card: "border-bad/45 bg-bad-soft", words: "text-bad" },
  promoted: { card: "border-promoted/45 bg-promoted-soft", words: "text-promoted" },
  generated: { card: "border-dashed border-accent/70 bg-surface", words: "text-accent" },
  heading: { card: "border-line-strong/70 bg-subtle", words: "text-muted" },
};

interface EntryCardProps extends HTMLAttributes<HTMLElement> {
  item: OutlineEntry;
  titleLines: 1 | 2;
  open: boolean;
}

/** One entry in the diagram. diagram-layout.ts counts on its padding and line height. */
export function EntryCard({ item, titleLines, open, ...props }: EntryCardProps): ReactElement {
  const { marks } = item;
  const hasToggle = item.parent && item.children.length > 0;
  const look = marks[0] ? LOOKS[marks[0]].card : "border-line-strong/60 bg-surface";
  return (
    <div
      {...props}
      title={item.title}
      className={clsx(
        "absolute flex cursor-pointer rounded-lg border text-xs/4 outline-offset-2 outline-accent aria-selected:outline-2",
        item.parent ? look : "border-accent bg-accent text-center text-on-accent",
        // A closed menu looks like a stack of cards.
        hasToggle && !open ? "shadow-[2px_2px_0] shadow-line-strong/50" : "shadow-xs",
      )}
    >
      <div className={clsx("min-w-0 flex-1 self-center pl-2", !hasToggle && "pr-2")}>
        <p
          className={clsx(
            titleLines === 1 ? "truncate" : "line-clamp-2 wrap-anywhere",
            item.depth < 2 && "font-semibold",
          )}
        >
          {item.title}
        </p>
        {marks.map((mark) => (
          <MarkLine key={mark} mark={mark}>
            {mark === "missed" ? `Missed limit of ${item.demand?.limit}` : MARKS[mark].label}
          </MarkLine>
        ))}
      </div>
      {hasToggle && (
        <span
          data-toggle
          className="flex min-w-7 shrink-0 items-center justify-end rounded-r-lg pr-1 pl-1 text-[11px] text-muted tabular-nums hover:bg-ink/5 hover:text-ink [&_svg]:size-3.5"
        >
          {!open && formatNumber(item.children.length)}
          {open ? <ChevronDown /> : <ChevronRight />}
        </span>
      )}
      {!open && item.missedBeneath > 0 && (
        <span
          title={`${formatNumber(item.missedBeneath)} missed beneath`}
          className="absolute -top-1.5 -right-1.5 rounded-full bg-bad px-1.5 text-[10px]/4 font-semibold text-on-accent ring-2 ring-canvas"
        >
          {formatNumber(item.missedBeneath)} missed
        </span>
      )}
    </div>
  );
}

function MarkLine({ mark, children }: { mark: Mark; children: string }): ReactElement {
  const { Icon } = MARKS[mark];
  return (
    <p className={clsx("flex items-center gap-1 text-[11px] [&_svg]:size-3", LOOKS[mark].words)}>
      <Icon />
      <span className="truncate font-medium">{children}</span>
    </p>
  );
}
