import type { ReactElement } from "react";
import { setBudgetAction } from "@/app/projects/[projectId]/owners/actions";
import { ActionForm } from "@/components/ui/action-form";
import { Dialog } from "@/components/ui/dialog";
import { readNumber } from "@/lib/editing/fields";
import type { Outcome } from "@/lib/server/outcome";
import type { OwnerInfo } from "@/lib/server/owners/reads";

interface BudgetDialogProps {
  projectId: string;
  /** Without one, it sets every owner's. */
  owner: OwnerInfo | undefined;
  all?: OwnerInfo[];
  onClose: () => void;
}

export function BudgetDialog({
  projectId,
  owner,
  all = [],
  onClose,
}: BudgetDialogProps): ReactElement {
  const budgets = new Set((owner ? [owner] : all).map(({ budget }) => budget));
  const isMixed = budgets.size > 1;

  async function save(typed: string): Promise<Outcome> {
    // The field opens empty when budgets differ, so an empty one cannot mean that they all go.
    if (!typed && isMixed) {
      const message = "Type a number. To take a budget away, use that owner’s own menu.";
      return { ok: false, message, field: "budget" };
    }
    return setBudgetAction(projectId, {
      ownerId: owner?.id,
      budget: typed ? readNumber(typed) : null,
    });
  }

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
            hint: `${isMixed ? "It replaces the different budgets that owners have now." : "Leave it empty for no budget."} An owner who has used more must come down to it, and submit again.`,
            inputMode: "numeric",
            autoComplete: "off",
            defaultValue: isMixed ? "" : ([...budgets][0] ?? ""),
          },
        ]}
        action={({ budget }) => save(budget.trim())}
        submit="Save"
        onDone={onClose}
        onCancel={onClose}
      />
    </Dialog>
  );
}
