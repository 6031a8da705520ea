import type { ReactElement } from "react";
import { LocalTime } from "@/components/ui/local-time";
import type { Thread } from "@/lib/server/comments/schema";

/** A thread's first comment, and its replies beneath it. */
export function Comments({ comments }: Pick<Thread, "comments">): ReactElement[] {
  return comments.map((comment, index) => (
    <div key={comment.id} className={index > 0 ? "border-l-2 pl-3" : undefined}>
      <p className="text-xs text-muted">
        <b className="font-medium text-ink">{comment.authorName}</b>
        {comment.byOwner && " (owner)"} · <LocalTime value={comment.writtenAt} />
      </p>
      <p dir="auto" className="whitespace-pre-line">
        {comment.text}
      </p>
    </div>
  ));
}
