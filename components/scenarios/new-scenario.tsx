"use client";

import { Plus } from "lucide-react";
import { useState, type ReactElement } from "react";
import { createScenarioAction } from "@/app/projects/[projectId]/scenarios/actions";
import { Button } from "@/components/ui/button";
import { NameDialog } from "@/components/ui/name-dialog";

interface NewScenarioProps {
  projectId: string;
  variant: "primary" | "ghost";
}

export function NewScenario({ projectId, variant }: NewScenarioProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant={variant} size="sm" onClick={() => setOpen(true)}>
        <Plus />
        New scenario
      </Button>
      {isOpen && (
        <NameDialog
          title="New scenario"
          description="It starts from the default settings. To vary an existing one, duplicate that."
          confirm="Create"
          action={(name) => createScenarioAction(projectId, name)}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
