import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { clsx } from "clsx";
import { ChevronDown, ChevronRight, House } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import type { NavigationEntry } from "@/lib/navigation/entry";
import { countOf, formatNumber } from "@/lib/plan/words";
import { TreeItem } from "../steer/tree-item";
import { describeContents, GroupIcon, hasClicks, MarkBadge } from "./marks";
import type { Browsing } from "./use-browsing";

const ROW_HEIGHT = 36;
const INDENT = 20;

export function OutlineList({ browsing }: { browsing: Browsing }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const selectedIndex = browsing.selected ? browsing.rows.indexOf(browsing.selected) : -1;
  // eslint-disable-next-line react-hooks/incompatible-library -- Nothing here is memoised.
  const list = useVirtualizer({
    count: browsing.rows.length,
    getScrollElement: () => frame.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    // Screen readers lose their place if the selected row is not rendered.
    rangeExtractor: (range) =>
      [...new Set(defaultRangeExtractor(range)).add(selectedIndex)]
        .filter((index) => index >= 0)
        .sort((a, b) => a - b),
  });
  useEffect(() => {
    if (selectedIndex >= 0) list.scrollToIndex(selectedIndex);
  }, [list, selectedIndex]);

  return (
    <div
      ref={frame}
      {...browsing.treeProps}
      aria-label="Outline of the menus"
      className="h-full overflow-auto px-2 -outline-offset-2 select-none"
    >
      <div className="relative" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start, size }) => {
          const item = browsing.rows[index];
          return (
            <TreeItem
              key={item.id}
              item={item}
              {...browsing.itemProps(item)}
              style={{
                top: start,
                height: size,
                paddingLeft: `min(${item.level * INDENT}px, 30%)`,
              }}
              className="absolute inset-x-0 flex cursor-pointer items-center gap-2 rounded-lg pr-3 hover:bg-subtle aria-selected:bg-accent-soft aria-selected:inset-ring aria-selected:inset-ring-accent/50"
            >
              <Row item={item} open={browsing.isOpen(item)} />
            </TreeItem>
          );
        })}
      </div>
    </div>
  );
}

function Row({ item, open }: { item: NavigationEntry; open: boolean }): ReactElement {
  const hasMenu = item.children.length > 0;
  return (
    <>
      <span data-toggle className="-mr-2 grid size-8 shrink-0 place-items-center text-muted">
        {item.parent ? hasMenu && (open ? <ChevronDown /> : <ChevronRight />) : <House />}
      </span>
      {item.group && <GroupIcon group={item.group} />}
      <bdi className={clsx("truncate", hasMenu && "font-medium", item.group && "text-muted")}>
        {item.label}
      </bdi>
      {item.marks.map((mark) => (
        <MarkBadge key={mark} mark={mark} />
      ))}
      {hasMenu && !open && (
        <span className="shrink-0 text-xs text-muted max-sm:hidden">
          {describeContents(item)}
          {item.missedBeneath > 0 && (
            <span className="text-bad">, {formatNumber(item.missedBeneath)} missed</span>
          )}
        </span>
      )}
      <span className="ml-auto flex shrink-0 text-right text-xs text-muted tabular-nums max-sm:hidden">
        <span className={clsx(item.missed && "font-medium text-bad")}>
          {item.demand && `limit ${item.demand.limit}`}
        </span>
        <span className="w-18">{hasClicks(item) && countOf(item.clicks, "click")}</span>
      </span>
    </>
  );
}
