"use client";

import type { ReactElement, ReactNode } from "react";
import type { Outcome } from "@/lib/server/outcome";
import { ActionForm } from "./action-form";
import { Dialog } from "./dialog";

interface NameDialogProps {
  title: ReactNode;
  description?: ReactNode;
  initial?: string;
  confirm: string;
  action: (name: string) => Promise<Outcome<unknown>>;
  onClose: () => void;
}

/** Asks for one name, and closes once it has been saved. */
export function NameDialog({ initial, confirm, action, ...dialog }: NameDialogProps): ReactElement {
  return (
    <Dialog {...dialog}>
      <ActionForm
        fields={[{ name: "name", label: "Name", defaultValue: initial, autoComplete: "off" }]}
        action={async ({ name }) => {
          const outcome = await action(name);
          return outcome.ok ? outcome : { ...outcome, field: "name" };
        }}
        submit={confirm}
        onDone={dialog.onClose}
        onCancel={dialog.onClose}
      />
    </Dialog>
  );
}
