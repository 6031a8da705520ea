"use client";

import { Copy, Ellipsis, Pencil, Send, Star, Trash2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import {
  chooseScenarioAction,
  deleteScenarioAction,
  duplicateScenarioAction,
  publishScenarioAction,
  renameScenarioAction,
} from "@/app/projects/[projectId]/scenarios/actions";
import { Button, IconButton } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Dropdown, DropdownItem } from "@/components/ui/dropdown";
import { NameDialog } from "@/components/ui/name-dialog";
import { useToastAction } from "@/components/ui/use-action";
import { countOf } from "@/lib/plan/words";
import type { ScenarioInfo } from "@/lib/server/scenarios/reads";

interface ScenarioActionsProps {
  projectId: string;
  scenario: ScenarioInfo;
  hasAgreedPlan: boolean;
}

export function ScenarioActions({
  projectId,
  scenario,
  hasAgreedPlan,
}: ScenarioActionsProps): ReactElement {
  const { id, chosen, publishedAt, result, answers } = scenario;
  const [dialog, setDialog] = useState<"duplicate" | "rename" | "delete" | "publish">();
  const close = (): void => setDialog(undefined);
  const choose = useToastAction(() => chooseScenarioAction(projectId, { id, chosen: !chosen }));

  return (
    <>
      {publishedAt && (
        <Button busy={choose.pending} onClick={() => choose.run()}>
          {chosen ? "Withdraw" : "Make it the agreed plan"}
        </Button>
      )}
      {!publishedAt && !hasAgreedPlan && (
        <Button
          aria-pressed={chosen}
          busy={choose.pending}
          title="Owners and the shared report see the chosen scenario, and no other."
          onClick={() => choose.run()}
        >
          <Star className={chosen ? "fill-current text-accent" : undefined} />
          {chosen ? "Chosen" : "Choose"}
        </Button>
      )}
      {!publishedAt && result && (
        <Button onClick={() => setDialog("publish")}>
          <Send />
          Publish
        </Button>
      )}
      <Button onClick={() => setDialog("duplicate")}>
        <Copy />
        <span className="max-sm:sr-only">Duplicate</span>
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
          description="The copy has the same settings, weights, overrides and decisions."
          initial={`${scenario.name} (copy)`}
          confirm="Duplicate"
          action={(name) => duplicateScenarioAction(projectId, { id, name })}
          onClose={close}
        />
      )}
      {dialog === "publish" && result && (
        <ConfirmDialog
          title={`Publish “${scenario.name}”?`}
          confirm="Publish"
          variant="primary"
          action={() =>
            publishScenarioAction(projectId, { id, solvedAt: result.solvedAt.getTime() })
          }
          onClose={close}
        >
          A frozen copy becomes the agreed plan
          {hasAgreedPlan && ", in place of the one that stands"}. Each owner’s link shows where
          their pages land, and asks them to agree or object.
        </ConfirmDialog>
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
    </>
  );
}
