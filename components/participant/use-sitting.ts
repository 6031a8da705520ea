"use client";

import { skipToken, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";
import { MAX_SECONDS, MAX_STEPS, type Sitting } from "@/lib/server/studies/schema";
import { newNotebook, readNotebook, writeNotebook, type Notebook } from "./notebook";

const RETRY = {
  retry: true,
  retryDelay: 2_000,
  networkMode: "always",
  staleTime: Infinity,
} as const;
const TIMEOUT_MS = 20_000;
const CLOSED = "closed";

/** Throws if it is worth trying again. A refusal for any other reason would only be repeated. */
async function post<Reply>(url: string, body: object): Promise<Reply | typeof CLOSED> {
  const response = await fetch(url, {
    method: "POST",
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (response.status === 404 || response.status === 410) return CLOSED;
  if (response.status === 429 || response.status >= 500) throw new Error(response.statusText);
  return response.json();
}

interface SittingState {
  stage: "welcome" | "joining" | "tasks" | "sending" | "done" | "closed";
  isRetrying: boolean;
  sitting: Sitting | undefined;
  task: Sitting["tasks"][number] | undefined;
  path: number[];
  start: () => void;
  step: (entry: number) => void;
  end: (skipped: boolean) => void;
}

/** A participant's way through a study. Answers are sent behind it, in order, until each is taken. */
export function useSitting(token: string, panelId: string | undefined): SittingState {
  const key = `study ${token} ${panelId ?? ""}`;
  const [notebook, setNotebook] = useState(() => readNotebook(key));
  const isHydrated = useHydrated();
  const change = (next: (notebook: Notebook) => Partial<Notebook>): void =>
    setNotebook((last = newNotebook()) => writeNotebook(key, { ...last, ...next(last) }));
  const { secret, answers = [], sent = 0, path = [], since } = (isHydrated && notebook) || {};

  const joining = useQuery({
    queryKey: [key, secret],
    queryFn: secret ? () => post<Sitting>(`/study/${token}/join`, { secret, panelId }) : skipToken,
    ...RETRY,
  });
  const sitting = joining.data === CLOSED ? undefined : joining.data;
  const unsent = sitting && answers.at(sent);
  const sending = useQuery({
    queryKey: [key, secret, sent],
    queryFn: unsent
      ? async () => {
          const reply = await post<object>(`/study/${token}/answer`, { ...unsent, secret });
          if (reply !== CLOSED) change(() => ({ sent: sent + 1 }));
          return reply;
        }
      : skipToken,
    ...RETRY,
  });

  const task = sitting?.tasks.find(
    (one) => !one.isDone && !answers.some((answer) => answer.task === one.task),
  );
  const [shownAt, setShownAt] = useState(0);
  // eslint-disable-next-line react-hooks/set-state-in-effect -- A task's time runs from when it is shown.
  useEffect(() => setShownAt(Date.now()), [task]);
  const began = since ?? shownAt;

  function end(skipped: boolean): void {
    if (!task) return;
    const seconds = Math.min(MAX_SECONDS, Math.max(0, Math.round((Date.now() - began) / 100) / 10));
    change(() => ({
      answers: [...answers, { task: task.task, path, skipped, seconds }],
      path: [],
      since: undefined,
    }));
  }

  function stageOf(): SittingState["stage"] {
    if (joining.data === CLOSED || sending.data === CLOSED) return "closed";
    if (!sitting) return secret ? "joining" : "welcome";
    return task ? "tasks" : unsent ? "sending" : "done";
  }

  return {
    stage: stageOf(),
    isRetrying: joining.failureCount + sending.failureCount > 0,
    sitting,
    task,
    path,
    start: () => change(() => ({})),
    step: (entry) =>
      path.length < MAX_STEPS
        ? change(() => ({ path: [...path, entry], since: began }))
        : end(true),
    end,
  };
}
