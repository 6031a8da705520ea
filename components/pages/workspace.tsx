import { useMemo, useRef, useState, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { toast } from "sonner";
import { Card } from "@/components/ui/card";
import type { EditorState } from "@/lib/editing/editor";
import { NO_FILTER, type Filter } from "@/lib/editing/filter";
import { isLink } from "@/lib/editing/set-values";
import { Details, DETAILS_WIDTH } from "./details/details";
import { TaskDialog } from "./dialogs/task-dialog";
import { EditingContext, type Editing, type Pages, type Task } from "./editing-context";
import { NoMatches, NoPages } from "./empty-states";
import { columnsFor } from "./grid/columns";
import { PageGrid } from "./grid/page-grid";
import { useCursor } from "./grid/use-cursor";
import { HoldupNotice } from "./holdup-notice";
import { ListingOffer } from "./listing-offer";
import { RowDragging } from "./row-dragging";
import { StatusBar } from "./status-bar";
import { Toolbar } from "./toolbar";
import { useLines } from "./use-lines";
import { useSelection } from "./use-selection";
import { useWidth } from "./use-width";
import { useScenarioRows } from "./scenario-rows";
import { nestingIn } from "./scenario-nesting";

/** Any narrower, and a page's details open over the table instead of beside it. */
const ROOM_FOR_DETAILS = 880;

export interface PagesScreenProps {
  projectId: string;
  canEdit: boolean;
  /** The owner whose pages are shown at first. */
  owner?: string;
}

interface WorkspaceProps extends PagesScreenProps {
  state: EditorState;
  pages: Pages;
}

/** The pages once they have been read: holds what is in view, and hands it to the parts. */
export function Workspace({
  projectId,
  canEdit,
  owner,
  state,
  pages,
}: WorkspaceProps): ReactElement {
  const { editor, tree } = pages;
  const [task, setTask] = useState<Task>();
  const [showsDetails, setShowsDetails] = useState(false);
  const [width, measure] = useWidth();
  const grid = useRef<HTMLDivElement>(null);

  const { nodes } = tree;
  const hasRoom = width >= ROOM_FOR_DETAILS;
  const gridWidth = showsDetails && hasRoom ? width - DETAILS_WIDTH : width;
  const hasVisits = useMemo(() => nodes.some(({ page }) => page?.visits !== undefined), [nodes]);
  const columns = useMemo(() => columnsFor(gridWidth, hasVisits), [gridWidth, hasVisits]);
  const { planned } = useScenarioRows();
  const nesting = useMemo(() => nestingIn(tree, planned), [tree, planned]);
  const shown = useLines(nodes, nesting, { ...NO_FILTER, owner });
  const selection = useSelection(nodes, shown.lines);
  const cursor = useCursor(shown.lines, columns);
  const current = cursor.line?.node;

  function show(path: string): void {
    const node = editor.getState().tree?.byPath.get(path);
    if (!node) return;
    shown.reveal(node);
    cursor.moveToPath(path);
  }

  function start(next: Task): void {
    if ("section" in next && isLink(next.section))
      return void toast("A link has nothing beneath it.");
    if (next.kind !== "move" && next.kind !== "delete") return setTask(next);
    const movable = next.nodes.filter(({ parent }) => parent);
    if (movable.length > 0) setTask({ ...next, nodes: movable });
    else toast("The home page cannot be moved or deleted.");
  }

  function applyFilter(filter: Filter): void {
    shown.setFilter(filter);
    // Nothing stays selected out of sight.
    selection.set([]);
    // The page that was found stays in view as the filter widens again.
    if (current) show(current.path);
  }

  const editing: Editing = { ...pages, canEdit, start, show };
  const focusGrid = (): void => grid.current?.focus();

  function leaveSearch(): void {
    if (cursor.line?.context) cursor.moveTo(shown.lines.findIndex(({ context }) => !context));
    focusGrid();
  }

  function finish({ kind }: Task): void {
    if (kind === "add" || kind === "link") shown.setFilter(NO_FILTER);
    if (kind !== "edit") selection.set([]);
    if (!hasRoom) setShowsDetails(false);
  }

  function closeTask(): void {
    // The button that opened the dialog may be gone, and the table may be new.
    flushSync(() => setTask(undefined));
    focusGrid();
  }

  return (
    <EditingContext value={editing}>
      {state.holdup && (
        <HoldupNotice
          editor={editor}
          holdup={state.holdup}
          waiting={state.unsaved - 1}
          onDone={focusGrid}
        />
      )}
      {canEdit && <ListingOffer projectId={projectId} />}
      <Card
        ref={measure}
        className="flex min-h-64 flex-1 flex-col overflow-hidden contain-size max-lg:min-h-[85dvh]"
      >
        {nodes.length === 1 ? (
          <NoPages projectId={projectId} undo={state.undo} />
        ) : (
          <>
            <Toolbar
              state={state}
              shown={shown}
              current={current}
              onFilter={applyFilter}
              onLeave={leaveSearch}
            />
            <div className="flex min-h-0 flex-1">
              <RowDragging selection={selection} grid={grid}>
                {(target) =>
                  current ? (
                    <PageGrid
                      {...{ shown, selection, cursor, columns, target }}
                      gridRef={grid}
                      onDetails={() => setShowsDetails(true)}
                    />
                  ) : (
                    <NoMatches onClear={() => applyFilter(NO_FILTER)} />
                  )
                }
              </RowDragging>
              {showsDetails && current && (hasRoom || task?.kind !== "fate") && (
                <Details
                  node={current}
                  beside={hasRoom}
                  onClose={() => {
                    setShowsDetails(false);
                    focusGrid();
                  }}
                />
              )}
            </div>
            <StatusBar state={state} selection={selection} matches={shown.matches} />
          </>
        )}
      </Card>
      {task && <TaskDialog task={task} onClose={closeTask} onDone={() => finish(task)} />}
    </EditingContext>
  );
}
