"use client";

import { useState, type ReactElement } from "react";
import {
  listLaterWorkAction,
  listUndoConflictsAction,
  restorePagesAction,
  restoreScenarioAction,
  undoChangeAction,
} from "@/app/projects/[projectId]/activity/actions";
import { Lines } from "@/components/crawl/lines";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Notice } from "@/components/ui/notice";
import { Loading } from "@/components/ui/spinner";
import { useAnswer } from "@/components/ui/use-answer";
import type { PastChange } from "@/lib/server/history/reads";
import type { Failure } from "@/lib/server/outcome";

interface TakeBackProps {
  projectId: string;
  change: PastChange;
  /** The one page that the history on screen is about. */
  page: { id: number; title: string } | undefined;
  /** The project's revision when the history was read. */
  seen: number;
}

/** The two ways back from a change: undo it alone, or go back to just before it. */
export function TakeBack(props: TakeBackProps): ReactElement {
  const { canUndo, pageCount, scenario } = props.change;
  const [way, setWay] = useState<"undo" | "restore">();
  const close = (): void => setWay(undefined);
  return (
    <div className="flex shrink-0 flex-col items-end">
      {canUndo && (
        <Button size="sm" variant="ghost" onClick={() => setWay("undo")}>
          Undo this change…
        </Button>
      )}
      {(pageCount > 0 || scenario?.canRestore) && (
        <Button size="sm" variant="ghost" onClick={() => setWay("restore")}>
          Go back to before it…
        </Button>
      )}
      {way === "undo" && <UndoDialog {...props} onClose={close} />}
      {way === "restore" && <RestoreDialog {...props} onClose={close} />}
    </div>
  );
}

type DialogProps = TakeBackProps & { onClose: () => void };

function UndoDialog({ projectId, change: { revision }, page, onClose }: DialogProps): ReactElement {
  const conflicts = useAnswer({
    key: revision,
    ask: () => listUndoConflictsAction(projectId, { revision }),
  });
  return (
    <ConfirmDialog
      title="Undo this change?"
      confirm="Undo"
      variant="primary"
      action={() => undoChangeAction(projectId, { revision })}
      details={
        <Findings
          answer={conflicts}
          title="Some of it cannot be taken back"
          none="Nothing since stands in its way."
        />
      }
      onClose={onClose}
    >
      Only this change is taken back{page && ", on every page that it touched"}. All later work
      stays.
    </ConfirmDialog>
  );
}

function RestoreDialog({ projectId, change, page, seen, onClose }: DialogProps): ReactElement {
  const { revision, scenario } = change;
  const [scenarioId, pageId] = [scenario?.id, page?.id];
  const later = useAnswer({
    key: revision,
    ask: () => listLaterWorkAction(projectId, { revision, pageId, scenarioId }),
  });
  const what = scenario ? `“${scenario.name}”` : page ? `“${page.title}”` : "all pages";
  return (
    <ConfirmDialog
      title={`Restore ${what} to just before this change?`}
      confirm="Restore"
      action={() =>
        scenarioId
          ? restoreScenarioAction(projectId, { revision, scenarioId, seen })
          : restorePagesAction(projectId, { revision, pageId, seen })
      }
      details={
        <Findings
          answer={later}
          title="This also takes back"
          none="Nobody has changed anything there since."
        />
      }
      onClose={onClose}
    >
      {scenario
        ? "Its settings and decisions go back to how they were then, and it is solved again. Pages stay as they are."
        : `This change and every later one to ${page ? "this page" : "the pages"} are taken back.`}{" "}
      The history keeps every change, so you can come back to how things are now.
    </ConfirmDialog>
  );
}

interface FindingsProps {
  answer: { value: string[] | undefined; failure: Failure | undefined };
  title: string;
  none: string;
}

function Findings({ answer: { value, failure }, title, none }: FindingsProps): ReactElement {
  if (failure) return <Notice tone="bad">{failure.message}</Notice>;
  if (!value) return <Loading>Looking at what came after…</Loading>;
  if (value.length === 0) return <p className="text-muted">{none}</p>;
  return (
    <Notice tone="warn" title={title}>
      <Lines noun="lines" lines={value} />
    </Notice>
  );
}
