"use client";

import { FileText, Link2, Share2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import { revokeReportAction, shareReportAction } from "@/app/projects/[projectId]/report/actions";
import { Button, ButtonLink } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";

interface ShareProps {
  projectId: string;
  isShared: boolean;
}

export function OpenReport({ projectId }: { projectId: string }): ReactElement {
  return (
    <ButtonLink href={`/projects/${projectId}/report`} prefetch={false}>
      <FileText /> Open report
    </ButtonLink>
  );
}

export function ShareButton(props: ShareProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>
        <Share2 /> Share report
      </Button>
      {isOpen && <ShareDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

function ShareDialog({
  projectId,
  isShared,
  onClose,
}: ShareProps & { onClose: () => void }): ReactElement {
  const [link, setLink] = useState<string>();
  const share = useAction(shareReportAction, setLink);
  const revoke = useAction(revokeReportAction, () => setLink(undefined));
  const failure = share.failure ?? revoke.failure;

  return (
    <Dialog
      wide
      title="Share the report"
      description="The report shows whichever scenario is chosen: its menus, figures, owners and penalties, but no comments. Anyone with the link can read and print it, without an account."
      onClose={onClose}
    >
      {link && <CopyField label="Link to the report" value={link} />}
      <Notice tone={isShared ? "good" : "accent"}>{describeSharing(isShared, link)}</Notice>
      {failure && <Notice tone="bad">{failure.message}</Notice>}
      <DialogActions>
        <div className="mr-auto">
          <OpenReport projectId={projectId} />
        </div>
        {isShared && (
          <Button busy={revoke.pending} onClick={() => revoke.run(projectId, undefined)}>
            Revoke link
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
    ? "A link is in use. It cannot be shown again; replacing or revoking it stops it from working."
    : "There is no link. Only members of this project can open the report.";
}
