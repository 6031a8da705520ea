"use client";

import { useCallback, useEffect, useEffectEvent, useRef, useState } from "react";
import type { JobState } from "@/lib/server/jobs/schema";
import type { Outcome } from "@/lib/server/outcome";
import { attempt } from "./use-action";

const POLL_MS = 400;

interface JobOptions<Value> {
  /** The action that reads a job, for this planner or owner. */
  poll: (jobId: string) => Promise<Outcome<JobState>>;
  /** A job that was under way when the screen opened. */
  initial?: JobState<Value>;
  onDone?: (value: Value) => void;
}

interface JobWatch<Value> {
  /** Follows the job that this call of an action starts, instead of any earlier one. */
  follow: (start: Promise<Outcome<JobState<Value>>>) => void;
  job: JobState<Value> | undefined;
  busy: boolean;
}

/** Follows work on the server until it is done or has failed. */
export function useJob<Value>({ poll, initial, onDone }: JobOptions<Value>): JobWatch<Value> {
  const [job, setJob] = useState(initial);
  const latest = useRef<unknown>(undefined);

  const settle = useCallback((call: Promise<Outcome<JobState>>) => {
    latest.current = call;
    void attempt(call).then((outcome) => {
      if (latest.current !== call) return;
      const failed = { status: "failed", message: outcome.ok ? "" : outcome.message } as const;
      setJob(outcome.ok ? (outcome.value as JobState<Value>) : failed);
    });
  }, []);

  const follow = useCallback(
    (start: Promise<Outcome<JobState<Value>>>) => {
      setJob({ status: "starting" });
      settle(start);
    },
    [settle],
  );

  const check = useEffectEvent((jobId: string) => settle(poll(jobId)));
  const finish = useEffectEvent((value: Value) => onDone?.(value));
  useEffect(() => {
    if (job?.status === "done") finish(job.value);
    if (job?.status !== "queued" && job?.status !== "running") return undefined;
    const timer = setTimeout(() => check(job.id), POLL_MS);
    return () => clearTimeout(timer);
  }, [job]);

  return { follow, job, busy: job !== undefined && !["done", "failed"].includes(job.status) };
}
