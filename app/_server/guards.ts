import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import type { Planner } from "@/lib/server/access/planner";
import { canEdit, type EditorAccess, type ViewerAccess } from "@/lib/server/access/scopes";
import { nextScreenSchema } from "@/lib/server/auth/schema";
import { currentAccess, currentPlanner } from "./session";

// Every page and route calls one of these itself: Next can render a page without its layout.

export interface ProjectProps<Extra = unknown> {
  params: Promise<{ projectId: string } & Extra>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export async function requirePlanner(): Promise<Planner> {
  return (await currentPlanner()) ?? redirect(await signInAddress());
}

/** Signing in leads on to the project's screen that was asked for. */
async function signInAddress(): Promise<string> {
  // The server has settled this header: see lib/server/http/origin.ts.
  const [path, query] = ((await headers()).get("x-forwarded-uri") ?? "").split("?");
  const parameters = new URLSearchParams(query);
  parameters.delete("_rsc");
  const next = nextScreenSchema.parse(parameters.size > 0 ? `${path}?${parameters}` : path);
  return next ? `/sign-in?${new URLSearchParams({ next })}` : "/sign-in";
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
