import { ListTree, Plus, SearchX, Undo2, Upload } from "lucide-react";
import type { ReactElement } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { useEditing } from "./editing-context";
import { useHistory } from "./use-history";

/** `undo` is the label of the change that can be undone, such as the deletion of every page. */
export function NoPages({ projectId, undo }: { projectId: string; undo?: string }): ReactElement {
  const { tree, canEdit, start } = useEditing();
  const step = useHistory(useEditing());
  return (
    <div className="my-auto">
      <EmptyState
        icon={<ListTree />}
        title="No pages yet"
        actions={
          canEdit && (
            <>
              <Button
                variant="primary"
                onClick={() => start({ kind: "add", section: tree.nodes[0] })}
              >
                <Plus aria-hidden /> Add the first page
              </Button>
              <ButtonLink href={`/projects/${projectId}/import`}>
                <Upload aria-hidden /> Import a file
              </ButtonLink>
              {undo && (
                <Button variant="ghost" title={undo} onClick={() => step("undo")}>
                  <Undo2 aria-hidden /> Undo
                </Button>
              )}
            </>
          )
        }
      >
        {canEdit
          ? "Sketch the site here, a page at a time: a title is enough, and addresses can wait. Or import a sitemap, a crawl or a spreadsheet."
          : "They will show here as soon as an editor adds them."}
      </EmptyState>
    </div>
  );
}

export function NoMatches({ onClear }: { onClear: () => void }): ReactElement {
  return (
    <EmptyState
      icon={<SearchX />}
      title="No page matches"
      actions={<Button onClick={onClear}>Show all pages</Button>}
    >
      The search looks in titles and addresses.
    </EmptyState>
  );
}
