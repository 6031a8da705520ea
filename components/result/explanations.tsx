"use client";

import type { ReactElement } from "react";
import { readJobAction } from "@/app/projects/[projectId]/actions";
import {
  explainConflictAction,
  explainPageAction,
} from "@/app/projects/[projectId]/scenarios/[scenarioId]/result/actions";
import { Dialog } from "@/components/ui/dialog";
import type { NavigationEntry } from "@/lib/navigation/entry";
import { ReasonsPanel } from "./reasons-panel";
import type { ResultSource } from "./use-solved";

interface WhyDialogProps {
  source: ResultSource;
  page: NavigationEntry;
  onClose: () => void;
}

export function WhyDialog({ source, page, onClose }: WhyDialogProps): ReactElement {
  const { projectId, scenarioId, solvedAt } = source;
  const { id: path, label, demand } = page;
  return (
    <Dialog wide title={`Why does “${label}” miss its limit?`} description={path} onClose={onClose}>
      {demand?.page.reason && (
        <p className="border-l-2 border-line-strong pl-3 wrap-anywhere">
          <span className="block text-xs text-muted">Its owner’s reason</span>
          {demand.page.reason}
        </p>
      )}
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
