import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import {
  useEffect,
  useEffectEvent,
  type CSSProperties,
  type ReactElement,
  type RefObject,
} from "react";
import type { SpotAtEntry } from "@/lib/analysis/decisions/drops";
import { useEditing } from "../editing-context";
import { useTyping } from "../use-typing";
import { CellEditor } from "./cell-editor";
import { COLUMNS, ROW_HEIGHT } from "./columns";
import { HeaderRow } from "./header-row";
import { cellId, PageRow } from "./page-row";
import { useGridCommands, type GridView } from "./use-grid-commands";
import { useGridKeys } from "./use-grid-keys";
import { useGridPointer } from "./use-grid-pointer";

interface PageGridProps extends GridView {
  gridRef: RefObject<HTMLDivElement | null>;
  /** Where a dragged row would land. */
  target: SpotAtEntry | undefined;
}

/** The tree table. Only the rows in view exist, so the table itself holds the focus. */
export function PageGrid({ gridRef, target, ...view }: PageGridProps): ReactElement {
  const { tree, labelOf, canEdit } = useEditing();
  const { shown, selection, cursor, columns } = view;
  const { lines } = shown;
  const typing = useTyping();
  const commands = useGridCommands(view, typing);
  const keys = useGridKeys(view, commands);
  const pointer = useGridPointer(view, commands, typing);

  // eslint-disable-next-line react-hooks/incompatible-library -- Only the React Compiler minds, and it is not used.
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => gridRef.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    // The cursor's row stays when it is scrolled away: it may hold typed text.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), cursor.index])].sort((a, b) => a - b),
  });
  const scrollToCursor = useEffectEvent(() => virtualizer.scrollToIndex(cursor.index));
  useEffect(() => scrollToCursor(), [cursor.lastMove]);

  // Text that will not do stays in its cell, and a search can then take its row away.
  const isAstray = typing.openField && typing.openField.node.path !== cursor.line?.node.path;
  const abandonTyping = useEffectEvent(typing.abandon);
  useEffect(() => {
    if (isAstray) abandonTyping();
  }, [isAstray]);

  const editor = typing.openField && !isAstray && (
    <CellEditor
      openField={typing.openField}
      typing={typing}
      opensSelected={commands.openedAsIs}
      onLeave={(rows, across) => {
        gridRef.current?.focus({ preventScroll: true });
        commands.step(rows, across);
      }}
    />
  );
  const selected = selection.nodes.length;
  const isAllSelected =
    selected > 0 && (selected >= (shown.matches ?? tree.nodes).length || "mixed");

  return (
    <div
      ref={gridRef}
      role="treegrid"
      data-view
      tabIndex={0}
      aria-label="Pages"
      aria-rowcount={lines.length + 1}
      aria-multiselectable={canEdit}
      aria-readonly={!canEdit}
      aria-activedescendant={cellId(cursor.index, cursor.column)}
      {...keys}
      {...pointer}
      className="group/grid min-h-0 flex-1 overflow-y-auto bg-surface outline-none select-none [--actions:2.25rem] [--indent:0.75rem] @md:[--actions:4.5rem] @md:[--indent:1.25rem]"
      style={{ "--columns": columns.map((name) => COLUMNS[name].track).join(" ") } as CSSProperties}
    >
      <HeaderRow
        columns={columns}
        selected={canEdit ? isAllSelected : undefined}
        onSelect={() => (selected > 0 ? selection.set([]) : commands.selectAll())}
      />
      <div role="rowgroup" className="relative" style={{ height: lines.length * ROW_HEIGHT }}>
        {virtualizer.getVirtualItems().map(({ index }) => {
          const line = lines[index];
          const isCurrent = index === cursor.index;
          return (
            <PageRow
              key={line.node.path}
              line={line}
              page={line.node.page}
              owner={line.node.owner}
              label={columns.includes("label") ? labelOf(line.node) : ""}
              index={index}
              columns={columns}
              canEdit={canEdit}
              selected={selection.has(line.node)}
              cursor={isCurrent ? cursor.column : undefined}
              editor={isCurrent && editor}
              dropSide={target?.item.id === line.node.path ? target.side : undefined}
            />
          );
        })}
      </div>
    </div>
  );
}
