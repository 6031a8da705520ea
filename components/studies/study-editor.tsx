"use client";

import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import { changeLinkAction, changeStudyAction } from "@/app/projects/[projectId]/test/actions";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import type { StudyInfo } from "@/lib/server/studies/reads";
import { MAX_TASKS, type Task } from "@/lib/study/design";
import type { StudyPage } from "@/lib/study/proposals";
import { StudyOptions, type Draft } from "./study-options";
import { TaskEditor } from "./task-editor";

interface StudyEditorProps {
  projectId: string;
  study: StudyInfo;
  /** None once the tasks are fixed. */
  pages: StudyPage[] | undefined;
}

export function StudyEditor({ projectId, study, pages }: StudyEditorProps): ReactElement {
  const { id, name, design, closesAt, status } = study;
  const saved: Draft = { name, design, closesAt: closesAt?.toISOString() ?? null };
  const [edited, setEdited] = useState<Draft>();
  const draft = edited ?? saved;
  const byTarget = useMemo(() => new Map(pages?.map((page) => [page.target, page])), [pages]);
  const router = useRouter();
  // A refusal speaks of what was sent, so it goes at the next edit.
  const [isRefusalShown, setRefusalShown] = useState(false);
  function edit(next: Draft): void {
    setEdited(next);
    setRefusalShown(false);
  }

  const { run, pending, failure } = useAction(async (then?: "open" | "preview") => {
    setRefusalShown(true);
    const outcome = await changeStudyAction(projectId, { id, ...draft });
    if (!outcome.ok) return outcome;
    // What has been typed since stays.
    setEdited((latest) => (latest === draft ? undefined : latest));
    if (then === "preview") router.push(`/projects/${projectId}/test/${id}/preview`);
    return then === "open" ? changeLinkAction(projectId, { id, change: "open" }) : outcome;
  });

  useEffect(() => {
    if (!edited) return undefined;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [edited]);

  const { tasks } = draft.design;
  const setTasks = (next: Task[]): void =>
    edit({ ...draft, design: { ...draft.design, tasks: next } });
  return (
    <>
      {pages && (
        <Panel
          title="Tasks"
          description="Word each as something that a visitor needs. People get them in a random order. They are fixed once somebody starts."
        >
          <ol aria-label="Tasks" className="grid gap-2">
            {tasks.map((task, at) => (
              <TaskEditor
                key={at}
                number={at + 1}
                task={task}
                pages={byTarget}
                onChange={(next) => setTasks(tasks.with(at, next))}
                onRemove={() => setTasks(tasks.toSpliced(at, 1))}
              />
            ))}
          </ol>
          <Button
            className="self-start"
            disabled={tasks.length >= MAX_TASKS}
            onClick={() => setTasks([...tasks, { text: "", pages: [] }])}
          >
            <Plus aria-hidden /> Add a task
          </Button>
        </Panel>
      )}
      <StudyOptions draft={draft} onChange={edit} />
      <div className="sticky bottom-0 -mx-4 grid gap-2 border-t bg-canvas px-4 py-3 sm:-mx-6 sm:px-6">
        {failure && isRefusalShown && !pending && <Notice tone="bad">{failure.message}</Notice>}
        <div className="flex flex-wrap items-center justify-end gap-2">
          <span role="status" className="mr-auto text-muted">
            {edited ? "Not saved yet" : "Saved"}
          </span>
          <Button busy={pending} onClick={() => run()}>
            Save
          </Button>
          <Button disabled={pending} onClick={() => run("preview")}>
            Preview
          </Button>
          {status === "draft" && (
            <Button variant="primary" disabled={pending} onClick={() => run("open")}>
              Open the study
            </Button>
          )}
        </div>
      </div>
    </>
  );
}
