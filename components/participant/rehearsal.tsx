"use client";

import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import type { Sitting, Welcome } from "@/lib/server/studies/schema";
import { Prompt, Sheet, wordsIn } from "./sheet";
import { TaskView } from "./task-view";

/** A study as a participant sees it. Nothing is saved. */
export function Rehearsal({
  welcome,
  sitting,
}: {
  welcome: Welcome;
  sitting: Sitting;
}): ReactElement {
  const [{ rank, path }, setPlace] = useState({ rank: 0, path: [] as number[] });
  const { entries, tasks } = sitting;
  const words = wordsIn(welcome);
  const next = (): void => setPlace({ rank: rank + 1, path: [] });
  return (
    <Sheet key={rank} welcome={welcome}>
      {rank === 0 ? (
        <>
          <Prompt>{welcome.opening || words.start}</Prompt>
          <Button variant="primary" size="lg" onClick={next}>
            {words.start}
          </Button>
        </>
      ) : rank > tasks.length ? (
        <Prompt>{welcome.closing || "✓"}</Prompt>
      ) : (
        <TaskView
          entries={entries}
          words={words}
          text={tasks[rank - 1].text || `Task ${tasks[rank - 1].task} has no wording yet.`}
          rank={rank}
          total={tasks.length}
          path={path}
          onStep={(entry) => setPlace({ rank, path: [...path, entry] })}
          onEnd={next}
        />
      )}
    </Sheet>
  );
}
