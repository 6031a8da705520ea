"use client";

import { unstable_rethrow } from "next/navigation";
import { useState, useTransition } from "react";
import type { Failure, Outcome } from "@/lib/server/outcome";

/** Awaits a server action. A lost connection becomes a failure like any other. */
export async function attempt<Value>(call: Promise<Outcome<Value>>): Promise<Outcome<Value>> {
  try {
    return await call;
  } catch (error) {
    unstable_rethrow(error);
    return {
      ok: false,
      message: "The server did not answer. Check your connection and try again.",
    };
  }
}

export interface ActionState<Args extends unknown[]> {
  run: (...args: Args) => void;
  pending: boolean;
  /** From the latest run. Its `field` says which control the message belongs beside. */
  failure: Failure | undefined;
}

export function useAction<Args extends unknown[], Value>(
  action: (...args: Args) => Promise<Outcome<Value>>,
  onDone?: (value: Value) => void,
): ActionState<Args> {
  const [pending, startTransition] = useTransition();
  const [failure, setFailure] = useState<Failure>();

  function run(...args: Args): void {
    startTransition(async () => {
      const outcome = await attempt(action(...args));
      setFailure(outcome.ok ? undefined : outcome);
      if (outcome.ok) onDone?.(outcome.value);
    });
  }

  return { run, pending, failure };
}
