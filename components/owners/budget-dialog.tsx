import type { ReactElement } from "react";
import { setBudgetAction } from "@/app/projects/[projectId]/owners/actions";
import { ActionForm } from "@/components/ui/action-form";
import { Dialog } from "@/components/ui/dialog";
import { readNumber } from "@/lib/editing/fields";
import type { OwnerInfo } from "@/lib/server/owners/reads";

interface BudgetDialogProps {
  projectId: string;
  /** Without one, it sets every owner's. */
  owner: OwnerInfo | undefined;
  onClose: () => void;
}

export function BudgetDialog({ projectId, owner, onClose }: BudgetDialogProps): ReactElement {
  return (
    <Dialog
      title={owner ? `Budget for ${owner.name}` : "One budget for every owner"}
      description="An owner’s penalties may add up to this many points, so nobody wins by typing a bigger number."
      onClose={onClose}
    >
      <ActionForm
        fields={[
          {
            name: "budget",
            label: "Points",
            hint: "Leave it empty for no budget. An owner who has used more must come down to it before submitting.",
            inputMode: "numeric",
            autoComplete: "off",
            defaultValue: owner?.budget ?? "",
          },
        ]}
        action={({ budget }) =>
          setBudgetAction(projectId, {
            ownerId: owner?.id,
            budget: budget.trim() ? readNumber(budget.trim()) : null,
          })
        }
        submit="Save"
        onDone={onClose}
        onCancel={onClose}
      />
    </Dialog>
  );
}
