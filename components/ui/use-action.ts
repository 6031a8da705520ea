"use client";

import { useMutation } from "@tanstack/react-query";
import { unstable_isUnrecognizedActionError, unstable_rethrow } from "next/navigation";
import { useTransition } from "react";
import { toast } from "sonner";
import type { Failure, Outcome } from "@/lib/server/outcome";

/** Awaits a server action. A lost connection becomes a failure like any other. */
export async function attempt<Value>(call: Promise<Outcome<Value>>): Promise<Outcome<Value>> {
  try {
    return await call;
  } catch (error) {
    unstable_rethrow(error);
    if (unstable_isUnrecognizedActionError(error)) return offerReload();
    return {
      ok: false,
      message: "The server did not answer. Check your connection and try again.",
    };
  }
}

/** An upgrade gives the server's actions new ids, which an open tab does not know. */
function offerReload(): Failure {
  const action = { label: "Reload", onClick: () => location.reload() };
  toast("Clickplan has been upgraded.", { id: "upgraded", duration: Infinity, action });
  return { ok: false, message: "Clickplan has been upgraded. Reload this page, and try again." };
}

interface ActionState<Args extends unknown[]> {
  run: (...args: Args) => void;
  pending: boolean;
  /** From the latest run. Its `field` says which control the message belongs beside. */
  failure: Failure | undefined;
}

/** Calls a server action. It is pending until any screen that it refreshes or leads to is shown. */
export function useAction<Args extends unknown[], Value>(
  action: (...args: Args) => Promise<Outcome<Value>>,
  onDone?: (value: Value) => void,
  onFailure?: (failure: Failure) => void,
): ActionState<Args> {
  const [pending, startTransition] = useTransition();
  const { mutateAsync, data } = useMutation({
    mutationFn: (args: Args) => attempt(action(...args)),
  });

  function run(...args: Args): void {
    startTransition(async () => {
      const outcome = await mutateAsync(args);
      if (outcome.ok) onDone?.(outcome.value);
      else onFailure?.(outcome);
    });
  }

  return { run, pending, failure: data?.ok === false ? data : undefined };
}

/** For a button or a menu's item, which has no place of its own for a failure. */
export const useToastAction: typeof useAction = (action, onDone) =>
  useAction(action, onDone, ({ message }) => toast.error(message));
