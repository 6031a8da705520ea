import { CloudOff } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Loading } from "@/components/ui/spinner";
import { PageEditor, type EditorState } from "@/lib/editing/editor";
import type { PageTree } from "@/lib/editing/page-tree";
import { isPage } from "@/lib/plan/topic-tree";
import { countOf, formatNumber } from "@/lib/plan/words";
import { usePages } from "./editing-context";
import { Workspace, type PagesScreenProps } from "./workspace";

interface PagesTableProps extends PagesScreenProps {
  editor: PageEditor;
  state: EditorState;
  /** The scenario on screen is published, and does not follow these pages. */
  isFrozen: boolean;
}

/** The plan in rows. */
export function PagesTable({ isFrozen, ...props }: PagesTableProps): ReactElement {
  const { editor, state } = props;
  const { tree, readFailure } = state;
  const pages = usePages(editor, state);
  const scope = isFrozen
    ? "Edits here are for every scenario but the published ones, which are frozen."
    : "What you type here is for all scenarios.";
  return (
    <div className="flex min-h-0 flex-1 flex-col gap-2.5 p-3">
      <p className="px-1 text-muted">
        {tree ? summarise(tree, props.canEdit) : "\u00a0"} {tree && props.canEdit && scope}
      </p>
      {pages ? (
        <Workspace {...props} pages={pages} />
      ) : (
        <Card className="grid flex-1 place-items-center">
          {readFailure ? (
            <EmptyState
              icon={<CloudOff />}
              title="The pages could not be loaded"
              actions={<Button onClick={() => void editor.sync()}>Try again</Button>}
            >
              {readFailure}
            </EmptyState>
          ) : (
            <Loading>Loading the pages…</Loading>
          )}
        </Card>
      )}
    </div>
  );
}

function summarise({ nodes }: PageTree, canEdit: boolean): string {
  if (nodes.length === 1) return "What the site holds, and how near each page should be.";
  let [pages, limits] = [0, 0];
  for (const node of nodes) {
    if (!isPage(node)) continue;
    pages++;
    if (node.page?.limit !== undefined) limits++;
  }
  if (limits === 0 && canEdit) {
    return `${countOf(pages, "page")}. Give those that matter a limit: the most clicks from the home page.`;
  }
  return `${countOf(pages, "page")}, ${formatNumber(limits)} with a limit on clicks from the home page.`;
}
