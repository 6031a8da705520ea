"use client";

import type { ReactElement } from "react";
import { readJobAction } from "@/app/projects/[projectId]/actions";
import {
  explainConflictAction,
  explainPageAction,
} from "@/app/projects/[projectId]/scenarios/[scenarioId]/result/actions";
import { Dialog } from "@/components/ui/dialog";
import { ReasonsPanel } from "./reasons-panel";
import type { ResultSource } from "./use-solved";

interface WhyDialogProps {
  source: ResultSource;
  path: string;
  title: string;
  onClose: () => void;
}

export function WhyDialog({ source, path, title, onClose }: WhyDialogProps): ReactElement {
  const { projectId, scenarioId, solvedAt } = source;
  return (
    <Dialog wide title={`Why does “${title}” miss its limit?`} description={path} onClose={onClose}>
      <ReasonsPanel
        key={solvedAt}
        start={() => explainPageAction(projectId, { scenarioId, path })}
        poll={(jobId) => readJobAction(projectId, jobId)}
      />
    </Dialog>
  );
}

export function ConflictReasons({ projectId, scenarioId, solvedAt }: ResultSource): ReactElement {
  return (
    <ReasonsPanel
      key={solvedAt}
      start={() => explainConflictAction(projectId, scenarioId)}
      poll={(jobId) => readJobAction(projectId, jobId)}
    />
  );
}
