"use client";

import { useState, type ReactElement, type ReactNode } from "react";
import type { Outcome } from "@/lib/server/outcome";
import { Button } from "./button";
import { Dialog, DialogActions } from "./dialog";
import { Field } from "./field";
import { Input } from "./input";
import { useAction } from "./use-action";

interface NameDialogProps {
  title: ReactNode;
  description?: ReactNode;
  initial?: string;
  confirm: string;
  action: (name: string) => Promise<Outcome<unknown>>;
  onClose: () => void;
}

/** Asks for one name, and closes once it has been saved. */
export function NameDialog({
  initial = "",
  confirm,
  action,
  ...dialog
}: NameDialogProps): ReactElement {
  const [name, setName] = useState(initial);
  const { run, pending, failure } = useAction(action, dialog.onClose);
  return (
    <Dialog {...dialog}>
      <form
        className="grid gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          run(name);
        }}
      >
        <Field label="Name" error={failure?.message}>
          {(control) => (
            <Input {...control} value={name} onChange={(event) => setName(event.target.value)} />
          )}
        </Field>
        <DialogActions>
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={pending}>
            {confirm}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
