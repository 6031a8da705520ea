"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useId } from "react";
import type { Failure, Outcome } from "@/lib/server/outcome";
import { attempt } from "./use-action";

/** How long typing must pause before it is searched for. */
export const SEARCH_PAUSE_MS = 250;

interface Question<Value> {
  /** The action is called again whenever this changes. */
  key: unknown;
  ask: () => Promise<Outcome<Value>>;
  /** A question that is replaced within this time is never sent. */
  pauseMs?: number;
  /** The answer, if it came with the page. */
  known?: Value;
}

interface Answer<Value> {
  /** The latest that has come. It stays in view while the next is fetched. */
  value: Value | undefined;
  failure: Failure | undefined;
  isLoading: boolean;
}

/** Reads through a server action, and follows the question as it changes. */
export function useAnswer<Value>({ key, ask, pauseMs, known }: Question<Value>): Answer<Value> {
  const { data, isFetching } = useQuery<Outcome<Value>>({
    queryKey: [useId(), key],
    async queryFn({ signal }) {
      await new Promise((resolve) => setTimeout(resolve, pauseMs));
      signal.throwIfAborted();
      return attempt(ask());
    },
    initialData: known && { ok: true, value: known },
    staleTime: Infinity,
    placeholderData: keepPreviousData,
  });
  return {
    value: data?.ok ? data.value : undefined,
    failure: data?.ok === false ? data : undefined,
    isLoading: isFetching,
  };
}
