"use client";

import type { ReactElement, ReactNode } from "react";
import type { Outcome } from "@/lib/server/outcome";
import { Button } from "./button";
import { Dialog, DialogActions } from "./dialog";
import { Notice } from "./notice";
import { useAction } from "./use-action";

interface ConfirmDialogProps {
  title: ReactNode;
  /** The button's words, such as "Delete scenario". */
  confirm: string;
  variant?: "danger" | "primary";
  action: () => Promise<Outcome<unknown>>;
  onClose: () => void;
  /** More to know before deciding, which needs more room than a sentence. */
  details?: ReactNode;
  /** What will happen. */
  children: ReactNode;
}

/** Asks before an action that destroys something or reaches other people, and closes once it has been done. */
export function ConfirmDialog({
  title,
  confirm,
  variant = "danger",
  action,
  onClose,
  details,
  children,
}: ConfirmDialogProps): ReactElement {
  const { run, pending, failure } = useAction(action, onClose);
  return (
    <Dialog title={title} description={children} onClose={onClose}>
      {details}
      {failure && <Notice tone="bad">{failure.message}</Notice>}
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <Button variant={variant} busy={pending} onClick={() => run()}>
          {confirm}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
