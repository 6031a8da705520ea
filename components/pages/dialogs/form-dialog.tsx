import { useState, type ReactElement, type ReactNode, type SubmitEvent } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import type { InputError } from "@/lib/plan/errors";
import { mistakeIn } from "../messages";

export interface TaskProps {
  onDone: () => void;
  onClose: () => void;
}

interface FormDialogProps extends TaskProps {
  title: string;
  description?: string;
  /** The words of the button that submits. */
  confirm: string;
  danger?: boolean;
  /** The words of a second button, which submits and leaves the dialog open. */
  again?: string;
  /** Makes the change. An InputError keeps the dialog open, and is shown at its field. */
  onSubmit: () => void;
  children?: (errorAt: (field: string) => string | undefined) => ReactNode;
}

export function FormDialog({
  confirm,
  danger,
  again,
  onSubmit,
  onDone,
  children,
  ...dialog
}: FormDialogProps): ReactElement {
  const [mistake, setMistake] = useState<InputError>();

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const found = mistakeIn(onSubmit);
    setMistake(found);
    if (found) return;
    onDone();
    if (event.nativeEvent.submitter?.id === "again")
      event.currentTarget.querySelector("input")?.focus();
    else dialog.onClose();
  }

  return (
    <Dialog {...dialog}>
      <form className="grid grid-cols-1 gap-4" onSubmit={submit}>
        {children?.((field) => (mistake?.field === field ? mistake.message : undefined))}
        {mistake && !mistake.field && <Notice tone="bad">{mistake.message}</Notice>}
        <DialogActions>
          <Button onClick={dialog.onClose}>Cancel</Button>
          {/* Enter presses the first submit button, wherever that is drawn. */}
          <Button type="submit" variant={danger ? "danger" : "primary"}>
            {confirm}
          </Button>
          {again && (
            <Button type="submit" id="again" className="order-first mr-auto">
              {again}
            </Button>
          )}
        </DialogActions>
      </form>
    </Dialog>
  );
}
