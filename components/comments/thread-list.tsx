import { Check } from "lucide-react";
import { useState, type ReactElement } from "react";
import { toast } from "sonner";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Paged } from "@/components/ui/paged";
import { Loading } from "@/components/ui/spinner";
import { attempt } from "@/components/ui/use-action";
import type { Thread } from "@/lib/server/comments/schema";
import { Comments } from "./comments";
import { TextForm } from "./text-form";
import type { Threads } from "./use-threads";

interface ThreadListProps {
  source: Threads;
  /** Left out, it lists the threads of every page, each under its page's title. */
  path?: string;
}

export function ThreadList({ source, path }: ThreadListProps): ReactElement {
  if (source.failure) return <Notice tone="bad">{source.failure.message}</Notice>;
  if (!source.threads) return <Loading>Loading the comments…</Loading>;
  const threads = source.threads.filter((thread) => path === undefined || thread.path === path);
  if (threads.length === 0) return <p className="text-muted">No comments yet.</p>;
  return (
    <Paged noun="threads" items={threads} size={10}>
      {(shown) => (
        <ul aria-label="Comments" className="grid grid-cols-1 gap-3">
          {shown.map((thread) => (
            <ThreadItem
              key={thread.id}
              thread={thread}
              source={source}
              isTitled={path === undefined}
            />
          ))}
        </ul>
      )}
    </Paged>
  );
}

function ThreadItem({
  thread,
  source: { write, resolve },
  isTitled,
}: {
  thread: Thread;
  source: Threads;
  isTitled: boolean;
}): ReactElement {
  const { id, path, title, change, resolved, comments } = thread;
  const [isReplying, setReplying] = useState(false);
  const subject = change ?? (isTitled && title);

  async function toggle(call: NonNullable<Threads["resolve"]>): Promise<void> {
    const outcome = await attempt(call(id, !resolved));
    if (!outcome.ok) toast.error(outcome.message);
  }

  return (
    <li className="grid grid-cols-1 gap-2 rounded-lg border p-3 wrap-anywhere">
      {subject && <p className="font-semibold">{subject}</p>}
      <Comments comments={comments} />
      {write && isReplying ? (
        <TextForm
          label="Your reply"
          submit="Send"
          send={(text) => write({ path, threadId: id, text })}
          onClose={() => setReplying(false)}
        />
      ) : (
        <div className="flex items-center gap-2 empty:hidden">
          {write && (
            <Button size="sm" onClick={() => setReplying(true)}>
              Reply
            </Button>
          )}
          {resolve && (
            <Button size="sm" variant="ghost" onClick={() => void toggle(resolve)}>
              {resolved ? "Reopen" : "Resolve"}
            </Button>
          )}
          {resolved && (
            <Badge tone="good" className="ml-auto">
              <Check /> Resolved
            </Badge>
          )}
        </div>
      )}
    </li>
  );
}
