import { useState, type ReactElement } from "react";
import { createOwnerLinksAction } from "@/app/projects/[projectId]/owners/actions";
import { ActionForm } from "@/components/ui/action-form";
import { Dialog } from "@/components/ui/dialog";
import { NewLinks, type NewLink } from "@/components/ui/new-links";
import { countOf } from "@/lib/plan/words";
import type { OwnerInfo } from "@/lib/server/owners/reads";

interface LinksDialogProps {
  projectId: string;
  owners: OwnerInfo[];
  onClose: () => void;
}

export function LinksDialog({ projectId, owners, onClose }: LinksDialogProps): ReactElement {
  const [links, setLinks] = useState<NewLink[]>();
  const [first] = owners;
  const isOne = owners.length === 1;
  const replaces = first.hasLink && !links ? " The link that they have now will stop working." : "";

  return (
    <Dialog
      wide={links !== undefined}
      title={isOne ? `Link for ${first.name}` : `Links for ${countOf(owners.length, "owner")}`}
      description={`Whoever has an owner’s link can see that owner’s pages and change their limits, without an account.${replaces}`}
      onClose={onClose}
    >
      {links ? (
        <NewLinks links={links} onDone={onClose} />
      ) : (
        <ActionForm
          fields={[]}
          action={() =>
            createOwnerLinksAction(
              projectId,
              owners.map(({ id }) => id),
            )
          }
          submit={first.hasLink ? "Replace link" : isOne ? "Create link" : "Create links"}
          onDone={setLinks}
          onCancel={onClose}
        />
      )}
    </Dialog>
  );
}
