import { useMemo, useState } from "react";
import type { Line } from "@/lib/editing/lines";
import type { Column } from "./columns";

export interface Cursor {
  /** None while a filter matches nothing. */
  line: Line | undefined;
  index: number;
  column: Column;
  /** A new value after every move, even one that ends where it began. */
  lastMove: unknown;
  moveTo: (index: number, column?: Column) => void;
  moveToPath: (path: string) => void;
}

/** The cell that keys act on. It follows its page, and takes the next line when that is deleted. */
export function useCursor(lines: Line[], columns: Column[]): Cursor {
  const [place, setPlace] = useState({ path: "", index: 0, column: "title" as Column });
  const clamp = (index: number): number => Math.max(0, Math.min(index, lines.length - 1));
  const found = useMemo(
    () => lines.findIndex(({ node }) => node.path === place.path),
    [lines, place.path],
  );
  const index = found >= 0 ? found : clamp(place.index);
  const column = columns.includes(place.column) ? place.column : "title";

  return {
    line: lines.at(index),
    index,
    column,
    lastMove: place,
    moveTo(wanted, next = column) {
      setPlace({
        path: lines.at(clamp(wanted))?.node.path ?? "",
        index: clamp(wanted),
        column: next,
      });
    },
    moveToPath: (path) => setPlace({ path, index: 0, column }),
  };
}
