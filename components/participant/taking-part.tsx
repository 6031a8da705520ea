"use client";

import type { ReactElement } from "react";
import { Button, buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Spinner } from "@/components/ui/spinner";
import type { Welcome } from "@/lib/server/studies/schema";
import { Prompt, Sheet, wordsIn } from "./sheet";
import { TaskView } from "./task-view";
import { useSitting } from "./use-sitting";

interface TakingPartProps {
  token: string;
  welcome: Welcome;
  panelId: string | undefined;
  isOpen: boolean;
}

export function TakingPart({ token, welcome, panelId, isOpen }: TakingPartProps): ReactElement {
  const { sitting, task, path, isRetrying, start, step, end, ...state } = useSitting(
    token,
    panelId,
  );
  const stage = isOpen ? state.stage : "closed";
  const words = wordsIn(welcome);
  const onward = welcome.returnUrl?.replaceAll("{id}", encodeURIComponent(panelId ?? ""));
  return (
    <Sheet welcome={welcome}>
      {(stage === "welcome" || stage === "joining") && (
        <>
          <Prompt>{welcome.opening || words.start}</Prompt>
          <Button variant="primary" size="lg" busy={stage === "joining"} onClick={start}>
            {words.start}
          </Button>
        </>
      )}
      {stage === "tasks" && sitting && task && (
        <TaskView
          key={task.task}
          entries={sitting.entries}
          words={words}
          text={task.text}
          rank={sitting.tasks.indexOf(task) + 1}
          total={sitting.tasks.length}
          path={path}
          onStep={step}
          onEnd={end}
        />
      )}
      {stage === "sending" && <Spinner />}
      {stage === "done" && (
        <>
          <Prompt>{welcome.closing || "✓"}</Prompt>
          {onward && (
            <a
              href={onward}
              rel="noreferrer"
              className={buttonClass({ variant: "primary", size: "lg" })}
            >
              {words.finish}
            </a>
          )}
        </>
      )}
      {stage === "closed" && <Prompt>{words.closed}</Prompt>}
      {isRetrying && <Notice tone="warn">{words.retrying}</Notice>}
    </Sheet>
  );
}
