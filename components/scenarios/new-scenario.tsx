"use client";

import { Plus } from "lucide-react";
import { useState, type ReactElement } from "react";
import { createScenarioAction } from "@/app/projects/[projectId]/scenarios/actions";
import { Button } from "@/components/ui/button";
import { NameDialog } from "@/components/ui/name-dialog";

export function NewScenario({ projectId }: { projectId: string }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" onClick={() => setOpen(true)}>
        <Plus /> New scenario
      </Button>
      {isOpen && <NewScenarioDialog projectId={projectId} onClose={() => setOpen(false)} />}
    </>
  );
}

export function NewScenarioDialog({
  projectId,
  onClose,
}: {
  projectId: string;
  onClose: () => void;
}): ReactElement {
  return (
    <NameDialog
      title="New scenario"
      description="It makes new menus by topic, from the default settings. To vary an existing one, duplicate that."
      confirm="Create"
      action={(name) => createScenarioAction(projectId, name)}
      onClose={onClose}
    />
  );
}
