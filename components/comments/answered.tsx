"use client";

import type { ReactElement } from "react";
import { Notice } from "@/components/ui/notice";
import { countOf } from "@/lib/plan/words";
import { CommentButton } from "./comment-button";
import { isAnswered, useThreads } from "./use-threads";

/** Tells an owner where the web team has had the last word. */
export function AnsweredThreads(): ReactElement | undefined {
  const { threads = [] } = useThreads();
  const titles = new Map(threads.filter(isAnswered).map(({ path, title }) => [path, title]));
  if (titles.size === 0) return undefined;
  return (
    <Notice title={`The web team has answered on ${countOf(titles.size, "page")}`}>
      {[...titles].map(([path, title]) => (
        <span key={path} className="flex items-center gap-2">
          {title} <CommentButton path={path} title={title} />
        </span>
      ))}
    </Notice>
  );
}
