"use client";

import { Check, ChevronsUpDown, Copy, Pencil, Plus, Trash2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import {
  deleteScenarioAction,
  duplicateScenarioAction,
  renameScenarioAction,
} from "@/app/projects/[projectId]/scenarios/actions";
import { NavigationLink } from "@/components/shell/navigation-link";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Dropdown, DropdownItem, DropdownSeparator } from "@/components/ui/dropdown";
import { NameDialog } from "@/components/ui/name-dialog";
import { countOf } from "@/lib/plan/words";
import type { ScenarioInfo, ScenarioName } from "@/lib/server/scenarios/reads";
import { NewScenarioDialog } from "./new-scenario";

interface ScenarioMenuProps {
  projectId: string;
  scenario: ScenarioInfo;
  scenarios: ScenarioName[];
  isEditor: boolean;
}

/** The scenario's name, which opens the list of the others. */
export function ScenarioMenu({
  projectId,
  scenario,
  scenarios,
  isEditor,
}: ScenarioMenuProps): ReactElement {
  const { id, name, chosen, publishedAt, answers } = scenario;
  const [dialog, setDialog] = useState<"new" | "duplicate" | "rename" | "delete">();
  const close = (): void => setDialog(undefined);
  return (
    <div className="relative flex max-w-72 min-w-0 items-center rounded-lg pl-2 hover:bg-subtle max-sm:flex-1 max-sm:basis-32">
      <h1 className="truncate text-base font-semibold">{name}</h1>
      <Dropdown
        align="start"
        trigger={
          <IconButton label="Scenarios" className="after:absolute after:inset-0">
            <ChevronsUpDown />
          </IconButton>
        }
      >
        {scenarios.map((one) => (
          <DropdownItem key={one.id} asChild>
            <NavigationLink
              href={`/projects/${projectId}/scenarios/${one.id}`}
              aria-current={one.id === id ? "page" : undefined}
            >
              <Check className={one.id === id ? "text-accent" : "invisible"} />
              <span className="truncate">{one.name}</span>
              {one.chosen && <Badge tone="good">Owners see it</Badge>}
            </NavigationLink>
          </DropdownItem>
        ))}
        {isEditor && (
          <>
            <DropdownSeparator />
            <DropdownItem onSelect={() => setDialog("duplicate")}>
              <Copy /> Duplicate
            </DropdownItem>
            <DropdownItem onSelect={() => setDialog("new")}>
              <Plus /> New scenario
            </DropdownItem>
            <DropdownItem onSelect={() => setDialog("rename")}>
              <Pencil /> Rename
            </DropdownItem>
            <DropdownItem danger onSelect={() => setDialog("delete")}>
              <Trash2 /> Delete
            </DropdownItem>
          </>
        )}
      </Dropdown>
      {dialog === "new" && <NewScenarioDialog projectId={projectId} onClose={close} />}
      {dialog === "duplicate" && (
        <NameDialog
          title="Duplicate scenario"
          description="The copy has the same settings, weights, overrides and decisions."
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
          {publishedAt &&
            chosen &&
            "This is the agreed plan: owners’ links and the report will no longer show it. "}
          {answers > 0 &&
            `${countOf(answers, "owner’s answer goes", "owners’ answers go")} with it, and only the history keeps what they said. `}
          Its settings, decisions, result and work list are deleted. Pages and their limits stay.
        </ConfirmDialog>
      )}
    </div>
  );
}
