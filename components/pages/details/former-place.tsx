import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { setValues } from "@/lib/editing/set-values";
import { titleOf } from "@/lib/plan/topic-tree";
import { useEditing } from "../editing-context";

/** A move is work still to do on the site, unless it only corrects what was imported. */
export function FormerPlace({ node }: { node: EditedTopic }): ReactElement | undefined {
  const { editor, tree, canEdit } = useEditing();
  const path = node.page?.formerParent;
  if (path === undefined) return undefined;

  const former = tree.byPath.get(path);
  const settle = (): void =>
    editor.change(`Mark ${titleOf(node)} as moved`, setValues(node, { formerParent: undefined }));
  return (
    <Notice
      actions={
        canEdit && (
          <Button size="sm" onClick={settle}>
            It is already here on the site
          </Button>
        )
      }
    >
      Moved from {former ? titleOf(former) : path}. The work list includes this move.
    </Notice>
  );
}
