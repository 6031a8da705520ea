import type { ReactElement, ReactNode, RefObject } from "react";
import { useDragging } from "@/components/map/edit/use-dragging";
import type { SpotAtEntry } from "@/lib/analysis/decisions/drops";
import { DragArea } from "./drag-area";
import { usePausedSync } from "./editing-context";
import type { Selection } from "./use-selection";
import { useScenarioRows } from "./scenario-rows";

interface RowDraggingProps {
  selection: Selection;
  grid: RefObject<HTMLElement | null>;
  /** Is given the row to mark as where a drop would land. */
  children: (target: SpotAtEntry | undefined) => ReactNode;
}

/** Lets a row, or all that are ticked, be dragged by its title, as its card is on the map. */
export function RowDragging({ selection, grid, children }: RowDraggingProps): ReactElement {
  const { planned, moving, canMove, scope } = useScenarioRows();
  const { handlers, drag, offer, target } = useDragging({
    moving,
    take: (entry) =>
      selection.nodes.some(({ path }) => path === entry.id)
        ? selection.nodes.flatMap(({ path }) => planned.entries.get(path) ?? [])
        : [entry],
    pan: (_, down) => grid.current?.scrollBy(0, down),
  });
  usePausedSync(drag !== undefined);

  return (
    <DragArea
      {...handlers}
      className="@container flex min-w-0 flex-1 flex-col"
      // A finger drags only a ticked row, so that it can still scroll over the rest.
      canStart={(element, isTouch) =>
        canMove &&
        element.matches(
          `[data-entry]${isTouch ? "[aria-selected=true]" : ""} [data-column=title] :not(input)`,
        )
      }
      tag={
        <>
          {handlers.tag}
          {offer?.move && <span className="block text-muted first-letter:uppercase">{scope}</span>}
        </>
      }
    >
      {children(target)}
    </DragArea>
  );
}
