"use client";

import { Copy, Ellipsis, Pencil, Star, Trash2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import {
  chooseScenarioAction,
  deleteScenarioAction,
  duplicateScenarioAction,
  renameScenarioAction,
} from "@/app/projects/[projectId]/scenarios/actions";
import { Button, IconButton } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Dropdown, DropdownItem } from "@/components/ui/dropdown";
import { NameDialog } from "@/components/ui/name-dialog";
import { useToastAction } from "@/components/ui/use-action";
import type { ScenarioName } from "@/lib/server/scenarios/reads";

interface ScenarioActionsProps {
  projectId: string;
  scenario: ScenarioName;
}

export function ScenarioActions({ projectId, scenario }: ScenarioActionsProps): ReactElement {
  const { id, chosen } = scenario;
  const [dialog, setDialog] = useState<"duplicate" | "rename" | "delete">();
  const close = (): void => setDialog(undefined);
  const choose = useToastAction(() => chooseScenarioAction(projectId, { id, chosen: !chosen }));

  return (
    <>
      <Button
        aria-pressed={chosen}
        busy={choose.pending}
        title="Owners and the shared report see the chosen scenario, and no other."
        onClick={() => choose.run()}
      >
        <Star className={chosen ? "fill-current text-accent" : undefined} />
        {chosen ? "Chosen" : "Choose"}
      </Button>
      <Button onClick={() => setDialog("duplicate")}>
        <Copy />
        Duplicate
      </Button>
      <Dropdown
        trigger={
          <IconButton label="More for this scenario">
            <Ellipsis />
          </IconButton>
        }
      >
        <DropdownItem onSelect={() => setDialog("rename")}>
          <Pencil />
          Rename
        </DropdownItem>
        <DropdownItem danger onSelect={() => setDialog("delete")}>
          <Trash2 />
          Delete
        </DropdownItem>
      </Dropdown>

      {dialog === "duplicate" && (
        <NameDialog
          title="Duplicate scenario"
          description="The copy has the same settings, weights, overrides and menu names."
          initial={`${scenario.name} (copy)`}
          confirm="Duplicate"
          action={(name) => duplicateScenarioAction(projectId, { id, name })}
          onClose={close}
        />
      )}
      {dialog === "rename" && (
        <NameDialog
          title="Rename scenario"
          initial={scenario.name}
          confirm="Rename"
          action={(name) => renameScenarioAction(projectId, { id, name })}
          onClose={close}
        />
      )}
      {dialog === "delete" && (
        <ConfirmDialog
          title={`Delete “${scenario.name}”?`}
          confirm="Delete scenario"
          action={() => deleteScenarioAction(projectId, id)}
          onClose={close}
        >
          Its settings, result and menu names go with it. Pages and their limits stay.
        </ConfirmDialog>
      )}
    </>
  );
}
