"use client";

import { useEffect } from "react";
import { toast } from "sonner";
import type { Outcome } from "@/lib/server/outcome";
import { useAction, type ActionState } from "./use-action";

/** `useAction` for a button or a menu's item, which has no place of its own for a failure. */
export function useToastAction<Args extends unknown[], Value>(
  action: (...args: Args) => Promise<Outcome<Value>>,
  onDone?: (value: Value) => void,
): ActionState<Args> {
  const state = useAction(action, onDone);
  useEffect(() => {
    if (state.failure) toast.error(state.failure.message);
  }, [state.failure]);
  return state;
}
