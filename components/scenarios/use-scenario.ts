"use client";

import { useRouter } from "next/navigation";
import { createContext, useEffect, useEffectEvent, useRef, useState, useTransition } from "react";
import { readJobAction } from "@/app/projects/[projectId]/actions";
import { changeScenarioAction, solveAction } from "@/app/projects/[projectId]/scenarios/actions";
import { useJob } from "@/components/ui/use-job";
import type { JobState } from "@/lib/server/jobs/schema";
import type { Outcome } from "@/lib/server/outcome";
import { applyChange, mergeChanges, type ScenarioControls } from "@/lib/server/scenarios/changes";
import type { ScenarioInfo } from "@/lib/server/scenarios/reads";
import type { ScenarioChange } from "@/lib/server/scenarios/schema";
import { useFollowing } from "./use-following";

/** A slider that is being dragged sends only where it comes to rest. */
const REST_MS = 200;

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
  change: (change: ScenarioChange) => void;
  solve: () => void;
  /** Calls an action that changes the scenario and solves it, and shows the outcome. */
  follow: (start: () => Promise<Outcome<JobState<null>>>) => void;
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
  const [isRefreshing, startRefresh] = useTransition();

  const { follow, job, busy } = useJob<null>({
    poll: (jobId) => readJobAction(projectId, jobId),
    initial: runningSolve,
    onDone() {
      // In one transition, so that the changes are dropped just as the stored values arrive.
      const saved = sent.current;
      startRefresh(() => {
        router.refresh();
        setChanges((latest) => (latest === saved ? undefined : latest));
      });
    },
  });

  function send(andSolve: boolean): void {
    sent.current = changes;
    follow(async () => {
      const saved = changes && (await changeScenarioAction(projectId, { id, change: changes }));
      if (saved && !saved.ok) return saved;
      return andSolve
        ? solveAction(projectId, id)
        : { ok: true, value: { status: "done", value: null } };
    });
  }

  const save = useEffectEvent(() => {
    // Another layout, or a move of the slider under the curve, is wanted at once on a site of any size.
    const isWanted = changes?.layout !== undefined || changes?.maxChanges !== undefined;
    if (sent.current !== changes) send(live || isWanted);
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
    change: (change) => setChanges((earlier) => mergeChanges(earlier ?? {}, change)),
    solve: () => send(true),
    follow,
    job,
    busy: isBusy,
    setHolding,
  };
}
