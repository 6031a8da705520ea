import { History, MessageSquare } from "lucide-react";
import { use, useState, type ReactElement } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { CommenterContext } from "./scope";
import { TextForm } from "./text-form";
import { ThreadList } from "./thread-list";
import { isAnswered, useThreads } from "./use-threads";

interface Subject {
  path: string;
  title: string;
  /** Set if `title` words a change to the page's place. */
  isChange?: boolean;
}

/** Opens the comments on a page or a change, and shows how many threads are open. */
export function CommentButton(subject: Subject): ReactElement {
  const { path, title, isChange } = subject;
  const [isOpen, setOpen] = useState(false);
  const { threads = [], isOwner } = useThreads();
  const open = threads.filter((thread) => thread.path === path && !thread.resolved).length;
  const hasAnswer = isOwner && threads.some((thread) => thread.path === path && isAnswered(thread));
  return (
    <>
      <Button
        size="sm"
        variant="ghost"
        title="Comments"
        // In a list of changes, a count must not push the buttons beside it out of line.
        className={isChange ? "md:w-13" : undefined}
        aria-label={`Comments on ${title}${hasAnswer ? ", answered" : open ? `, ${open} open` : ""}`}
        onClick={() => setOpen(true)}
      >
        <MessageSquare className={open || hasAnswer ? "fill-accent/20 text-accent" : undefined} />
        {hasAnswer ? "Answered" : open || (!isChange && "Comment")}
      </Button>
      {isOpen && <CommentDialog {...subject} onClose={() => setOpen(false)} />}
    </>
  );
}

function CommentDialog({
  path,
  title,
  isChange,
  onClose,
}: Subject & { onClose: () => void }): ReactElement {
  const source = useThreads({ fresh: true });
  const { write, isOwner } = source;
  return (
    <Dialog
      title={title}
      description={
        isOwner ? "The web team reads these." : "The page’s owner can read these, and reply."
      }
      onClose={onClose}
    >
      <ThreadList source={source} path={path} />
      {write && (
        <TextForm
          label="New comment"
          submit="Comment"
          send={(text) => write({ path, change: isChange ? title : undefined, text })}
        />
      )}
    </Dialog>
  );
}

/** Leads a planner to one page's history. */
export function HistoryLink({ path }: { path: string }): ReactElement | undefined {
  const who = use(CommenterContext);
  if ("token" in who) return undefined;
  return (
    <ButtonLink
      size="sm"
      variant="ghost"
      prefetch={false}
      href={{ pathname: `/projects/${who.projectId}/activity`, query: { page: path } }}
    >
      <History /> History
    </ButtonLink>
  );
}
