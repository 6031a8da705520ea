"use client";

import { Trash2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import { deleteProjectAction } from "@/app/projects/[projectId]/settings/actions";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import type { ProjectInfo } from "@/lib/server/projects/reads";

export function DeletePanel({ project }: { project: ProjectInfo }): ReactElement {
  const [isAsking, setAsking] = useState(false);
  return (
    <Panel
      title="Delete this project"
      description="An editor can restore it later, from the list of projects."
      actions={
        <Button onClick={() => setAsking(true)}>
          <Trash2 className="text-bad" /> Delete
        </Button>
      }
    >
      {isAsking && (
        <ConfirmDialog
          title={`Delete ${project.name}?`}
          confirm="Delete project"
          action={() => deleteProjectAction(project.id, undefined)}
          onClose={() => setAsking(false)}
        >
          Nobody can open it, and its owners’ links and its report stop working, until it is
          restored.
        </ConfirmDialog>
      )}
    </Panel>
  );
}
