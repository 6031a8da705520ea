import { clsx } from "clsx";
import { Check, CloudOff, Eye, FolderInput, Pencil, Trash2, X } from "lucide-react";
import type { ReactElement } from "react";
import { FateButton } from "@/components/fates/fate-field";
import { Button, IconButton } from "@/components/ui/button";
import { Spinner } from "@/components/ui/spinner";
import type { EditorState } from "@/lib/editing/editor";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { countOf, formatNumber } from "@/lib/plan/words";
import { useEditing } from "./editing-context";
import { useScenarioRows } from "./scenario-rows";
import type { Selection } from "./use-selection";

interface StatusBarProps {
  state: EditorState;
  selection: Selection;
  matches: EditedTopic[] | undefined;
}

export function StatusBar({ state, selection, matches }: StatusBarProps): ReactElement {
  const { canEdit } = useEditing();
  const { canMove } = useScenarioRows();
  const isSelecting = selection.nodes.length > 0;
  return (
    <div className="flex h-12 shrink-0 items-center gap-2 border-t px-3">
      <p
        aria-live="polite"
        className={clsx("truncate", isSelecting ? "shrink-0 font-medium" : "text-xs text-muted")}
      >
        {isSelecting && `${formatNumber(selection.nodes.length)} selected`}
        {!isSelecting && matches && countOf(matches.length, "match", "matches")}
      </p>
      {isSelecting && <SelectionActions selection={selection} />}
      {!isSelecting && !matches && canEdit && (
        <p className="-ml-2 truncate text-xs text-muted max-md:hidden">
          Click a cell and type to edit it. {canMove && "Drag a row into a section."} Tick rows to
          change them together.
        </p>
      )}
      <p
        role="status"
        className={clsx(
          "ml-auto flex min-w-0 items-center gap-1.5 text-xs text-muted",
          isSelecting && "max-sm:sr-only",
        )}
      >
        <SaveStatus state={state} canEdit={canEdit} />
      </p>
    </div>
  );
}

function SelectionActions({ selection }: { selection: Selection }): ReactElement {
  const { start } = useEditing();
  const actions = [
    { kind: "edit", label: "Edit", Icon: Pencil },
    { kind: "move", label: "Move", Icon: FolderInput },
    { kind: "delete", label: "Delete", Icon: Trash2 },
  ] as const;
  return (
    <div
      role="group"
      aria-label="Selected pages"
      className="flex min-w-0 gap-1.5 max-sm:overflow-x-auto sm:ml-2"
    >
      {actions.map(({ kind, label, Icon }) => (
        <Button key={kind} size="sm" onClick={() => start({ kind, nodes: selection.nodes })}>
          <Icon aria-hidden className="max-sm:hidden" /> {label}
        </Button>
      ))}
      <FateButton nodes={selection.nodes} />
      <IconButton label="Clear the selection" onClick={() => selection.set([])}>
        <X />
      </IconButton>
    </div>
  );
}

export function SaveStatus({
  state: { holdup, unsaved, readFailure },
  canEdit,
}: {
  state: EditorState;
  canEdit: boolean;
}): ReactElement {
  const trouble = holdup ? `${countOf(unsaved, "change")} not saved` : readFailure;
  if (trouble) {
    return (
      <>
        <CloudOff aria-hidden className="text-warn" />
        <span title={trouble} className="truncate font-medium text-warn">
          {trouble}
        </span>
      </>
    );
  }
  if (!canEdit)
    return (
      <>
        <Eye aria-hidden /> View only
      </>
    );
  if (unsaved > 0)
    return (
      <>
        <Spinner /> Saving…
      </>
    );
  return (
    <>
      <Check aria-hidden /> <span className="whitespace-nowrap">All changes saved</span>
    </>
  );
}
