"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactElement } from "react";
import { changeLinkAction, deleteStudyAction } from "@/app/projects/[projectId]/test/actions";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { CopyField } from "@/components/ui/copy-field";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/notice";
import { useToastAction } from "@/components/ui/use-action";
import type { StudyInfo } from "@/lib/server/studies/reads";

interface StudyProps {
  projectId: string;
  study: StudyInfo;
}

/** The link of a study that has been opened. */
export function StudyLink({ projectId, study, link }: StudyProps & { link: string }): ReactElement {
  const { id, status, closesAt } = study;
  const { run, pending } = useToastAction(changeLinkAction);
  const [isReplacing, setReplacing] = useState(false);
  if (status !== "open") {
    return (
      <Notice
        actions={
          <Button size="sm" busy={pending} onClick={() => run(projectId, { id, change: "open" })}>
            Open it again
          </Button>
        }
      >
        This study is closed. Nobody can take part.
      </Notice>
    );
  }
  return (
    <Panel
      title="Send this link"
      description={
        <>
          Anybody who has it can take part
          {closesAt && (
            <>
              , until <LocalTime value={closesAt} />
            </>
          )}
          .
        </>
      }
      actions={
        <>
          <Button size="sm" onClick={() => setReplacing(true)}>
            Replace the link
          </Button>
          <Button size="sm" busy={pending} onClick={() => run(projectId, { id, change: "close" })}>
            Close the study
          </Button>
        </>
      }
    >
      <CopyField label="The study’s link" value={link} />
      {isReplacing && (
        <ConfirmDialog
          title="Replace the link?"
          confirm="Replace the link"
          action={() => changeLinkAction(projectId, { id, change: "replace" })}
          onClose={() => setReplacing(false)}
        >
          The old one stops working, also for people who are half-way. Their answers stay.
        </ConfirmDialog>
      )}
    </Panel>
  );
}

export function DeleteStudy({ projectId, study }: StudyProps): ReactElement {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button variant="ghost" onClick={() => setAsking(true)}>
        Delete
      </Button>
      {isAsking && (
        <ConfirmDialog
          title={`Delete ${study.name}?`}
          confirm="Delete the study"
          action={() => deleteStudyAction(projectId, study.id)}
          onClose={() => setAsking(false)}
        >
          Its tasks and every attempt go for good. What you have changed in the plan stays.
        </ConfirmDialog>
      )}
    </>
  );
}

const REFRESH_MS = 10_000;

/** Brings in new results while the screen is in view. */
export function AsTheyComeIn(): undefined {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(
      () => !document.hidden && navigator.onLine && router.refresh(),
      REFRESH_MS,
    );
    return () => clearInterval(timer);
  }, [router]);
}
