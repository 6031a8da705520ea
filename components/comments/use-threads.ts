import { useQuery } from "@tanstack/react-query";
import { use } from "react";
import { listOwnThreadsAction, ownerCommentAction } from "@/app/owner/[token]/actions";
import {
  commentAction,
  listThreadsAction,
  resolveThreadAction,
} from "@/app/projects/[projectId]/activity/actions";
import { attempt } from "@/components/ui/use-action";
import type { NewComment, Thread } from "@/lib/server/comments/schema";
import type { Failure, Outcome } from "@/lib/server/outcome";
import { CommenterContext } from "./scope";

export interface Threads {
  /** None until they have come. */
  threads: Thread[] | undefined;
  failure: Failure | undefined;
  isOwner: boolean;
  /** None for a viewer. */
  write: ((comment: NewComment) => Promise<Outcome<void>>) | undefined;
  /** Only for an editor. */
  resolve: ((id: string, resolved: boolean) => Promise<Outcome<void>>) | undefined;
}

/** All the threads that the reader may see. A screen's buttons share one copy, unless `fresh` asks anew. */
export function useThreads({ fresh = false } = {}): Threads {
  const who = use(CommenterContext);
  const isOwner = "token" in who;
  const { data, refetch } = useQuery({
    queryKey: ["threads", who],
    queryFn: () =>
      attempt(isOwner ? listOwnThreadsAction(who.token) : listThreadsAction(who.projectId)),
    staleTime: fresh ? 0 : Infinity,
    // A button comes and goes with the selection.
    gcTime: 60_000,
  });

  async function andReread(call: Promise<Outcome<void>>): Promise<Outcome<void>> {
    const outcome = await call;
    if (outcome.ok) await refetch();
    return outcome;
  }

  const read = {
    threads: data?.ok ? data.value : undefined,
    failure: data?.ok === false ? data : undefined,
    isOwner,
  };
  if (isOwner)
    return {
      ...read,
      write: (comment) => andReread(ownerCommentAction(who.token, comment)),
      resolve: undefined,
    };
  if (!who.canEdit) return { ...read, write: undefined, resolve: undefined };
  return {
    ...read,
    write: (comment) => andReread(commentAction(who.projectId, comment)),
    resolve: (id, resolved) => andReread(resolveThreadAction(who.projectId, { id, resolved })),
  };
}

/** An owner has written in it, and the web team has replied or resolved it since. */
export function isAnswered({ comments, resolved }: Thread): boolean {
  return comments.some(({ byOwner }) => byOwner) && (resolved || !comments.at(-1)?.byOwner);
}
