"use client";

import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useId, useState } from "react";
import type { JobState } from "@/lib/server/jobs/schema";
import type { Outcome } from "@/lib/server/outcome";
import { attempt } from "./use-action";

const POLL_MS = 400;
const STARTING = { status: "starting" } as const;

interface JobOptions<Value> {
  /** The action that reads a job, for this planner or owner. */
  poll: (jobId: string) => Promise<Outcome<JobState>>;
  /** A job that was under way when the screen opened. */
  initial?: JobState<Value>;
  onDone?: (value: Value) => void;
}

interface JobWatch<Value> {
  /** Calls an action, after any earlier call has ended, and follows the job that it starts. */
  follow: (start: () => Promise<Outcome<JobState<Value>>>) => void;
  job: JobState<Value> | undefined;
  busy: boolean;
}

/** Follows work on the server until it is done or has failed. */
export function useJob<Value>({ poll, initial, onDone }: JobOptions<Value>): JobWatch<Value> {
  const [first] = useState(initial);
  const starting = useMutation({ scope: { id: useId() }, mutationFn: stateAfter<Value> });
  const started = starting.isIdle ? first : (starting.data ?? STARTING);
  const id = started && "id" in started ? started.id : undefined;
  const polled = useQuery({
    queryKey: ["job", id, starting.submittedAt],
    queryFn: id === undefined ? skipToken : () => stateAfter<Value>(() => poll(id)),
    refetchInterval: ({ state }) => !hasEnded(state.data) && POLL_MS,
  });
  const job = polled.data ?? started;

  const finish = useEffectEvent((value: Value) => onDone?.(value));
  useEffect(() => {
    if (job?.status === "done") finish(job.value);
  }, [job]);

  return { follow: starting.mutate, job, busy: job !== undefined && !hasEnded(job) };
}

async function stateAfter<Value>(call: () => Promise<Outcome<JobState>>): Promise<JobState<Value>> {
  const outcome = await attempt(call());
  if (outcome.ok) return outcome.value as JobState<Value>;
  return { status: "failed", message: outcome.message };
}

function hasEnded(job: JobState | undefined): boolean {
  return job?.status === "done" || job?.status === "failed";
}
