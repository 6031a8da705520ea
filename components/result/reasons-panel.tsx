"use client";

import { useEffect, useEffectEvent, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Progress } from "@/components/ui/progress";
import { Spinner } from "@/components/ui/spinner";
import { useJob } from "@/components/ui/use-job";
import type { Reasons } from "@/lib/server/explanations/tasks";
import type { JobState } from "@/lib/server/jobs/schema";
import type { Outcome } from "@/lib/server/outcome";

interface ReasonsPanelProps {
  start: () => Promise<Outcome<JobState<Reasons>>>;
  poll: (jobId: string) => Promise<Outcome<JobState>>;
}

/** Asks for an explanation as soon as it is shown. Give it a new key to ask another question. */
export function ReasonsPanel({ start, poll }: ReasonsPanelProps): ReactElement {
  const { job, follow } = useJob<Reasons>({ poll });
  const ask = useEffectEvent(() => follow(start));
  useEffect(() => ask(), []);

  if (job?.status === "failed") {
    const retry = <Button onClick={() => follow(start)}>Try again</Button>;
    return (
      <Notice tone="bad" actions={retry}>
        {job.message}
      </Notice>
    );
  }
  return (
    <div aria-live="polite" className="grid grid-cols-1 gap-3">
      {job?.status === "done" ? (
        <Answer {...job.value} />
      ) : (
        <p className="flex items-center gap-2 text-muted">
          <Spinner /> {job?.status === "queued" ? "Waiting for its turn…" : "Trying other layouts…"}
        </p>
      )}
      {job?.status === "running" && <Progress label="Search" value={job.progress} />}
    </div>
  );
}

function Answer({ sentences, figures }: Reasons): ReactElement {
  return (
    <>
      {figures.length > 0 && (
        <dl className="mb-1 grid grid-cols-3 gap-2">
          {figures.map(({ label, value }) => (
            <div key={label} className="flex flex-col justify-between rounded-lg bg-subtle p-3">
              <dt className="text-xs text-muted">{label}</dt>
              <dd className="mt-1 text-xl font-semibold wrap-anywhere">{value}</dd>
            </div>
          ))}
        </dl>
      )}
      <div className="grid gap-2 wrap-anywhere">
        {sentences.map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </div>
    </>
  );
}
