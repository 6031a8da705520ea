"use client";

import { ArrowRight, CloudOff } from "lucide-react";
import type { ReactElement } from "react";
import { Screen } from "@/components/shell/screen";
import { Button, ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Loading } from "@/components/ui/spinner";
import type { PageTree } from "@/lib/editing/page-tree";
import { isPage } from "@/lib/plan/topic-tree";
import { countOf, formatNumber } from "@/lib/plan/words";
import { usePageEditor } from "./use-page-editor";
import { Workspace, type PagesScreenProps } from "./workspace";

export function PagesScreen(props: PagesScreenProps): ReactElement {
  const [editor, state] = usePageEditor(props.projectId);
  const { tree, readFailure } = state;
  const isEmpty = tree?.nodes.length === 1;

  return (
    <Screen
      fill
      width="full"
      title="Pages"
      description={tree ? summarise(tree, props.canEdit) : "\u00a0"}
      actions={
        !isEmpty && (
          <ButtonLink variant="primary" href={`/projects/${props.projectId}/scenarios`}>
            {props.canEdit ? "Find the best menus" : "See the menus"} <ArrowRight aria-hidden />
          </ButtonLink>
        )
      }
    >
      {tree ? (
        <Workspace {...props} editor={editor} state={state} tree={tree} />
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
    </Screen>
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
