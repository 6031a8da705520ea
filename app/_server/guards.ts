import { notFound, redirect } from "next/navigation";
import type { Planner } from "@/lib/server/access/planner";
import { canEdit, type EditorAccess, type ViewerAccess } from "@/lib/server/access/scopes";
import { currentAccess, currentPlanner } from "./session";

// Every page and route calls one of these itself: Next can render a page without its layout.

export interface ProjectProps<Extra = unknown> {
  params: Promise<{ projectId: string } & Extra>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export async function requirePlanner(): Promise<Planner> {
  return (await currentPlanner()) ?? redirect("/sign-in");
}

/** A project that is not shared with the planner looks the same as one that does not exist. */
export async function requireViewer(params: ProjectProps["params"]): Promise<ViewerAccess> {
  await requirePlanner();
  return (await currentAccess((await params).projectId)) ?? notFound();
}

export async function requireEditor(params: ProjectProps["params"]): Promise<EditorAccess> {
  const access = await requireViewer(params);
  return canEdit(access) ? access : notFound();
}
