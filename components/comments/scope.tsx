"use client";

import { createContext, type ReactElement, type ReactNode } from "react";

/** Who reads and writes the comments on this screen: a planner, or an owner through their link. */
export type Commenter = { projectId: string; canEdit: boolean } | { token: string };

export const CommenterContext = createContext<Commenter>({ projectId: "", canEdit: false });

export function CommentScope({
  children,
  ...commenter
}: Commenter & { children: ReactNode }): ReactElement {
  return <CommenterContext value={commenter}>{children}</CommenterContext>;
}
