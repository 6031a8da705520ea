import type { ReactElement } from "react";
import {
  addOwnerAction,
  removeOwnerAction,
  renameOwnerAction,
  revokeOwnerLinkAction,
} from "@/app/projects/[projectId]/owners/actions";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { NameDialog } from "@/components/ui/name-dialog";
import type { OwnerInfo } from "@/lib/server/owners/reads";
import { BudgetDialog } from "./budget-dialog";
import { LinksDialog } from "./links-dialog";
import { SectionsDialog } from "./sections-dialog";

/** What a planner has set about doing on the owners screen. */
export type Task =
  | { kind: "add" }
  | { kind: "budget"; owner?: OwnerInfo; all?: OwnerInfo[] }
  | { kind: "links"; owners: OwnerInfo[] }
  | { kind: "sections" | "rename" | "revoke" | "remove"; owner: OwnerInfo };

interface OwnerDialogProps {
  projectId: string;
  task: Task;
  onClose: () => void;
}

export function OwnerDialog({ projectId, task, onClose }: OwnerDialogProps): ReactElement {
  switch (task.kind) {
    case "add":
      return (
        <NameDialog
          title="Add an owner"
          description="A department or team, such as Admissions."
          confirm="Add owner"
          action={(name) => addOwnerAction(projectId, name)}
          onClose={onClose}
        />
      );
    case "rename":
      return (
        <NameDialog
          title={`Rename ${task.owner.name}`}
          initial={task.owner.name}
          confirm="Rename"
          action={(name) => renameOwnerAction(projectId, { id: task.owner.id, name })}
          onClose={onClose}
        />
      );
    case "sections":
      return <SectionsDialog projectId={projectId} owner={task.owner.name} onClose={onClose} />;
    case "budget":
      return (
        <BudgetDialog projectId={projectId} owner={task.owner} all={task.all} onClose={onClose} />
      );
    case "links":
      return <LinksDialog projectId={projectId} owners={task.owners} onClose={onClose} />;
    case "revoke":
      return (
        <ConfirmDialog
          title={`Revoke the link for ${task.owner.name}?`}
          confirm="Revoke link"
          action={() => revokeOwnerLinkAction(projectId, task.owner.id)}
          onClose={onClose}
        >
          It stops working at once. What they have entered is kept.
        </ConfirmDialog>
      );
    case "remove":
      return (
        <ConfirmDialog
          title={`Remove ${task.owner.name}?`}
          confirm="Remove owner"
          action={() => removeOwnerAction(projectId, task.owner.id)}
          onClose={onClose}
        >
          Their link stops working, and scenarios forget their weight. Their pages keep their limits
          and pass to the owner of the section above, if it has one.
        </ConfirmDialog>
      );
  }
}
