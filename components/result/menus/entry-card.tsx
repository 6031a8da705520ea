import { clsx } from "clsx";
import { ChevronDown, ChevronRight, CircleAlert } from "lucide-react";
import type { HTMLAttributes, ReactElement } from "react";
import type { Mark } from "@/lib/navigation/entry";
import { countOf } from "@/lib/plan/words";
import { TreeItem } from "../steer/tree-item";
import type { PlacedCard } from "./diagram-layout";
import { describeContents, GroupIcon, MARKS } from "./marks";

const LOOKS: Record<Mark, { card: string; words: string }> = {
  missed: { card: "border-bad/35 bg-bad-soft", words: "text-bad" },
  promoted: { card: "border-promoted/35 bg-promoted-soft", words: "text-promoted" },
  generated: { card: "border-dashed border-accent/70 bg-surface", words: "text-accent" },
  check: { card: "border-dashed border-warn/70 bg-warn-soft", words: "text-warn" },
  link: { card: "border-line-strong/55 bg-surface", words: "text-muted" },
  column: { card: "border-line-strong/70 bg-subtle", words: "text-muted" },
  heading: { card: "border-line-strong/70 bg-subtle", words: "text-muted" },
};

/** A larger count of missed limits leaves no room for the count of pages. */
const MOST_COUNTED = 99;

type EntryCardProps = HTMLAttributes<HTMLElement> & { card: PlacedCard };

/** One entry in the diagram. card-size.ts counts on its padding and line height. */
export function EntryCard({ card, ...props }: EntryCardProps): ReactElement {
  const { item, open, titleLines, x, y, width, height } = card;
  const { label, marks, missedBeneath } = item;
  const hasToggle = item.parent && item.children.length > 0;
  const isClosed = hasToggle && !open;
  const plain =
    item.level === 1 ? "border-line-strong bg-surface" : "border-line-strong/55 bg-surface";
  const look = item.group
    ? "border-transparent bg-line/70"
    : marks[0]
      ? LOOKS[marks[0]].card
      : plain;
  return (
    <TreeItem
      {...props}
      item={item}
      across={item.level === 1}
      title={label}
      style={{ left: x, top: y, width, height }}
      className={clsx(
        "absolute flex cursor-pointer flex-col justify-center rounded-lg border pl-2 text-[11px]/[15px] outline-offset-1 outline-accent aria-selected:outline-2 [&_svg]:size-3",
        hasToggle ? "pr-[19px]" : "pr-1.5",
        item.parent ? look : "border-accent bg-accent text-center text-on-accent",
        // A closed menu looks like a stack of cards.
        isClosed ? "shadow-[0_4px_0_-2px] shadow-line-strong/70" : "shadow-xs",
      )}
    >
      <p
        style={{ WebkitLineClamp: titleLines }}
        className={clsx(
          "line-clamp-1 text-xs/[15px] wrap-anywhere",
          item.level < 2 && "font-semibold",
        )}
      >
        {item.group && <GroupIcon group={item.group} className="mr-1 inline align-[-1px]" />}
        {label}
      </p>
      {marks.map((mark) => {
        const { Icon, label: name } = MARKS[mark];
        return (
          <p key={mark} className={clsx("flex items-center gap-1 font-medium", LOOKS[mark].words)}>
            <Icon /> {name}
          </p>
        );
      })}
      {isClosed && (
        <p className="flex items-center gap-1.5 whitespace-nowrap text-muted">
          <span className="truncate">{describeContents(item)}</span>
          {missedBeneath > 0 && (
            <span
              title={`${countOf(missedBeneath, "limit")} missed in this menu`}
              className="flex items-center gap-0.5 font-medium text-bad"
            >
              <CircleAlert /> {missedBeneath <= MOST_COUNTED && missedBeneath}
            </span>
          )}
        </p>
      )}
      {hasToggle && (
        <span
          data-toggle
          title={open ? "Collapse" : "Expand"}
          className="absolute inset-y-0 right-0 grid w-6 place-items-center rounded-r-lg text-muted hover:bg-ink/5 hover:text-ink"
        >
          {open ? <ChevronDown /> : <ChevronRight />}
        </span>
      )}
    </TreeItem>
  );
}
