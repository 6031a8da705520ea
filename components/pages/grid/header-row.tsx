import { clsx } from "clsx";
import type { ReactElement } from "react";
import { Tick } from "./cells";
import { COLUMNS, HINTS, ROW_HEIGHT, type Column } from "./columns";
import { CELL_CLASS, ROW_CLASS } from "./page-row";

interface HeaderRowProps {
  columns: Column[];
  /** Whether all of the pages are selected. Undefined where none can be. */
  selected: boolean | "mixed" | undefined;
  onSelect: () => void;
}

export function HeaderRow({ columns, selected, onSelect }: HeaderRowProps): ReactElement {
  return (
    <div
      role="row"
      aria-rowindex={1}
      className={clsx(ROW_CLASS, "sticky top-0 z-10 bg-surface text-xs font-medium text-muted")}
      style={{ height: ROW_HEIGHT }}
    >
      {columns.map((column) => (
        <div
          key={column}
          role="columnheader"
          aria-label={COLUMNS[column].label}
          title={HINTS[column]}
          className={clsx(CELL_CLASS, COLUMNS[column].style)}
        >
          {column === "title" && selected !== undefined && (
            <button
              type="button"
              role="checkbox"
              tabIndex={-1}
              aria-label="Select all"
              aria-checked={selected}
              onClick={onSelect}
              className="-ml-2.5 grid h-full w-9 place-items-center"
            >
              <Tick state={selected} />
            </button>
          )}
          <span className={clsx(column === "actions" && "sr-only", column === "title" && "ml-1.5")}>
            {COLUMNS[column].label}
          </span>
        </div>
      ))}
    </div>
  );
}
