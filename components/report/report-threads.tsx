import type { ReactElement } from "react";
import { Comments } from "@/components/comments/comments";
import type { Thread } from "@/lib/server/comments/schema";

export function ReportThreads({ threads }: { threads: Thread[] }): ReactElement {
  return (
    <>
      <p className="text-muted">
        Only members of the project see these. The report’s shared link leaves them out.
      </p>
      <ul aria-label="Comments" className="divide-y">
        {threads.map(({ id, title, change, resolved, comments }) => (
          <li key={id} className="grid break-inside-avoid grid-cols-1 gap-2 py-3 wrap-anywhere">
            <p className="font-semibold">
              {change ?? title}
              {resolved && <span className="font-normal text-muted"> · Resolved</span>}
            </p>
            <Comments comments={comments} />
          </li>
        ))}
      </ul>
    </>
  );
}
