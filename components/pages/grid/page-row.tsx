import { clsx } from "clsx";
import { memo, type ReactElement, type ReactNode } from "react";
import type { Side } from "@/lib/analysis/decisions/drops";
import type { Line } from "@/lib/editing/lines";
import type { Row } from "@/lib/editing/schema";
import { hasField } from "@/lib/editing/set-values";
import { TitleCell, ValueCell } from "./cells";
import { COLUMNS, isTyped, ROW_HEIGHT, type Column } from "./columns";

export const ROW_CLASS = "grid grid-cols-(--columns) border-b";
export const CELL_CLASS = "relative flex min-w-0 items-center border-line/60 px-2.5";

const MARKERS: Record<Side, string> = {
  before: "shadow-[inset_0_3px] shadow-accent",
  into: "outline-2 -outline-offset-2 outline-accent",
  after: "shadow-[inset_0_-3px] shadow-accent",
};

export function cellId(index: number, column: Column): string {
  return `page-cell-${index}-${column}`;
}

interface PageRowProps {
  line: Line;
  /** A node changes in place, so these two are what tell React to render its row again. */
  page: Row | undefined;
  owner: string | undefined;
  label: string;
  index: number;
  columns: Column[];
  canEdit: boolean;
  selected: boolean;
  /** The cursor's column, if it is in this row. */
  cursor: Column | undefined;
  /** Stands in the cursor's cell while that is being typed into. */
  editor: ReactNode;
  dropSide: Side | undefined;
}

export const PageRow = memo(function PageRow({
  line,
  label,
  index,
  columns,
  canEdit,
  selected,
  cursor,
  editor,
  dropSide,
}: PageRowProps): ReactElement {
  const { node } = line;
  const isEditable = (column: Column): boolean =>
    canEdit && (isTyped(column) || column === "required") && hasField(node, column);

  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      aria-level={line.level + 1}
      aria-posinset={line.position}
      aria-setsize={line.siblings}
      aria-expanded={line.open}
      aria-selected={canEdit ? selected : undefined}
      data-index={index}
      data-entry={node.path}
      data-current={cursor && ""}
      className={clsx(
        ROW_CLASS,
        "group absolute inset-x-0 border-line/60 contain-layout contain-size",
        selected ? "bg-accent-soft" : "hover:bg-subtle/50 data-current:bg-subtle/50",
        dropSide && MARKERS[node.parent ? dropSide : "into"],
      )}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
    >
      {columns.map((column) => (
        <div
          key={column}
          id={cellId(index, column)}
          role={column === "title" ? "rowheader" : "gridcell"}
          aria-readonly={!isEditable(column)}
          data-column={column}
          className={clsx(
            CELL_CLASS,
            COLUMNS[column].style,
            "h-9",
            column === "title" && selected && "touch-none",
            isEditable(column) &&
              isTyped(column) &&
              column !== "title" &&
              "cursor-cell hover:inset-ring hover:inset-ring-line-strong/60",
            cursor === column &&
              !editor &&
              "-outline-offset-2 outline-accent group-focus/grid:outline-2",
          )}
        >
          {column === "title" ? (
            <TitleCell
              line={line}
              selected={canEdit ? selected : undefined}
              editor={cursor === column && editor}
            />
          ) : (
            (cursor === column && editor) || (
              <ValueCell node={node} label={label} column={column} canEdit={canEdit} />
            )
          )}
        </div>
      ))}
    </div>
  );
});
