import { ChevronsDownUp, ChevronsUpDown, Keyboard, Link2, Plus } from "lucide-react";
import type { ReactElement } from "react";
import { Button, IconButton } from "@/components/ui/button";
import type { EditorState } from "@/lib/editing/editor";
import type { Filter } from "@/lib/editing/filter";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { useEditing } from "./editing-context";
import { Filters } from "./filters";
import { HistoryButtons } from "./history-buttons";
import type { ShownLines } from "./use-lines";
import { useShortcuts } from "./use-shortcuts";

interface ToolbarProps {
  state: EditorState;
  shown: ShownLines;
  /** The row of the cursor. */
  current: EditedTopic | undefined;
  onFilter: (filter: Filter) => void;
  /** The planner is done with the search box. */
  onLeave: () => void;
}

export function Toolbar({ state, shown, current, onFilter, onLeave }: ToolbarProps): ReactElement {
  const { editor, tree, canEdit, start, show } = useEditing();
  const showKeys = (): void => start({ kind: "keys" });
  useShortcuts({ "Mod+/": showKeys, "Mod+Shift+/": showKeys });
  const section =
    (current?.children.length || current?.page?.linkless ? current : current?.parent) ??
    tree.nodes[0];

  return (
    <div className="flex flex-wrap items-center gap-2 border-b p-2.5">
      <Filters filter={shown.filter} onChange={onFilter} onLeave={onLeave} />
      <div className="flex flex-auto flex-wrap items-center gap-0.5 lg:flex-none">
        <IconButton
          label={shown.allOpen ? "Close all sections" : "Open all sections"}
          onClick={() => shown.setAllOpen(!shown.allOpen)}
        >
          {shown.allOpen ? <ChevronsDownUp /> : <ChevronsUpDown />}
        </IconButton>
        <IconButton label="Keyboard shortcuts" onClick={showKeys} className="max-sm:hidden">
          <Keyboard />
        </IconButton>
        {canEdit && (
          <>
            <HistoryButtons editor={editor} state={state} show={show} />
            <Button
              className="ml-auto"
              variant="ghost"
              onClick={() => start({ kind: "link", section, near: current })}
            >
              <Link2 aria-hidden /> <span className="max-sm:sr-only">Add link</span>
            </Button>
            <Button onClick={() => start({ kind: "add", section, near: current })}>
              <Plus aria-hidden /> Add page
            </Button>
          </>
        )}
      </div>
    </div>
  );
}
