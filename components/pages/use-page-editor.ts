import { useQuery } from "@tanstack/react-query";
import { useEffect, useState, useSyncExternalStore } from "react";
import { toast } from "sonner";
import { editPagesAction, readPagesAction } from "@/app/projects/[projectId]/pages/actions";
import { attempt } from "@/components/ui/use-action";
import { PageEditor, UNREAD, type EditorState } from "@/lib/editing/editor";
import type { PageUpdate } from "@/lib/editing/schema";
import type { Outcome } from "@/lib/server/outcome";

const SYNC_MS = 2_500;

/** Editors outlive the screen, so that a look at another loses neither unsaved changes nor undo. */
const editors = new Map<string, PageEditor>();

/** A project's editor and its state, kept up to date with the server while it is wanted and the screen is in view. */
export function usePageEditor(projectId: string, isWanted: boolean): [PageEditor, EditorState] {
  const [editor] = useState(() => editors.get(projectId) ?? createEditor(projectId));
  useEffect(() => keep(projectId, editor), [projectId, editor]);
  const { refetch } = useQuery({
    queryKey: ["pages", projectId],
    queryFn: () => sync(editor),
    refetchInterval: SYNC_MS,
    enabled: isWanted,
  });
  useEffect(() => {
    if (!isWanted) return undefined;
    const catchUp = (): void => void refetch({ cancelRefetch: false });
    document.addEventListener("visibilitychange", catchUp);
    return () => document.removeEventListener("visibilitychange", catchUp);
  }, [refetch, isWanted]);
  useEffect(() => {
    // A short outage can fail a save and end before any poll has noticed it.
    const retry = (): void => editor.retry();
    addEventListener("online", retry);
    return () => removeEventListener("online", retry);
  }, [editor]);
  return [editor, useSyncExternalStore(editor.subscribe, editor.getState, () => UNREAD)];
}

function createEditor(projectId: string): PageEditor {
  const editor = new PageEditor({
    read: (since) =>
      since === undefined ? fetchAll(projectId) : receive(readPagesAction(projectId, { since })),
    save: (edits, since) =>
      receive(editPagesAction(projectId, { edits: JSON.stringify(edits), since })),
  });
  editor.subscribe(() => tellOfHoldup(projectId, editor));
  return editor;
}

async function fetchAll(projectId: string): Promise<PageUpdate> {
  try {
    return await (await fetch(`/projects/${projectId}/pages/all`)).json();
  } catch {
    // An error page, or the sign-in page, is not JSON and so ends here too.
    throw new Error("Check your connection, and that you are still signed in.");
  }
}

async function receive<Value>(call: Promise<Outcome<string>>): Promise<Value> {
  const outcome = await attempt(call);
  if (!outcome.ok) throw new Error(outcome.message);
  return JSON.parse(outcome.value) as Value;
}

/** A planner who has gone on to another screen would not see the notice on this one. */
function tellOfHoldup(projectId: string, editor: PageEditor): void {
  if (
    !editor.getState().holdup ||
    location.pathname.startsWith(`/projects/${projectId}/scenarios/`)
  )
    return;
  toast.error("A change to the pages is not saved. Go back to Plan to see why.", { id: "holdup" });
}

function keep(projectId: string, editor: PageEditor): () => void {
  for (const [id, other] of editors) if (other.getState().unsaved === 0) editors.delete(id);
  editors.set(projectId, editor);
  addEventListener("beforeunload", warnOfUnsaved);
  return () => tellOfHoldup(projectId, editor);
}

function warnOfUnsaved(event: BeforeUnloadEvent): void {
  if ([...editors.values()].some((editor) => editor.getState().unsaved > 0)) event.preventDefault();
}

/** The editor keeps what it reads, so the query has nothing to hold. */
async function sync(editor: PageEditor): Promise<null> {
  const { tree, readFailure } = editor.getState();
  if (tree && document.hidden) return null;
  await editor.sync();
  const isBack = readFailure !== undefined && editor.getState().readFailure === undefined;
  if (isBack) editor.retry();
  return null;
}
