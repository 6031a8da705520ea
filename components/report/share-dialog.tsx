"use client";

import { Link2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import { revokeReportAction, shareReportAction } from "@/app/projects/[projectId]/report/actions";
import { Button } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";

interface ShareDialogProps {
  projectId: string;
  isShared: boolean;
  /** Whether a scenario is published, for the link to show. */
  hasPlan: boolean;
  onClose: () => void;
}

export function ShareDialog({
  projectId,
  isShared,
  hasPlan,
  onClose,
}: ShareDialogProps): ReactElement {
  const [link, setLink] = useState<string>();
  const share = useAction(shareReportAction, setLink);
  const revoke = useAction(revokeReportAction, () => setLink(undefined));
  const failure = share.failure ?? revoke.failure;

  return (
    <Dialog
      wide
      title="Share a read-only link"
      description="The link shows the published plan: its report and its site map, with owners, visits and penalties, but no comments or notes. Anyone who has it can read it, without an account."
      onClose={onClose}
    >
      {!hasPlan && (
        <Notice tone="warn">
          Nothing is published, so the link shows nothing until you publish a scenario.
        </Notice>
      )}
      {link && <CopyField label="Read-only link" value={link} />}
      <Notice tone={isShared ? "good" : "accent"}>{describeSharing(isShared, link)}</Notice>
      {failure && <Notice tone="bad">{failure.message}</Notice>}
      <DialogActions>
        {isShared && (
          <Button busy={revoke.pending} onClick={() => revoke.run(projectId, undefined)}>
            Withdraw link
          </Button>
        )}
        <Button
          variant={isShared ? "secondary" : "primary"}
          busy={share.pending}
          onClick={() => share.run(projectId, undefined)}
        >
          <Link2 /> {isShared ? "Replace link" : "Create link"}
        </Button>
      </DialogActions>
    </Dialog>
  );
}

function describeSharing(isShared: boolean, link: string | undefined): string {
  if (link) return "Copy the link now: it is shown only once.";
  return isShared
    ? "A link is in use. It cannot be shown again; replacing or withdrawing it stops it from working."
    : "There is no link. Only members of this project can open the report.";
}
