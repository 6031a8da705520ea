"use client";

import type { ReactElement } from "react";
import { Panel } from "@/components/ui/card";
import { ThreadList } from "./thread-list";
import { useThreads } from "./use-threads";

/** The comments on every page, or on one. */
export function CommentsPanel({ path }: { path: string | undefined }): ReactElement {
  return (
    <Panel
      title="Comments"
      description="Begin a thread from a page’s details, or from an entry or a change in a result."
    >
      <ThreadList source={useThreads({ fresh: true })} path={path} />
    </Panel>
  );
}
