"use client";

import { useRouter } from "next/navigation";
import { createContext, useEffect, useEffectEvent, useRef, useState, useTransition } from "react";
import { readJobAction } from "@/app/projects/[projectId]/actions";
import { changeScenarioAction, solveAction } from "@/app/projects/[projectId]/scenarios/actions";
import { attempt } from "@/components/ui/use-action";
import { useJob } from "@/components/ui/use-job";
import type { JobState } from "@/lib/server/jobs/schema";
import type { Outcome } from "@/lib/server/outcome";
import { applyChange, mergeChanges, type ScenarioControls } from "@/lib/server/scenarios/changes";
import type { ScenarioInfo } from "@/lib/server/scenarios/reads";
import type { ScenarioChange } from "@/lib/server/scenarios/schema";
import { useFollowing } from "./use-following";

/** A slider that is being dragged sends only where it comes to rest. */
const REST_MS = 200;

/** Up to this size a solve ends within about a second, so one can follow every change. */
export const LIVE_PAGES = 3_000;

type Call = () => Promise<Outcome<JobState<null>>>;

const DONE = { ok: true, value: { status: "done", value: null } } as const;

interface ScenarioOptions {
  projectId: string;
  scenario: ScenarioInfo;
  version: string;
  runningSolve: JobState<null> | undefined;
  /** Whether each change is followed by a solve. */
  live: boolean;
}

export interface ScenarioSession {
  /** What is stored, with this planner's latest changes laid over it. */
  controls: ScenarioControls;
  /** With `solves`, a solve follows on a site of any size. */
  change: (change: ScenarioChange, options?: { solves: boolean }) => void;
  /** Sends whatever is not saved yet, and solves. */
  solve: () => void;
  /** Gives up the changes that could not be saved. None if there are none. */
  discard: (() => void) | undefined;
  /** Calls an action that changes the scenario and solves it, and shows the outcome. */
  follow: (call: Call) => void;
  job: JobState<null> | undefined;
  /** From a change until its outcome is on the screen. */
  busy: boolean;
  /** While a planner holds an entry, what others do waits, so that the menus stay still under it. */
  setHolding: (isHolding: boolean) => void;
}

/** For the parts of a result that move a setting themselves. */
export const SessionContext = createContext<ScenarioSession | undefined>(undefined);

/** Saves a scenario's settings as they move, solves it, and brings the outcome to the screen. */
export function useScenario({
  projectId,
  scenario,
  version,
  runningSolve,
  live,
}: ScenarioOptions): ScenarioSession {
  const router = useRouter();
  const { id } = scenario;
  const [changes, setChanges] = useState<ScenarioChange>();
  const sent = useRef<ScenarioChange>(undefined);
  const wantsSolve = useRef(false);
  const stored = useRef<ScenarioChange>(undefined);
  // A call stays here until it has succeeded, so that a later one, or another try, sends it again.
  const calls = useRef<Call[]>([]);
  const [isRefused, setRefused] = useState(false);
  const [isRefreshing, startRefresh] = useTransition();

  const { follow, job, busy } = useJob<null>({
    poll: (jobId) => readJobAction(projectId, jobId),
    initial: runningSolve,
    onDone() {
      // In one transition, so that the changes are dropped just as the stored values arrive.
      const saved = stored.current;
      startRefresh(() => {
        router.refresh();
        setChanges((latest) => (latest === saved ? undefined : latest));
      });
    },
  });

  async function sendAll(andSolve: boolean): ReturnType<Call> {
    if (changes && changes !== stored.current) {
      const saved = await attempt(changeScenarioAction(projectId, { id, change: changes }));
      setRefused(!saved.ok);
      if (!saved.ok) return saved;
      stored.current = changes;
    }
    let outcome: Awaited<ReturnType<Call>> | undefined;
    while (calls.current.length > 0) {
      outcome = await attempt(calls.current[0]());
      setRefused(!outcome.ok);
      if (!outcome.ok) return outcome;
      calls.current.shift();
    }
    if (outcome) return outcome;
    return andSolve ? solveAction(projectId, id) : DONE;
  }

  function send(andSolve: boolean): void {
    sent.current = changes;
    follow(() => sendAll(andSolve));
  }

  function discard(): void {
    calls.current = [];
    setChanges(undefined);
    setRefused(false);
    follow(async () => DONE);
  }

  const save = useEffectEvent(() => {
    if (sent.current !== changes) send(live || wantsSolve.current);
    wantsSolve.current = false;
  });
  useEffect(() => {
    if (!changes) return undefined;
    const timer = setTimeout(save, REST_MS);
    return () => clearTimeout(timer);
  }, [changes]);
  // Leaving the screen before the rest is over must not lose the change.
  useEffect(() => () => save(), []);

  const isBusy = busy || isRefreshing || (changes !== undefined && job?.status !== "failed");
  const [isHolding, setHolding] = useState(false);
  useFollowing({ projectId, scenarioId: id, version, isPaused: isBusy || isHolding });

  return {
    controls: applyChange(scenario, changes ?? {}),
    change(change, options) {
      // Another layout, or a move of the slider under the curve, is wanted at once too.
      wantsSolve.current ||=
        options?.solves || change.layout !== undefined || change.maxChanges !== undefined;
      setChanges((earlier) => mergeChanges(earlier ?? {}, change));
    },
    solve: () => send(true),
    discard: isRefused ? discard : undefined,
    follow(call) {
      calls.current.push(call);
      // An earlier turn may send this call too. The solve that follows is then the one to wait for.
      send(true);
    },
    job,
    busy: isBusy,
    setHolding,
  };
}
