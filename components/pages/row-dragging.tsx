import { clsx } from "clsx";
import { useState, type ReactElement, type ReactNode } from "react";
import { toast } from "sonner";
import type { Line } from "@/lib/editing/lines";
import { movePages } from "@/lib/editing/move-pages";
import type { EditedTopic } from "@/lib/editing/page-tree";
import type { Edit } from "@/lib/editing/schema";
import { isLink } from "@/lib/editing/set-values";
import { titleOf } from "@/lib/plan/topic-tree";
import { DragArea } from "./drag-area";
import { useEditing, usePausedSync } from "./editing-context";
import { mistakeIn, nameOf } from "./messages";
import type { Selection } from "./use-selection";
interface RowDraggingProps {
  lines: Line[];
  selection: Selection;
  children: ReactNode;
}

/** Lets a row, or all that are ticked, be dragged by its title into a section. */
export function RowDragging({ lines, selection, children }: RowDraggingProps): ReactElement {
  const { editor, canEdit, show } = useEditing();
  const [held, setHeld] = useState<EditedTopic[]>([]);
  const [section, setSection] = useState<EditedTopic>();
  usePausedSync(held.length > 0);

  const nodeAt = (element: Element | null): EditedTopic | undefined =>
    lines[Number(element?.closest<HTMLElement>("[role=row]")?.dataset.index)]?.node;

  function offerAt(target: EditedTopic): { words: string; edits?: Edit[] } {
    if (isLink(target)) return { words: "A link has nothing beneath it." };
    let edits: Edit[] = [];
    const mistake = mistakeIn(() => (edits = movePages(held, target)));
    if (edits.length === 0) return { words: mistake?.message ?? "It is there already." };
    return { words: `Into ${titleOf(target)}, for all scenarios`, edits };
  }

  const offer = section && offerAt(section);
  return (
    <DragArea
      className="@container flex min-w-0 flex-1 flex-col"
      // A finger scrolls the table, and moves rows with the Move button.
      canStart={(element, isTouch) =>
        canEdit &&
        !isTouch &&
        element.matches("[data-column=title] :not(input)") &&
        nodeAt(element)?.parent !== undefined
      }
      onStart={(element) => {
        const node = nodeAt(element);
        if (node)
          setHeld(selection.has(node) ? selection.nodes.filter(({ parent }) => parent) : [node]);
      }}
      onMove={({ x, y }) => setSection(nodeAt(document.elementFromPoint(x, y)))}
      onEnd={(point) => {
        const edits = point && offer?.edits;
        const mistake = edits && mistakeIn(() => editor.change(`Move ${nameOf(held)}`, edits));
        if (mistake) toast.error(mistake.message);
        else if (edits) show(held[0].path);
        setHeld([]);
        setSection(undefined);
      }}
      tag={
        <>
          <b className="font-semibold">{nameOf(held)}</b>
          <span className={clsx("block", !offer?.edits && "text-bad")}>{offer?.words}</span>
        </>
      }
    >
      {children}
    </DragArea>
  );
}
